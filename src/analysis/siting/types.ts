import type { AreaChoice, Demand, Weighing } from '../../county/demand/types';
import type { NamedPoint } from '../../county/miles/points';
import type { LonLat } from '../../geo/types';
import type { SiteChoice, SitingModel } from './choose';

export interface SitingQuestion {
  /** Add sites to the stations that there are, or keep only some of those stations. */
  goal: 'add' | 'keep';
  count: SitingModel['count'];
  /** Cover is a unit of this function within the miles. With none, any fire station will do. */
  function?: string;
  miles: number;
  weigh?: Weighing;
  /** When adding, only its demand counts. The sites may lie outside it. */
  area?: AreaChoice;
  /** Where a site may be added. `stations` are those that lack the function. */
  candidates: 'junctions' | 'stations' | readonly NamedPoint[];
  timeLimitSeconds: number;
}

export interface Site {
  name: string;
  position: LonLat;
  /** The id of the station that is already there, or ''. */
  station: string;
}

export interface SitingProblem {
  sites: Site[];
  model: SitingModel;
  /** The sites, and those that were ruled out before the model was made. */
  tried: number;
  /** Some junctions that might help are not among the sites. */
  sampled: boolean;
}

export interface Siting extends Pick<SiteChoice, 'status'> {
  goal: SitingQuestion['goal'];
  count: SitingQuestion['count'];
  /** As the roster spells it, or '' for any station. */
  function: string;
  miles: number;
  /** The name of the area whose demand counts, or '' for the county. */
  area: string;
  /** It is proved the best: the solver finished, and every candidate was tried. */
  exact: boolean;
  tried: number;
  sampled: boolean;
  basis: Demand['basis'];
  total: number;
  coveredBefore: number;
  covered: number;
  /** `alone` is the demand that nothing else would cover. */
  sites: (Site & { alone: number })[];
  /** The stations that are not kept. */
  dropped: Site[];
  notes: string[];
}

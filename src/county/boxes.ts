import { perObject } from '../cache/remember';
import { stage } from '../cache/stage';
import { centreOf } from '../geo/area';
import type { Area, LonLat } from '../geo/types';
import { InputError } from '../plan/errors';
import { compareIds, looseKey } from '../plan/ids';
import { positionOf } from '../plan/position';
import type { Box, Plan, SpecialBox } from '../plan/types';
import { listed } from '../plan/words';
import { spotsOf, type RoadNetwork } from '../routing/network';
import { nearestOrigins } from '../routing/reach';
import type { Attachment } from '../routing/types';
import { areaBoxesOf } from './area-boxes';
import { addressFinder, boxDemandOf, type BoxDemand, type Measure } from './box-demand';
import { meanMiles } from './mean-miles';
import { attachInArea } from './measure-point';
import { closedEdges, networkOf } from './network';
import { planStage } from './plan-stage';
import { specialSitesOf, type SpecialSite } from './special-sites';
import { stationsOf } from './stations';
import { clearOfClosures, reachesOf, type Reach } from './stranded';

/** An area box or a special box, with what the plan leaves unsaid worked out. */
export interface PlacedBox {
  id: string;
  /** Its index in `Boxes.all`. */
  key: number;
  kind: 'area' | 'special';
  name: string;
  agencyBox: string;
  /** The home agency. Blank when none is given and no station can reach the box. */
  agency: string;
  /** The agency is that of the nearest station. */
  agencyAssumed: boolean;
  /** Its own primary talkgroup, when it is not on its home agency's. */
  talkgroup: string;
  area: Area | null;
  /** What its miles are measured to. Null for a special box that cannot be placed. */
  measure: Measure | null;
  /** The planner has set its measure point. */
  hasOwnMeasure: boolean;
  /** A closure cuts off its usual spot, so `measure` is another for the time being. */
  isMeasureMoved: boolean;
  /** A special box's site, or an area box's centre point before it is moved to a road. */
  position: LonLat | null;
}

export interface Boxes {
  /** In natural order. */
  all: PlacedBox[];
  byId: Map<string, PlacedBox>;
}

type Unsettled = Omit<PlacedBox, 'key' | 'agencyAssumed'>;

const addressMeans = perObject((addresses: Plan['addresses']) =>
  perObject((area: Area): LonLat | null => {
    const inside = addressFinder(addresses)(area);
    const mean = (axis: number): number => inside.reduce((sum, point) => sum + point[axis], 0) / inside.length;
    return inside.length > 0 ? [mean(0), mean(1)] : null;
  }),
);

// These are kept by area and by position, so moving one border places only the boxes beside it again.
const centres = perObject(centreOf);
const measures = perObject((network: RoadNetwork) =>
  perObject((area: Area) => perObject((position: LonLat) => attachInArea(network, area, position))),
);
const attachments = perObject((network: RoadNetwork) => perObject((position: LonLat) => network.attach(position)));
const measurePoints = perObject((row: Box) => positionOf(row.measure_lon, row.measure_lat));

const openMeasures = stage((network: RoadNetwork, reaches: Reach[], points: Plan['addresses']) =>
  perObject((area: Area) =>
    perObject((position: LonLat) =>
      perObject((usual: Attachment) =>
        clearOfClosures(network, reaches, { area, position, usual, addresses: () => addressFinder(points)(area) }),
      ),
    ),
  ),
);

// Miles are kept by what they are measured to, so the same spot and demand must give the very same object.
const withDemand = perObject((demand: BoxDemand) => perObject((spot: Attachment): Measure => ({ ...spot, demand })));

function placeArea(plan: Plan, network: RoadNetwork, row: Box): Unsettled {
  const own = measurePoints(row);
  const byAddresses = plan.settings.measureTo === 'addresses';
  const position = own ?? (byAddresses ? addressMeans(plan.addresses)(row.area) : null) ?? centres(row.area);
  const usual = own ? attachments(network)(own) : measures(network)(row.area)(position);
  const reaches = reachesOf(plan);
  const spot =
    usual && reaches.length > 0 ? openMeasures(network, reaches, plan.addresses)(row.area)(position)(usual) : usual;
  const { box: id, name, agency, agency_box: agencyBox, talkgroup, area } = row;
  const demand = plan.settings.measureTo === 'demand' && !own ? boxDemandOf(plan)(area) : null;
  const measure = spot && demand?.spots.length ? withDemand(demand)(spot) : spot;
  const [hasOwnMeasure, isMeasureMoved] = [own !== null, spot !== usual];
  return {
    id,
    kind: 'area',
    name,
    agencyBox,
    agency,
    talkgroup,
    area,
    measure,
    hasOwnMeasure,
    isMeasureMoved,
    position,
  };
}

/** Where a box would be measured to, if the planner set this point. */
export const measureWithPoint = (plan: Plan, row: Box, [lon, lat]: LonLat): Attachment | null =>
  placeArea(plan, networkOf(plan), { ...row, measure_lon: lon, measure_lat: lat }).measure;

/** A special box is measured to its address, and to its point or area only when the address cannot be placed. */
function placeSpecial(network: RoadNetwork, row: SpecialBox, site: SpecialSite): Unsettled {
  const position = site.position ?? positionOf(row.lon, row.lat) ?? (row.area && centres(row.area));
  const measure = position && attachments(network)(position);
  const { box: id, name, agency, area } = row;
  return {
    id,
    kind: 'special',
    name,
    agencyBox: '',
    agency,
    talkgroup: '',
    area,
    measure,
    hasOwnMeasure: false,
    isMeasureMoved: false,
    position,
  };
}

/** For each measure, the key of the nearest station by road, or -1 for no route. */
export function nearestStationKeys(plan: Plan, measures: readonly (Measure | null)[]): Int32Array {
  const [{ graph }, closed] = [networkOf(plan), closedEdges(plan)];
  const spots = spotsOf(measures, (measure) => measure);
  const { origin } = nearestOrigins(graph, stationsOf(plan).origins, spots, 1, closed);
  const spread = measures.flatMap((measure, index) => (measure?.demand ? { index, demand: measure.demand } : []));
  const demands = spread.map(({ demand }) => demand);
  meanMiles(plan, demands, closed).forEach(({ miles }, i) => {
    const fewest = Math.min(...miles);
    origin[spread[i].index] = fewest < Infinity ? miles.indexOf(fewest) : -1;
  });
  return origin;
}

export const boxesOf = planStage((plan): Boxes => {
  const [network, sites] = [networkOf(plan), specialSitesOf(plan)];
  const byId = new Map(areaBoxesOf(plan).all.map((row) => [row.box, placeArea(plan, network, row)]));
  // Several sites may share one special box, which is measured to the first that can be placed.
  plan['special-boxes'].forEach((row, index) => {
    if (!byId.get(row.box)?.measure) byId.set(row.box, placeSpecial(network, row, sites[index]));
  });
  const placed = [...byId.values()].sort((a, b) => compareIds(a.id, b.id));

  const stations = stationsOf(plan);
  const unowned = placed.map((box) => (box.agency ? null : box.measure));
  const nearest = unowned.some(Boolean) ? nearestStationKeys(plan, unowned) : [];
  const all = placed.map((box, key): PlacedBox => {
    const { id, kind, name, agencyBox, talkgroup, area, measure, hasOwnMeasure, isMeasureMoved, position } = box;
    const agency = box.agency || (stations.all[nearest[key]]?.agency ?? '');
    const agencyAssumed = !box.agency;
    return {
      id,
      key,
      kind,
      name,
      agencyBox,
      agency,
      agencyAssumed,
      talkgroup,
      area,
      measure,
      hasOwnMeasure,
      isMeasureMoved,
      position,
    };
  });
  return { all, byId: new Map(all.map((box) => [box.id, box])) };
});

/** The boxes that a name can mean: the one with that county number, else those with it as their agency's own id. */
export function boxesNamed({ all, byId }: Boxes, name: string): PlacedBox[] {
  const exact = byId.get(name);
  if (exact) return [exact];
  const byNumber = all.filter((box) => looseKey(box.id) === looseKey(name));
  return byNumber.length > 0
    ? byNumber
    : all.filter((box) => box.agencyBox && looseKey(box.agencyBox) === looseKey(name));
}

export function requireBox(boxes: Boxes, name: string): PlacedBox {
  const found = boxesNamed(boxes, name);
  if (found.length === 1) return found[0];
  const ids = (some: PlacedBox[]): string =>
    listed(
      some.map((box) => box.id),
      6,
    );
  throw new InputError(
    found.length > 1
      ? `"${name}" is ambiguous: it is the agency's own id of boxes ${ids(found)}. Give the county number.`
      : `There is no box "${name}". The plan has ${ids(boxes.all) || 'none'}.`,
  );
}

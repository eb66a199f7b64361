import { demandAmong, weightOf } from '../../county/demand/place-weights';
import { positionOfPlace, type Places } from '../../county/demand/places';
import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';
import type { Graph } from '../../routing/types';
import { hundredths } from '../coverage/score';
import { baselineOf } from './baseline';
import { problemOn } from './problem';
import type { Site, SitingQuestion } from './types';

export interface BestSite {
  site: Site;
  /** How much of the demand it reaches. */
  demand: number;
}

function middleOf(plan: Plan, places: Places, members: readonly number[]): LonLat {
  const middle: LonLat = [0, 0];
  const total = weightOf(places, members);
  for (const place of members) {
    const position = positionOfPlace(plan, places, place);
    for (const axis of [0, 1]) middle[axis] += (position[axis] * places.weight[place]) / total;
  }
  return middle;
}

/**
 * The one junction that reaches the most of some places, which takes no solver. Of equal sites it is the nearest to their
 * middle, since any within the limit of a small pocket covers all of it. On a weighed graph, the limit is in its unit.
 */
export function bestSite(
  plan: Plan,
  places: Places,
  members: readonly number[],
  asked: Pick<SitingQuestion, 'function' | 'miles'>,
  graph?: Graph,
): BestSite | null {
  const question: SitingQuestion = { ...asked, candidates: 'junctions', goal: 'add', count: 1, timeLimitSeconds: 0 };
  const baseline = { ...baselineOf(plan, question, demandAmong(places, members)), serving: [] };
  const middle = middleOf(plan, places, members);
  const away = ({ site }: BestSite): number => milesBetween(site.position, middle);
  const round = (near?: LonLat[]): BestSite | null => {
    const { sites, model, sampled } = problemOn(plan, baseline, question, near, graph);
    const gains = new Float64Array(sites.length);
    for (const group of model.groups) for (const site of group.sites) gains[site] += group.weight;
    const [best] = sites
      .map((site, i) => ({ site, demand: hundredths(gains[i]) }))
      .filter(({ demand }) => demand > 0)
      .sort((a, b) => b.demand - a.demand || away(a) - away(b));
    return best && sampled && !near ? round([best.site.position]) : (best ?? null);
  };
  return round();
}

import { networkOf } from '../../county/network';
import type { LonLat } from '../../geo/types';
import { InputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import { formatCount } from '../../plan/words';
import { Search } from '../../routing/search';
import { mostMiles, type Graph } from '../../routing/types';
import { baselineOf, type Baseline } from './baseline';
import { around, junctionsNear, spreadOut } from './junctions';
import { leadingSites, type OpenSpots } from './leaders';
import type { DemandGroup } from './reduce';
import type { Site, SitingProblem, SitingQuestion } from './types';

/** The less demand is at stake, the more junctions fit in a model that the solver finishes while someone waits. */
const JUNCTIONS = { sample: 500, most: 8000, timesSpots: 10_000_000 };
const MOST_CANDIDATES = 2000;

/** When adding, what is already covered plays no part. */
function openSpots({ demand, serving, coverBy }: Baseline, goal: SitingQuestion['goal']): OpenSpots {
  const cover = goal === 'add' ? coverBy(serving) : null;
  const byEdge = new Map<number, number[]>();
  demand.edge.forEach((edge, spot) => {
    if (edge < 0 || demand.weight[spot] <= 0 || (cover && cover[2 * spot] >= 0)) return;
    if (!byEdge.get(edge)?.push(spot)) byEdge.set(edge, [spot]);
  });
  return byEdge;
}

/** Each site splits every group that it reaches. A group is its parent's sites and one more, so no list is copied. */
function groupDemand(
  graph: Graph,
  baseline: Baseline,
  sites: readonly Site[],
  open: OpenSpots,
  limitMiles: number,
): DemandGroup[] {
  const { demand, closed } = baseline;
  const groupOf = new Int32Array(demand.edge.length);
  const [parent, lastSite] = [[0], [-1]];
  const edges = [...open.keys()];
  sites.map(baseline.originOf).forEach((origin, site) => {
    if (!origin) return;
    const search = new Search(graph, origin, { limitMiles, closed });
    const children = new Map<number, number>();
    for (const edge of edges) {
      if (!search.touches(edge)) continue;
      for (const spot of open.get(edge) ?? []) {
        if (search.milesAt(edge, demand.alongMiles[spot]) > limitMiles) continue;
        let child = children.get(groupOf[spot]);
        if (child === undefined) {
          child = parent.push(groupOf[spot]) - 1;
          lastSite.push(site);
          children.set(groupOf[spot], child);
        }
        groupOf[spot] = child;
      }
    }
  });
  const weights = new Map<number, number>();
  groupOf.forEach((group, spot) => group && weights.set(group, (weights.get(group) ?? 0) + demand.weight[spot]));
  return [...weights].map(([group, weight]) => {
    const reaching: number[] = [];
    for (let at = group; at > 0; at = parent[at]) reaching.push(lastSite[at]);
    return { weight, sites: reaching.reverse() };
  });
}

function givenSites({ serving, lacking, function: fn }: Baseline, { goal, candidates }: SitingQuestion): Site[] {
  if (goal === 'keep') {
    if (serving.length > 0) return serving;
    throw new InputError(`No station${fn && ` with the function ${fn}`} is on the map, so there are none to keep.`);
  }
  if (typeof candidates === 'string') {
    if (lacking.length > 0) return lacking;
    throw new InputError(
      fn
        ? `No station lacks the function ${fn}. Choose other candidates.`
        : 'To choose among the stations, name the function to add.',
    );
  }
  if (candidates.length === 0) throw new InputError('Give at least one candidate site.');
  if (candidates.length > MOST_CANDIDATES)
    throw new InputError(`Give at most ${formatCount(MOST_CANDIDATES)} candidate sites.`);
  return candidates.map(({ point, lon, lat }) => ({ name: point, position: [lon, lat], station: '' }));
}

export function sitingProblem(plan: Plan, question: SitingQuestion, near?: readonly LonLat[]): SitingProblem {
  return problemOn(plan, baselineOf(plan, question), question, near);
}

/** With too many junctions, it takes the leaders for one site, a spread for more, or with `near` those around an earlier answer. */
export function problemOn(
  plan: Plan,
  baseline: Baseline,
  question: SitingQuestion,
  near?: readonly LonLat[],
  graph = networkOf(plan).graph,
): SitingProblem {
  const { goal, count, miles, timeLimitSeconds } = question;
  const network = networkOf(plan);
  const open = openSpots(baseline, goal);
  const atJunctions = goal === 'add' && question.candidates === 'junctions';
  const all = atJunctions
    ? junctionsNear(plan, network, new Set(open.keys()), mostMiles(graph, miles))
    : givenSites(baseline, question);
  const spots = [...open.values()].reduce((sum, onEdge) => sum + onEdge.length, 0);
  const fits = !atJunctions || all.length <= Math.min(JUNCTIONS.most, JUNCTIONS.timesSpots / spots);
  const problem = (sites: Site[], sampled: boolean, tried = sites.length): SitingProblem => {
    const groups = groupDemand(graph, baseline, sites, open, miles);
    return { sites, sampled, tried, model: { siteCount: sites.length, groups, count, timeLimitSeconds } };
  };
  if (fits || all.length <= JUNCTIONS.sample) return problem(all, false);
  if (near) return problem(around(all, near, JUNCTIONS.sample), true);
  if (count !== 1) return problem(spreadOut(all, JUNCTIONS.sample), true);
  const { leaders, measured, proved } = leadingSites(network, graph, baseline, all, open, miles);
  return problem(leaders.slice(0, JUNCTIONS.sample), !proved, proved ? all.length : measured);
}

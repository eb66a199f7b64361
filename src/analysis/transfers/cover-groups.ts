import { stage } from '../../cache/stage';
import { demandOf } from '../../county/demand/demand';
import type { Demand } from '../../county/demand/types';
import { planStage } from '../../county/plan-stage';
import { requireFunction, rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { hydrantedSpots } from '../../county/water/hydranted';
import { periodAt } from '../../plan/alarms';
import { InputError } from '../../plan/errors';
import type { Period, Plan } from '../../plan/types';
import { rosterFunction } from '../dispatch/call';
import { housing, reachOf, suggestedMiles } from './reach';
import type { CoverQuestion, CoverRule, Watch } from './types';

/** Demand that the same stations can cover for one function, and that is covered with every unit at home. */
export interface Group {
  /** An index into `CoverGroups.functions`. */
  function: number;
  /** A post is one function at one station: see `postOf`. Any one of these, staffed, covers the group. */
  posts: number[];
  weight: number;
  roadMiles: number;
}

/** A county's 200,000 addresses come to a few thousand groups, and everything after this works on those. */
export interface CoverGroups {
  functions: string[];
  rules: CoverRule[];
  period?: Period;
  demand: Demand;
  /** All the demand's weight. */
  total: number;
  stationCount: number;
  groups: Group[];
  /** For each post, the groups that it covers. */
  groupsAt: number[][];
  /** The posts that are staffed with every unit at home. */
  homePosts: Set<number>;
  /** The group of one of `demand`'s spots, or -1 where there is never cover. */
  groupAt(fn: number, spot: number): number;
}

export const postOf = ({ stationCount }: { stationCount: number }, fn: number, station: number): number =>
  fn * stationCount + station;

const sumOf = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight, 0);

/** The search keeps a unit's functions as the bits of one number. */
const MOST_FUNCTIONS = 31;

const USUAL_FUNCTIONS = ['Engine', 'Truck', 'Tanker', 'Ambulance'];

function usualWatches(plan: Plan): Watch[] {
  const { functions } = rosterOf(plan);
  const usual = USUAL_FUNCTIONS.map((fn) => rosterFunction(plan, fn)).filter((fn) => functions.includes(fn));
  return (usual.length > 0 ? usual : functions.slice(0, 1)).map((fn) => ({ function: fn }));
}

function build(plan: Plan, demand: Demand, watches: readonly Watch[], period?: Period): CoverGroups {
  const functions = watches.map((watch) => requireFunction(rosterOf(plan), watch.function));
  if (functions.length > MOST_FUNCTIONS) throw new InputError(`Cover at most ${MOST_FUNCTIONS} functions at once.`);
  const twice = functions.find((fn, i) => functions.indexOf(fn) !== i);
  if (twice) throw new InputError(`${twice} is named twice. Give each function one limit.`);
  const rules = watches.map(({ rule }, fn) => rule ?? { miles: suggestedMiles(plan, demand, functions[fn]) });
  const size = { stationCount: stationsOf(plan).all.length };
  const groups: Group[] = [];
  const groupsAt = Array.from({ length: functions.length * size.stationCount }, (): number[] => []);
  const homePosts = new Set(
    functions.flatMap((name, fn) => housing(plan, name, period).map((station) => postOf(size, fn, station))),
  );
  const layers = functions.map((name, fn) => {
    const reach = reachOf(plan, demand, name, rules[fn], period);
    // A tanker is no loss where there is a hydrant.
    const hydranted = name === rosterFunction(plan, 'Tanker') ? hydrantedSpots(plan, demand) : null;
    const groupOf = hydranted ? reach.groupOf.map((set, spot) => (hydranted[spot] ? 0 : set)) : reach.groupOf;
    const keys = new Int32Array(reach.origins.length).fill(-1);
    for (const set of new Set(groupOf)) {
      const posts = reach.origins[set].map((station) => postOf(size, fn, station));
      if (!posts.some((post) => homePosts.has(post))) continue;
      keys[set] = groups.push({ function: fn, posts, weight: 0, roadMiles: 0 }) - 1;
      for (const post of posts) groupsAt[post].push(keys[set]);
    }
    groupOf.forEach((set, spot) => {
      if (keys[set] < 0) return;
      groups[keys[set]].weight += demand.weight[spot];
      if (spot < demand.pieces.miles.length) groups[keys[set]].roadMiles += demand.pieces.miles[spot];
    });
    return { keys, groupOf };
  });
  const groupAt = (fn: number, spot: number): number => layers[fn].keys[layers[fn].groupOf[spot]];
  return {
    ...size,
    functions,
    rules,
    period,
    demand,
    total: sumOf(demand.weight),
    groups,
    groupsAt,
    homePosts,
    groupAt,
  };
}

const builtFor = planStage(
  (plan, demand: Demand, watches: string, period?: Period) => build(plan, demand, JSON.parse(watches), period),
  4,
);

export function coverGroupsOf(plan: Plan, question: CoverQuestion): CoverGroups {
  const { watches = usualWatches(plan), weigh, minuteOfDay } = question;
  const period = minuteOfDay === undefined ? undefined : periodAt(minuteOfDay);
  return builtFor(plan, demandOf(plan, weigh), JSON.stringify(watches), period);
}

/** The same groups, with other weights for the demand's spots. */
export const reweighed = stage((cover: CoverGroups, weight: Float64Array): CoverGroups => {
  const groups = cover.groups.map((group) => ({ ...group, weight: 0 }));
  cover.functions.forEach((_, fn) =>
    weight.forEach((own, spot) => {
      const group = own > 0 ? cover.groupAt(fn, spot) : -1;
      if (group >= 0) groups[group].weight += own;
    }),
  );
  return { ...cover, groups, total: sumOf(weight) };
}, 4);

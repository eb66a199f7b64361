import { perObject } from '../../cache/remember';
import type { Weighing } from '../../county/demand/types';
import { sameValue } from '../../plan/same';
import { ROLES } from '../../plan/schema';
import type { Plan } from '../../plan/types';
import type { Graph } from '../../routing/types';
import type { HomeBoxes } from './home-boxes';
import { carriedSpots, homeSpots, type SpotOf } from './home-spots';
import { homesOf, type Homes } from './homes';
import { ordersOf, type Orders } from './orders';
import { snapshotOf, type Snapshot } from './snapshot';

/** One of two plans, ready to be compared. */
export interface Side extends Snapshot {
  graph: Graph;
  orders: Map<string, Orders>;
  homeBoxes: HomeBoxes;
  spotOf: SpotOf;
}

export interface Sides {
  /** The first plan's, which are asked about in both. */
  homes: Homes;
  before: Side;
  after: Side;
  /** True only if a home joins the roads at the same place in both. */
  staysPut(home: number): boolean;
  /** Every function in either. */
  functions: string[];
}

/** Plans that were read from two files share nothing, however alike they are. */
export function sharingEqualTables(before: Plan, after: Plan): Plan {
  const equal = ROLES.filter((role) => before[role] !== after[role] && sameValue(before[role], after[role]));
  return equal.length > 0 ? { ...after, ...Object.fromEntries(equal.map((role) => [role, before[role]])) } : after;
}

const keptOrders = perObject(ordersOf);

export function sidesOf(first: Plan, second: Plan, weigh?: Weighing): Sides {
  const homes = homesOf(first, weigh);
  const side = (snapshot: Snapshot, spotOf: SpotOf): Side => ({
    ...snapshot,
    graph: snapshot.network.graph,
    spotOf,
    orders: keptOrders(snapshot),
    homeBoxes: snapshot.boxesOfHomes(homes),
  });
  const was = snapshotOf(first);
  const before = side(was, homeSpots(homes, was.network));
  const now = snapshotOf(second);
  const { spotOf, staysPut } = carriedSpots(homes, was.network, now.network);
  return {
    homes,
    before,
    after: side(now, spotOf),
    staysPut,
    functions: [...new Set([...was.fleets.keys(), ...now.fleets.keys()])],
  };
}

/** Where each run of homes with the same boxes, before and after, ends. Neighbours in the table mostly share them. */
const runEnds = perObject(({ before, after }: Sides) => {
  const [was, now] = [before.homeBoxes.box, after.homeBoxes.box];
  const ends: number[] = [];
  for (let home = 1; home <= was.length; home++) {
    if (home === was.length || was[home] !== was[home - 1] || now[home] !== now[home - 1]) ends.push(home);
  }
  return ends;
});

/** The homes whose boxes, before and after, pass a test. */
export function homesWhere(sides: Sides, test: (wasBox: string, nowBox: string) => boolean): number[] {
  const [was, now] = [sides.before.homeBoxes.box, sides.after.homeBoxes.box];
  const found: number[] = [];
  let start = 0;
  for (const end of runEnds(sides)) {
    if (test(was[start], now[start])) for (let home = start; home < end; home++) found.push(home);
    start = end;
  }
  return found;
}

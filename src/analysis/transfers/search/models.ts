import { Model, sumOf, type Term, type Variable } from '../../../solver/model';
import type { Group } from '../cover-groups';
import {
  costToAgency,
  milesOf,
  postsHeld,
  postsTaken,
  type CrewMove,
  type Mover,
  type Posted,
  type Problem,
} from './problem';
import type { Tally } from './tally';

/** When demand comes in fractions, the finest difference in the gap that outranks any saving in miles. */
const FINEST_DEMAND = 0.001;

/** What both models are made from. */
export interface Choice {
  problem: Problem;
  tally: Tally;
  groups: readonly Group[];
  steps: readonly CrewMove[];
  most: number;
}

function add<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/**
 * Charges for the gap. `flows` has, for each post, +1 for each crew that may leave and -1 for each unit that may arrive.
 *
 *   a post is staffed only if crews there - crews leaving + units arriving >= 1
 *   a group is in the gap unless one of its posts is staffed
 */
function chargeForGap(model: Model, { tally, groups }: Choice, flows: Map<number, Term[]>, price: number): void {
  const staffed = new Map<number, Variable>();
  const staffingOf = (post: number): Variable => {
    let isStaffed = staffed.get(post);
    if (isStaffed === undefined) {
      staffed.set(post, (isStaffed = model.binary()));
      model.atMost([[isStaffed, 1], ...(flows.get(post) ?? [])], tally.crewsAt[post]);
    }
    return isStaffed;
  };
  // Groups that differ only in posts that no move touches stand or fall together.
  const merged = new Map<string, { posts: number[]; weight: number }>();
  for (const group of groups) {
    if (group.posts.some((post) => tally.crewsAt[post] > 0 && !flows.has(post))) continue;
    const posts = group.posts.filter((post) => flows.has(post));
    const key = posts.join();
    merged.set(key, { posts, weight: group.weight + (merged.get(key)?.weight ?? 0) });
  }
  for (const { posts, weight } of merged.values()) {
    model.atLeast(sumOf([model.continuous(weight * price), ...posts.map(staffingOf)]), 1);
  }
}

/** The least gap with up to `most` of the steps, and then the fewest miles. Its first variables are the steps, in order. */
export function moveModel(choice: Choice): Model {
  const { problem, groups, steps, most } = choice;
  const { cover, allowances } = problem;
  const model = new Model();
  const flows = new Map<number, Term[]>();
  const byCrew = new Map<Posted, Variable[]>();
  const byAgency = new Map([...allowances.keys()].map((agency) => [agency, new Map<number, Variable[]>()]));
  for (const step of steps) {
    const made = model.binary(milesOf(step));
    add(byCrew, step.mover.crew, made);
    for (const post of postsTaken(cover, step)) add(flows, post, [made, -1]);
    const spending = byAgency.get(step.mover.crew.home.agency);
    if (spending) for (const fn of costToAgency(problem, step)) add(spending, fn, made);
  }
  const leaving = [...byCrew].map(([crew, moves]) => {
    const leaves = model.binary();
    model.exactly([[leaves, -1], ...sumOf(moves)], 0);
    for (const post of postsHeld(cover, crew)) add(flows, post, [leaves, 1]);
    return leaves;
  });
  model.atMost(sumOf(leaving), most);
  for (const [agency, allowance] of allowances) {
    for (const [fn, moves] of byAgency.get(agency) ?? []) model.atMost(sumOf(moves), allowance[fn]);
  }
  const longest = steps.reduce((miles, step) => Math.max(miles, milesOf(step)), 0);
  const finest = groups.every(({ weight }) => Number.isInteger(weight)) ? 1 : FINEST_DEMAND;
  chargeForGap(model, choice, flows, (most * longest + 1) / finest);
  return model;
}

/**
 * A much smaller model, whose cost is a floor under the gap: it chooses who leaves and where units of each kind arrive,
 * and does not pair them. Also returns each step's two variables.
 */
export function unpairedModel(choice: Choice): [Model, ends: [leaves: Variable, arrives: Variable][]] {
  const { cover } = choice.problem;
  const model = new Model();
  const flows = new Map<number, Term[]>();
  const balances = new Map<string, Term[]>();
  const declare = (kind: string, posts: number[], sign: number): Variable => {
    const variable = model.binary();
    for (const post of posts) add(flows, post, [variable, sign]);
    add(balances, kind, [variable, sign]);
    return variable;
  };
  const leaving = new Map<Mover, Variable>();
  const arriving = new Map<string, Variable[]>();
  const ends = choice.steps.map((step): [Variable, Variable] => {
    const { mover, to } = step;
    const leaves = leaving.get(mover) ?? declare(mover.kind, postsHeld(cover, mover.crew), 1);
    const byStation = arriving.get(mover.kind) ?? [];
    leaving.set(mover, leaves);
    arriving.set(mover.kind, byStation);
    return [leaves, (byStation[to] ??= declare(mover.kind, postsTaken(cover, step), -1))];
  });
  for (const terms of balances.values()) model.exactly(terms, 0);
  model.atMost(sumOf([...leaving.values()]), choice.most);
  chargeForGap(model, choice, flows, 1);
  return [model, ends];
}

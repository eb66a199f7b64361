// The model is a relaxation that is tightened only where a plan shows it to be loose. A cut holds one group's wait at
// or above one time, less whatever the moves take off it (Benders's cuts for the p-median problem):
//
//   during >= T × (1 − crews that stay) − sum over arrivals before T of (T − arrival)
//   after  >= T × (1 − crews that stay, or are home before T)
//
// Each is true of every plan, and is exact for a plan in which the group waits just T.
import { groupBy } from '../../../plan/group';
import { Model, sumOf, type Term, type Variable } from '../../../solver/model';
import { costToAgency, postsTaken, type CrewMove, type Posted } from '../search/problem';
import { soonestOther, type Timed } from './clock';

export type Phase = 'during' | 'after';

/** By phase and group, the times that it is cut at. */
export type Cuts = Record<Phase, Map<number, number[]>>;

export interface TimedChoice {
  problem: Timed;
  steps: readonly CrewMove[];
  /** What each costs whatever else is moved. */
  costOf(step: CrewMove): number;
  cuts: Cuts;
  most: number;
  /** Costs are multiplied by it, to suit the solver's tolerances. */
  scale: number;
}

/** Its first variables are the steps, in order. */
export function timedModel({ problem, steps, costOf, cuts, most, scale }: TimedChoice): Model {
  const { cover, crewsAt, homes, allowances } = problem;
  const model = new Model();
  const made = new Map(steps.map((step) => [step, model.binary(scale * costOf(step))]));
  const variables = (some: readonly CrewMove[]): Variable[] => some.map((step) => made.get(step) as Variable);
  const byCrew = groupBy(steps, ({ mover }) => mover.crew);
  const leaves = new Map<Posted, Variable>();
  for (const [crew, own] of byCrew) {
    leaves.set(crew, model.continuous());
    model.exactly([[leaves.get(crew) as Variable, -1], ...sumOf(variables(own))], 0);
  }
  model.atMost(sumOf([...leaves.values()]), most);
  for (const [agency, allowance] of allowances) {
    const own = steps.filter(({ mover }) => mover.crew.home.agency === agency);
    allowance.forEach((count, fn) => {
      const spending = own.filter((step) => costToAgency(problem, step).includes(fn));
      if (spending.length > 0) model.atMost(sumOf(variables(spending)), count);
    });
  }

  const arriving = cover.groupsAt.map((): CrewMove[] => []);
  for (const step of steps) for (const post of postsTaken(cover, step)) arriving[post].push(step);
  const savings = new Map<string, Variable | null>();
  /** The minutes before a time that a post is staffed for by those who arrive. */
  const savedAt = (post: number, time: number): Variable | null => {
    const key = `${post} ${time}`;
    if (!savings.has(key)) {
      const terms = arriving[post].flatMap((step): Term[] =>
        problem.out(step) < time ? [[made.get(step) as Variable, problem.out(step) - time]] : [],
      );
      const saved = terms.length > 0 ? model.continuous(0, time) : null;
      if (saved !== null) model.atMost([[saved, 1], ...terms], 0);
      savings.set(key, saved);
    }
    return savings.get(key) ?? null;
  };

  for (const phase of ['during', 'after'] as const) {
    // Groups that differ only in posts that no step touches stand or fall together.
    const merged = new Map<string, { crews: Posted[]; posts: number[]; times: Set<number>; weight: number }>();
    for (const [group, times] of cuts[phase]) {
      const { posts: all, weight } = cover.groups[group];
      const crews = all.flatMap((post) => (phase === 'during' ? crewsAt[post] : homes[post].movable));
      if (crews.length > most || crews.some((crew) => !leaves.has(crew))) continue;
      const posts = phase === 'during' ? all.filter((post) => arriving[post].length > 0) : [];
      // After the incidents, a group's times depend on who else comes home to it.
      const key = `${crews.map((crew) => leaves.get(crew))} ${posts} ${phase === 'after' && soonestOther(problem, all)}`;
      const own = merged.get(key) ?? { crews, posts, times: new Set<number>(), weight: 0 };
      for (const time of times) own.times.add(time);
      merged.set(key, { ...own, weight: own.weight + weight });
    }
    for (const { crews, posts, times, weight } of merged.values()) {
      const wait = model.continuous(scale * weight, Math.max(...times));
      for (const time of times) {
        const gone = crews.flatMap((crew) =>
          phase === 'during'
            ? (leaves.get(crew) as Variable)
            : variables((byCrew.get(crew) ?? []).filter((step) => problem.back(step) >= time)),
        );
        const saved = posts.flatMap((post) => savedAt(post, time) ?? []);
        model.atLeast(
          [[wait, 1], ...gone.map((one): Term => [one, -time]), ...sumOf(saved)],
          time * (1 - crews.length),
        );
      }
    }
  }
  return model;
}

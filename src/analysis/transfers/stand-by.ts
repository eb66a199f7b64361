import { availableCrews } from '../../county/crews';
import type { Plan } from '../../plan/types';
import { reportDemand } from './gap';
import { postsHeld, problemOf, type CrewMove, type Problem } from './search/problem';
import { Tally } from './search/tally';

export interface StandBy {
  unit: string;
  station: string;
  /** What has only this unit now, and has others too on an ordinary day, in the function where that is most. */
  demand: number;
}

/** The unmoved units that some moves leave as an area's only cover, the most depended on first. */
export function standBys(plan: Plan, problem: Problem, steps: readonly CrewMove[]): StandBy[] {
  const { cover } = problem;
  const now = new Tally(problem, steps);
  const usual = new Tally(problemOf(plan, cover, availableCrews(plan, { busy: [] }, cover.period), {}));
  const crewsFor = ({ crewsAt }: Tally, group: number): number =>
    cover.groups[group].posts.reduce((sum, post) => sum + crewsAt[post], 0);
  return problem.crews
    .filter((crew) => crew.at === crew.home && !steps.some((step) => step.mover.crew === crew))
    .flatMap((crew) => {
      const alone = postsHeld(cover, crew).map((post) =>
        cover.groupsAt[post]
          .filter((group) => now.staffed[group] === 1 && crewsFor(now, group) === 1 && crewsFor(usual, group) > 1)
          .reduce((sum, group) => sum + cover.groups[group].weight, 0),
      );
      const most = Math.max(0, ...alone);
      const fn = cover.functions[crew.serves[alone.indexOf(most)]];
      const demand = reportDemand(most);
      const unit = demand > 0 && crew.units.find((one) => one.function.includes(fn));
      return unit ? { unit: unit.unit, station: crew.at.id, demand } : [];
    })
    .sort((a, b) => b.demand - a.demand);
}

import { Model, sumOf, type Term } from '../../solver/model';
import type { Solver } from '../../solver/solver';
import { coverOf, goodChoice, withoutIdle } from './quick-choice';
import { dropOutdone, type DemandGroup } from './reduce';

export interface SitingModel {
  siteCount: number;
  groups: readonly DemandGroup[];
  /** At most so many sites that cover the most, or the fewest that cover every group. */
  count: number | 'fewest';
  timeLimitSeconds: number;
}

export interface SiteChoice {
  /** `optimal` is proved. `time-limit` is the best found in the time. */
  status: 'optimal' | 'time-limit';
  /** In ascending order. None could be left out without loss. */
  sites: number[];
  covered: number;
}

/** Church and ReVelle's maximal covering model, or with `fewest` Toregas's set covering. A site's variable is its index. */
function coveringModel({ siteCount, count }: SitingModel, groups: readonly DemandGroup[]): Model {
  const model = new Model();
  const sites = Array.from({ length: siteCount }, () => model.binary(count === 'fewest' ? 1 : 0));
  for (const group of groups) {
    if (count === 'fewest') model.atLeast(sumOf(group.sites), 1);
    else model.atLeast([...sumOf(group.sites), [model.continuous(-group.weight), -1] satisfies Term], 0);
  }
  if (count !== 'fewest') model.atMost(sumOf(sites), count);
  return model;
}

export function chooseSites(solver: Solver, problem: SitingModel): SiteChoice {
  const { siteCount, count, timeLimitSeconds } = problem;
  const groups = dropOutdone(siteCount, problem.groups);
  const choice = (status: SiteChoice['status'], some: number[]): SiteChoice => {
    const sites = withoutIdle(groups, some).sort((a, b) => a - b);
    return { status, sites, covered: coverOf(problem.groups, sites) };
  };
  const quick = choice('time-limit', goodChoice(siteCount, groups, count === 'fewest' ? siteCount : count));
  // The first pick of the quick choice tries every single site, so it is its own proof.
  if (count === 1 || groups.length === 0) return { ...quick, status: 'optimal' };

  const { status, values } = solver.minimise(coveringModel(problem, groups), { timeLimitSeconds });
  if (!values) return quick;
  const solved = choice(
    status === 'optimal' ? status : 'time-limit',
    [...Array(siteCount).keys()].filter((site) => values[site] === 1),
  );
  const isBetter = count === 'fewest' ? solved.sites.length < quick.sites.length : solved.covered > quick.covered;
  return status === 'optimal' || isBetter ? solved : quick;
}

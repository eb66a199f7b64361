import type { LonLat } from '../../geo/types';
import type { SiteChoice, SitingModel } from './choose';
import type { Site, SitingProblem } from './types';

export interface Found extends Pick<SiteChoice, 'status'> {
  sites: Site[];
  tried: number;
  /** Too many junctions might help for one model to hold them all. */
  sampled: boolean;
}

/** The two halves of the work, which the app does in different workers. */
export interface SitingSteps {
  problem(near?: LonLat[]): Promise<SitingProblem>;
  solve(model: SitingModel): Promise<SiteChoice>;
}

/** When not every junction fits in one model, a second one tries the junctions around the first answer. */
export async function searchSites(steps: SitingSteps): Promise<Found> {
  const round = async (near?: LonLat[]): Promise<SiteChoice & { problem: SitingProblem; chosen: Site[] }> => {
    const problem = await steps.problem(near);
    const choice = await steps.solve(problem.model);
    return { ...choice, problem, chosen: choice.sites.map((site) => problem.sites[site]) };
  };
  const first = await round();
  const { sites, sampled, model } = first.problem;
  if (!sampled || first.chosen.length === 0)
    return { status: first.status, sites: first.chosen, tried: first.problem.tried, sampled };

  const second = await round(first.chosen.map((site) => site.position));
  // The second round has the first's answer among its sites, so its `fewest` covers at least as much.
  const isBetter =
    second.covered > first.covered || (model.count === 'fewest' && second.sites.length < first.sites.length);
  const inModels = new Set([...sites, ...second.problem.sites].map((site) => site.position.join()));
  const tried = Math.max(first.problem.tried, inModels.size);
  return {
    status: first.status === 'optimal' ? second.status : first.status,
    sites: (isBetter ? second : first).chosen,
    tried,
    sampled,
  };
}

import { searchSites } from '../../../../analysis/siting/search';
import type { Siting, SitingQuestion } from '../../../../analysis/siting/types';
import { SITING_SECONDS } from '../../../../analysis/siting/words';
import type { NamedPoint } from '../../../../county/miles/points';
import type { AnswerTo } from '../../../../engine/engine';
import { ask } from '../../../state/engine';
import { session } from '../../../state/session.svelte';
import { chosenConditions, figureOf } from '../../review/question';
import { Job } from '../job.svelte';

export interface SitingAnswer {
  siting: Siting;
  roads: AnswerTo<'whatIf.sitingRoads'>;
}

/** The question on the form, and its answer. */
class SiteSearch {
  readonly job = new Job<SitingAnswer>();
  goal = $state<SitingQuestion['goal']>('add');
  fewest = $state(false);
  count = $state(1);
  function = $state(session.plan.functions.includes('Engine') ? 'Engine' : '');
  miles = $state(figureOf('iso-engine.miles'));
  source = $state<'junctions' | 'stations' | 'points'>('junctions');
  points = $state.raw<NamedPoint[]>([]);
  seconds = $state(SITING_SECONDS);
  progress = $state('');

  run(): Promise<void> {
    const { weigh, area } = chosenConditions();
    const question: SitingQuestion = {
      goal: this.goal,
      count: this.fewest ? 'fewest' : this.count,
      function: this.function || undefined,
      miles: this.miles,
      weigh,
      area,
      candidates: this.source === 'points' ? this.points : this.source,
      timeLimitSeconds: this.seconds,
    };
    return this.job.run(async (analyst) => {
      const found = await searchSites({
        problem: (near) => {
          this.progress = near ? 'Measuring the junctions around the first answer' : 'Measuring from each candidate';
          return ask('whatIf.sitingProblem', question, near);
        },
        solve: (model) => {
          this.progress = `Choosing among them, for up to ${model.timeLimitSeconds} seconds`;
          return analyst.solve(model);
        },
      });
      const siting = await ask('whatIf.sitingOutcome', question, found);
      return { siting, roads: await ask('whatIf.sitingRoads', question, siting.sites) };
    });
  }
}

let kept: { opening: number; search: SiteSearch } | undefined;

/** It outlasts the view, but not the plan. */
export function siteSearch(): SiteSearch {
  if (kept?.opening === session.opening) return kept.search;
  kept?.search.job.stop();
  kept = { opening: session.opening, search: new SiteSearch() };
  return kept.search;
}

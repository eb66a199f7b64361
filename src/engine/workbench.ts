import type loadHighs from 'highs';
import type { Database, StartDuckDb } from '../db/database';
import type { ReadOptions } from '../formats/read/options';
import type { Plan } from '../plan/types';

/** What the browser and Node each do their own way. */
export interface Platform {
  startDuckDb: StartDuckDb;
  loadGdal: ReadOptions['loadGdal'];
  /** Makes a new instance of the solver each time. */
  loadHighs: () => ReturnType<typeof loadHighs>;
}

/**
 * Long work calls this before each of its parts, with what that does and the share of the whole that is done. Other
 * questions may be answered meanwhile, and it rejects if the work was cancelled.
 */
export type Progress = (text: string, share: number) => Promise<void>;

/** What a question is answered from. The plan is the one that was open when it was asked. */
export interface Workbench {
  /** With the open proposal applied, if there is one. `plan.openProposal` is then its name. */
  plan: Plan;
  /** With no proposal applied. */
  adopted: Plan;
  platform: Platform;
  /** Started on first use, so a question that needs no SQL does not wait for it. */
  database(): Promise<Database>;
  step: Progress;
}

/** A function of the plan alone, as a question or an action. */
export function onPlan<Rest extends unknown[], Result>(
  work: (plan: Plan, ...rest: Rest) => Result,
): (bench: Workbench, ...rest: Rest) => Result {
  return ({ plan }, ...rest) => work(plan, ...rest);
}

import { Database } from '../db/database';
import type { Change } from '../plan/edits';
import { applyChange, redo, startHistory, undo, type History } from '../plan/history';
import { adoptedPlan, proposedPlan } from '../plan/proposals/apply';
import type { Plan } from '../plan/types';
import * as questions from './questions';
import type { Platform, Step, Workbench } from './workbench';

type Questions = typeof questions;
export type QuestionName = keyof Questions;
export type ArgumentsOf<Name extends QuestionName> =
  Parameters<Questions[Name]> extends [Workbench, ...infer Rest] ? Rest : never;
export type AnswerTo<Name extends QuestionName> = Awaited<ReturnType<Questions[Name]>>;

export interface EngineState {
  /** Grows with every change of plan, so that an answer about an older one can be dropped. */
  revision: number;
  /** The labels of the steps that undo and redo would take. */
  undo: string | null;
  redo: string | null;
}

/** The one API of the app and the command: an open plan, its history, and questions about it. */
export class Engine {
  readonly #platform: Platform;
  #history: History;
  #revision = 0;
  #database: Promise<Database> | undefined;

  constructor(platform: Platform, plan: Plan) {
    this.#platform = platform;
    this.#history = startHistory(plan);
  }

  /** The plan that questions are answered from: with the open proposal applied. */
  get plan(): Plan {
    return proposedPlan(this.stored);
  }

  /** The plan as it is saved: the adopted tables, with the proposals beside them. */
  get stored(): Plan {
    return this.#history.plan;
  }

  get state(): EngineState {
    const { past, future } = this.#history;
    return { revision: this.#revision, undo: past.at(-1)?.label ?? null, redo: future.at(-1)?.label ?? null };
  }

  open(plan: Plan): EngineState {
    return this.#moveTo(startHistory(plan));
  }

  apply(change: Change): EngineState {
    return this.#moveTo(applyChange(this.#history, change));
  }

  undo(): EngineState {
    return this.#moveTo(undo(this.#history));
  }

  redo(): EngineState {
    return this.#moveTo(redo(this.#history));
  }

  database(): Promise<Database> {
    return (this.#database ??= Database.open(this.#platform.startDuckDb));
  }

  ask<Name extends QuestionName>(name: Name, ...args: ArgumentsOf<Name>): Promise<AnswerTo<Name>> {
    return this.askInSteps(() => Promise.resolve(), name, ...args);
  }

  async askInSteps<Name extends QuestionName>(
    step: Step,
    name: Name,
    ...args: ArgumentsOf<Name>
  ): Promise<AnswerTo<Name>> {
    const answer = questions[name] as unknown as (bench: Workbench, ...args: unknown[]) => Promise<AnswerTo<Name>>;
    const database = (): Promise<Database> => this.database();
    return answer(
      { plan: this.plan, adopted: adoptedPlan(this.stored), platform: this.#platform, database, step },
      ...args,
    );
  }

  #moveTo(history: History): EngineState {
    this.#history = history;
    this.#revision++;
    return this.state;
  }
}

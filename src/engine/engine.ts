import { Database } from '../db/database';
import type { Change } from '../plan/edits';
import { applyChange, redo, startHistory, undo, type History } from '../plan/history';
import { adoptedPlan, proposedPlan } from '../plan/proposals/apply';
import type { Plan } from '../plan/types';
import * as actions from './actions';
import * as questions from './questions';
import type { Platform, Progress, Workbench } from './workbench';

type Tasks = Record<string, object>;
/** `cards.audit`, from the task and the function's name. */
type NameIn<All extends Tasks> = { [Task in keyof All & string]: `${Task}.${keyof All[Task] & string}` }[keyof All &
  string];
type Named<All extends Tasks, Name> = Name extends `${infer Task}.${infer Own}`
  ? All[Task][Own & keyof All[Task]]
  : never;
type Given<Call> = Call extends (bench: Workbench, ...rest: infer Rest) => unknown ? Rest : never;
type Returned<Call> = Call extends (...args: never) => infer Result ? Awaited<Result> : never;

export type QuestionName = NameIn<typeof questions>;
export type ArgumentsOf<Name extends QuestionName> = Given<Named<typeof questions, Name>>;
export type AnswerTo<Name extends QuestionName> = Returned<Named<typeof questions, Name>>;

export type ActionName = NameIn<typeof actions>;
export type IntentOf<Name extends ActionName> = Given<Named<typeof actions, Name>>;
/** What an action did, without its edits. `revision` is the one that it made, or null if there was nothing to change. */
export type OutcomeOf<Name extends ActionName> = Omit<Returned<Named<typeof actions, Name>>, 'edits' | 'manage'> & {
  label: string;
  revision: number | null;
};

const NO_PROGRESS: Progress = () => Promise.resolve();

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
  #queue: Promise<unknown> = Promise.resolve();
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

  /** Actions wait their turn, so each is worked out against the plan that the one before it left. */
  perform<Name extends ActionName>(name: Name, ...intent: IntentOf<Name>): Promise<OutcomeOf<Name>> {
    return this.inTurn(async () => {
      const change = (await this.#call(actions, name, NO_PROGRESS, intent)) as Change;
      const { edits, manage, ...outcome } = change;
      const revision = edits.length > 0 || manage ? this.apply(change).revision : null;
      return { ...outcome, revision } as unknown as OutcomeOf<Name>;
    });
  }

  /** For anything else that changes the plan while an action may be under way, such as an undo. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  /** A change names rows by number, so it must have been made from the plan as it is now. */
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
    return this.askInSteps(NO_PROGRESS, name, ...args);
  }

  async askInSteps<Name extends QuestionName>(
    step: Progress,
    name: Name,
    ...args: ArgumentsOf<Name>
  ): Promise<AnswerTo<Name>> {
    return (await this.#call(questions, name, step, args)) as AnswerTo<Name>;
  }

  #call(all: Tasks, name: string, step: Progress, args: unknown[]): unknown {
    const [task, own] = name.split('.');
    const call = (all[task] as Record<string, (bench: Workbench, ...args: unknown[]) => unknown>)[own];
    const database = (): Promise<Database> => this.database();
    return call(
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

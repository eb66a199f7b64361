import { tick } from 'svelte';
import type { ActionName, AnswerTo, IntentOf, OutcomeOf } from '../../engine/engine';
import type { Overview } from '../../engine/questions/plan/overview';
import type { SaveState } from '../storage/autosave';
import type { HostState } from '../worker/host';
import type { WorkProgress } from '../worker/long-work';
import { ask, host, startEngine, unlessStopped } from './engine';
import { slowWork } from './slow-work.svelte';
import { attempt, explain, toasts } from './toasts.svelte';

const MOST_RESTARTS = 3;

/** The open plan, as the page sees it. The plan itself stays in the worker. */
class Session {
  /** Grows whenever the plan changes, and so whenever answers must be asked for again. */
  revision = $state(0);
  /** The engine's own revision of the plan that is shown. */
  shownRevision = -1;
  planId = $state('');
  /** Grows when another plan is opened, or the engine restarts. What a workspace holds is then dropped. */
  opening = $state(0);
  undoLabel = $state<string | null>(null);
  redoLabel = $state<string | null>(null);
  save = $state.raw<SaveState>({ status: 'untouched', message: '' });
  baseMap = $state.raw<Partial<AnswerTo<'map.base'>>>({});
  /** The database has started. */
  isWarm = $state(false);
  /** Why no plan could be opened. */
  failure = $state('');
  #overview = $state.raw<Overview | null>(null);
  #engineRevision = -1;
  #restarts = 0;

  readonly isOpen = $derived(this.#overview !== null);

  /** Workspaces are shown only while a plan is open, so they may always read this. */
  get plan(): Overview {
    if (!this.#overview) throw new Error('No plan is open.');
    return this.#overview;
  }

  async start(): Promise<void> {
    this.#engineRevision = -1;
    this.planId = '';
    const listener = {
      state: (state: HostState) => void this.#receive(state),
      notice: (text: string) => toasts.warn(text),
      progress: (progress: WorkProgress) => slowWork.report(progress),
    };
    await startEngine(listener, () => this.#restart()).catch((error) => (this.failure = explain(error)));
  }

  /** Has the engine do what the user asked, and offers to undo it. False when it was refused, or changed nothing. */
  async perform<Name extends ActionName>(name: Name, ...intent: IntentOf<Name>): Promise<boolean> {
    const outcome = await attempt(() => this.performOrThrow(name, ...intent));
    return outcome !== undefined && outcome.revision !== null;
  }

  /** The same, for a caller that shows a refusal in its own way, or needs to know what was done. */
  async performOrThrow<Name extends ActionName>(name: Name, ...intent: IntentOf<Name>): Promise<OutcomeOf<Name>> {
    const outcome = await unlessStopped(host().perform(name, $state.snapshot(intent) as unknown[]));
    if (outcome.revision !== null)
      toasts.tell(`Done: ${outcome.label}.`, { label: 'Undo', run: () => void this.undo() });
    return outcome as OutcomeOf<Name>;
  }

  async undo(): Promise<void> {
    const label = await host().step('undo');
    if (label) toasts.tell(`Undone: ${label}.`, { label: 'Redo', run: () => void this.redo() });
  }

  async redo(): Promise<void> {
    const label = await host().step('redo');
    if (label) toasts.tell(`Redone: ${label}.`);
  }

  async #receive({ revision, planId, undo, redo, save }: HostState): Promise<void> {
    [this.undoLabel, this.redoLabel, this.save] = [undo, redo, save];
    if (revision === this.#engineRevision) return;
    this.#engineRevision = revision;
    try {
      // The map's worker reads the roads while the engine builds their graph.
      if (!this.isOpen) void ask('map.roads').then((roads) => (this.baseMap = roads));
      const [overview, baseMap] = await Promise.all([ask('plan.overview'), ask('map.base')]);
      if (revision !== this.#engineRevision) return;
      if (planId !== this.planId) this.opening++;
      [this.#overview, this.baseMap, this.planId, this.failure] = [overview, baseMap, planId, ''];
      this.shownRevision = revision;
      this.revision++;
      // The view's own questions go first, since some need no database.
      await tick();
      await host().warmUp();
      this.isWarm = true;
    } catch (error) {
      this.failure = explain(error);
    }
  }

  #restart(): void {
    if (++this.#restarts > MOST_RESTARTS) {
      this.failure =
        'Boxcard’s engine keeps stopping. Your plan is saved. Close other tabs to free memory, then reload.';
      return;
    }
    toasts.warn('Boxcard’s engine stopped, and was started again with your last saved plan.');
    void this.start();
  }
}

export const session = new Session();

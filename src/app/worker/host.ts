import { Engine, type ActionName, type EngineState, type OutcomeOf, type QuestionName } from '../../engine/engine';
import {
  applyIntake,
  exportTable,
  healthOf,
  intakeContext,
  openPlan,
  packPlan,
  planFromFiles,
  type Health,
  type IntakeContext,
  type IntakeReport,
  type IntakeResult,
} from '../../engine/files';
import type { InputFile } from '../../formats/source';
import type { ExportFormat, OutputFile } from '../../formats/write/types';
import { withoutCalls } from '../../plan/without-calls';
import { InputError } from '../../plan/errors';
import { EMPTY_PLAN } from '../../plan/empty-plan';
import type { Plan, Role } from '../../plan/types';
import { Autosave, type SaveState } from '../storage/autosave';
import { newKey, type StoredPlan, type StoredVersion } from '../storage/database';
import { PlanStore } from '../storage/plan-store';
import { fetchDemo, fetchFile } from './downloads';
import { duckDbFrom } from './duckdb';
import { loadGdal } from './gdal';
import { LongWork, type WorkProgress } from './long-work';
import { BROWSER } from './platform';

export interface HostState extends EngineState {
  planId: string;
  save: SaveState;
}

/** What the engine needs of the page. */
export interface Page {
  state(state: HostState): void;
  /** Something that the user must be told, and did not just ask for. */
  notice(text: string): void;
  progress(progress: WorkProgress): void;
  /** The page compiles it while the engine is busy reading the plan. */
  duckDb(): Promise<WebAssembly.Module>;
}

interface ShowOptions {
  /** The plan is stored under this label before any edit can reach it. */
  saveAs?: string;
  /** Asked once its turn has come. */
  isWanted?: () => boolean;
}

const DEMO = 'demo';

/** The engine in its worker, with the open plan's storage. The page calls it through Comlink. */
export class Host {
  readonly #engine = new Engine({ ...BROWSER, startDuckDb: duckDbFrom(() => this.#page.duckDb()) }, EMPTY_PLAN);
  readonly #store = new PlanStore();
  readonly #work = new LongWork();
  readonly #otherTabs = new BroadcastChannel('boxcard-saves');
  #autosave = this.#autosaveFor(DEMO, null);
  #page!: Page;
  #edits = 0;

  /** Opens the plan that the command serves, else the last one used, else the demo county. */
  async start(served: { id: string; url: string } | null, page: Page): Promise<void> {
    this.#page = page;
    this.#otherTabs.onmessage = ({ data }: MessageEvent<string>) => void this.#follow(data);
    const id = served?.id ?? (await this.#store.lastPlan().catch(() => undefined));
    if (!id || !(await this.#openStored(id))) {
      if (served) await this.#adopt(await this.#read([await fetchFile('plan.boxcard', served.url)]), served.id);
      else await this.openDemo();
    }
    await this.#store.sweep().catch(() => undefined);
  }

  ask(name: QuestionName, args: unknown[], ticket: number): Promise<unknown> {
    return this.#work.run(
      ticket,
      (progress) => this.#page.progress(progress),
      (step) => this.#engine.askInSteps(step, name, ...(args as never)),
    );
  }

  cancel(ticket: number): void {
    this.#work.cancel(ticket);
  }

  async perform(name: ActionName, intent: unknown[]): Promise<OutcomeOf<ActionName>> {
    const outcome = await this.#engine.perform(name, ...(intent as never));
    if (outcome.revision !== null) this.#changed(outcome.label);
    return outcome;
  }

  /** Gives the label of the step, which may be one that the page has not yet heard of. Null when there is none. */
  step(way: 'undo' | 'redo'): Promise<string | null> {
    return this.#engine.inTurn(() => {
      const label = this.#engine.state[way];
      if (label === null) return null;
      this.#engine[way]();
      this.#changed(way === 'undo' ? `undo ${label}` : label);
      return label;
    });
  }

  /** Loads tables into the open plan, or with a name into a new one. Nothing changes if they cannot be used. */
  async load(
    from: MessagePort,
    newPlanName: string | null,
  ): Promise<IntakeReport & { health: Health; revision: number }> {
    const result = await new Promise<IntakeResult>((resolve) => (from.onmessage = ({ data }) => resolve(data)));
    const target = newPlanName === null ? this.#engine : new Engine(BROWSER, { ...EMPTY_PLAN, name: newPlanName });
    const { change, report } = await target.inTurn(() => {
      const loaded = applyIntake(target.plan, result);
      target.apply(loaded.change);
      return loaded;
    });
    if (target === this.#engine) this.#changed(change.label);
    else await this.#adopt(target.stored, newKey());
    return { ...report, health: healthOf(this.#engine.plan, report), revision: this.#engine.state.revision };
  }

  intakeContext(forNewPlan: boolean): IntakeContext {
    return intakeContext(forNewPlan ? EMPTY_PLAN : this.#engine.plan);
  }

  /** A `.boxcard`, or the files of an unzipped one. */
  async openFiles(files: InputFile[]): Promise<void> {
    await this.#adopt(await this.#read(files), newKey());
  }

  async openDemo(): Promise<void> {
    if (!(await this.#openStored(DEMO))) await this.#show(await this.#read(await fetchDemo()), DEMO, null);
  }

  async openSaved(id: string): Promise<void> {
    if (!(await this.#openStored(id))) throw new InputError('That plan is no longer stored in this browser.');
  }

  /** An earlier version comes back as the newest, so the ones after it are kept. */
  async restore(version: StoredVersion): Promise<void> {
    const plan = planFromFiles(await this.#store.read(version), true);
    await this.#engine.inTurn(async () => {
      await this.#autosave.settled();
      this.#engine.open(plan);
      this.#changed('restore an earlier version');
    });
  }

  pack(withCalls = true): Uint8Array {
    return packPlan(withCalls ? this.#engine.stored : withoutCalls(this.#engine.stored));
  }

  exportTable(role: Role, format: ExportFormat, crs: string): Promise<OutputFile> {
    return exportTable(this.#engine.plan, role, format, { crs, loadGdal });
  }

  savedPlans(): Promise<StoredPlan[]> {
    return this.#store.plans().catch(() => []);
  }

  versions(): Promise<StoredVersion[]> {
    return this.#store.versions(this.#autosave.id).catch(() => []);
  }

  removeSaved(id: string): Promise<void> {
    return this.#store.remove(id);
  }

  bringBack(plan: StoredPlan): Promise<void> {
    return this.#store.bringBack(plan);
  }

  /** DuckDB takes seconds to start, so the page asks for it as soon as the map has its data. */
  async warmUp(): Promise<void> {
    await this.#engine.database();
  }

  async #read(files: InputFile[]): Promise<Plan> {
    return (await openPlan(files, { loadGdal, keepFiles: true })).plan;
  }

  /** Falls back to the newest version that can still be read. False when none was shown. */
  async #openStored(id: string, isWanted?: () => boolean): Promise<boolean> {
    await this.#autosave.settled();
    const isStored = (await this.savedPlans()).some((plan) => plan.id === id);
    const versions = isStored ? await this.#store.versions(id) : [];
    for (const version of versions) {
      try {
        return await this.#show(planFromFiles(await this.#store.read(version), true), id, versions[0].id, { isWanted });
      } catch (error) {
        if (version !== versions[0]) continue;
        const instead = versions.length > 1 ? 'The last good version is open instead.' : 'It is still stored.';
        this.#page.notice(
          `The newest saved version of your plan cannot be read. ${(error as Error).message} ${instead}`,
        );
      }
    }
    return false;
  }

  async #adopt(plan: Plan, id: string): Promise<void> {
    await this.#show(plan, id, null, { saveAs: 'load the plan' });
  }

  async #show(plan: Plan, id: string, base: number | null, { saveAs, isWanted }: ShowOptions = {}): Promise<boolean> {
    const isShown = await this.#engine.inTurn(async () => {
      if (isWanted?.() === false) return false;
      await this.#autosave.settled();
      this.#engine.open(plan);
      this.#autosave = this.#autosaveFor(id, base);
      if (saveAs) this.#autosave.save(plan, saveAs);
      this.#announce();
      return true;
    });
    if (isShown) await this.#store.rememberAsLast(id).catch(() => undefined);
    return isShown;
  }

  /** A tab that went on showing the older plan would give wrong cards. */
  async #follow(id: string): Promise<void> {
    const { status } = this.#autosave.state;
    if (id !== this.#autosave.id || status === 'saving' || status === 'failed') return;
    // An edit made here meanwhile stays on screen, and saving it sets it beside the other tab's.
    const edits = this.#edits;
    const isShown = await this.#openStored(id, () => this.#autosave.id === id && this.#edits === edits);
    if (isShown) this.#page.notice('Another tab changed this plan. This tab now shows that change.');
  }

  #autosaveFor(id: string, base: number | null): Autosave {
    const autosave: Autosave = new Autosave(this.#store, id, base, () => {
      if (autosave.state.status === 'saved') this.#otherTabs.postMessage(autosave.id);
      if (autosave.state.message) this.#page.notice(autosave.state.message);
      this.#announce();
    });
    return autosave;
  }

  #changed(label: string): void {
    this.#edits++;
    this.#autosave.save(this.#engine.stored, label);
    this.#announce();
  }

  #announce(): void {
    this.#page.state({ ...this.#engine.state, planId: this.#autosave.id, save: this.#autosave.state });
  }
}

import { planToFiles } from '../../engine/files';
import type { Plan } from '../../plan/types';
import { saveFailure } from './failure';
import type { PlanStore } from './plan-store';

export interface SaveState {
  /** Untouched is the demo county before any edit. */
  status: 'untouched' | 'saving' | 'saved' | 'failed';
  /** Why it failed, or what became of another tab's change. */
  message: string;
}

/** Saves one open plan after every change. Changes that come during a save are saved together after it. */
export class Autosave {
  readonly id: string;
  state: SaveState;
  #base: number | null;
  readonly #store: PlanStore;
  readonly #onState: () => void;
  #waiting: { plan: Plan; label: string } | null = null;
  #running: Promise<void> | null = null;

  constructor(store: PlanStore, id: string, base: number | null, onState: () => void) {
    this.#store = store;
    this.id = id;
    this.#base = base;
    this.#onState = onState;
    this.state = { status: base === null ? 'untouched' : 'saved', message: '' };
  }

  save(plan: Plan, label: string): void {
    this.#waiting = { plan, label };
    this.state = { status: 'saving', message: '' };
    this.#running ??= this.#run();
  }

  async settled(): Promise<void> {
    await this.#running;
  }

  async #run(): Promise<void> {
    // The screen's questions about the change are answered first.
    await new Promise((resolve) => setTimeout(resolve, 50));
    let state = this.state;
    while (this.#waiting) {
      const { plan, label } = this.#waiting;
      this.#waiting = null;
      state = await this.#write(plan, label).catch((error): SaveState => ({
        status: 'failed',
        message: saveFailure(error),
      }));
    }
    this.state = state;
    this.#running = null;
    this.#onState();
  }

  async #write(plan: Plan, label: string): Promise<SaveState> {
    const draft = { id: this.id, base: this.#base, name: plan.name, label, files: planToFiles(plan) };
    const { head, setAside } = await this.#store.save(draft);
    this.#base = head;
    // The plan is safe whatever becomes of this, and the next save tries it again.
    await this.#store.thin(this.id).catch((error: unknown) => console.warn('Old versions were not thinned.', error));
    const conflict = `Another tab changed this plan at the same time. Its version is saved as a separate plan, “${setAside}”.`;
    return { status: 'saved', message: setAside && conflict };
  }
}

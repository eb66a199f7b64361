import { proxy, transfer } from 'comlink';
import type { Health, IntakeReport, LayerChoice, LayerView } from '../../../engine/files';
import type { Role } from '../../../plan/types';
import { host } from '../../state/engine';
import { readPicked, type PickedFile } from '../../state/files';
import { leaveOldPlan, openPlanFiles } from '../../state/plan-actions';
import { areProposals, openProposalFiles } from '../../state/proposal-actions';
import { startReader, type RunningReader } from '../../state/reader';
import { route } from '../../state/route.svelte';
import { session } from '../../state/session.svelte';
import { explain } from '../../state/toasts.svelte';
import type { Reading } from '../../worker/reader';

type Report = IntakeReport & { health: Health; revision: number };

const isWholePlan = (picked: PickedFile[]): boolean =>
  picked.some(({ name }) => (picked.length === 1 ? /\.boxcard$/i : /(^|\/)manifest\.json$/).test(name));

/** Files on their way into a plan: read, then reviewed, then loaded and reported on. */
class Loading {
  progress = $state.raw<{ text: string; share?: number } | null>(null);
  reading = $state.raw<Reading | null>(null);
  report = $state.raw<Report | null>(null);
  /** The layer whose card is open. Null leaves that to the review, and '' closes all. */
  openId = $state<string | null>(null);
  /** What was loaded last. Its reader is kept, so that a choice can be changed without reading the files again. */
  loaded = $state.raw<Reading | null>(null);
  /** The field whose codes are shown open, after coming back from a bad figure. */
  focus = $state('');
  /** The report that was left to change a choice. */
  left = $state.raw<{ report: Report; loaded: Reading } | null>(null);

  error = $state('');
  /** Into a plan of their own, rather than the open one. */
  asNewPlan = $state(false);
  name = $state('My county');
  running = $state.raw<RunningReader | null>(null);
  #picked: PickedFile[] = [];
  /** Made again when more files are added, and the others are read again with them. */
  #choices: { file: string; layer: string; choice: LayerChoice }[] = [];

  async add(picked: PickedFile[]): Promise<void> {
    if (await areProposals(picked)) return openProposalFiles(picked);
    if (isWholePlan(picked)) return openPlanFiles(picked);
    route.go('data', { view: 'load' });
    if (this.loaded) this.cancel();
    if (this.#picked.length === 0) [this.asNewPlan, this.name] = [session.plan.fictional, 'My county'];
    const others = this.#picked.filter((old) => !picked.some(({ name }) => name === old.name));
    const isFirst = this.#picked.length === 0;
    this.#picked = [...others, ...picked];
    await this.read();
    // Roads of another county would leave the open plan's other tables pointing at nothing.
    if (
      isFirst &&
      !this.asNewPlan &&
      this.reading?.layers.some(({ role, isElsewhere }) => role === 'roads' && isElsewhere)
    ) {
      this.asNewPlan = true;
      await this.read();
    }
    // Forms alone make no plan, so even beside the demo county they go into the open one.
    if (isFirst && this.reading?.layers.length && this.reading.layers.every(({ forms }) => forms))
      this.asNewPlan = false;
  }

  async read(): Promise<void> {
    this.running?.stop();
    const { reader } = (this.running = startReader());
    [this.reading, this.report, this.openId] = [null, null, null];
    await this.#step('Reading the files', async () => {
      const [files, context] = await Promise.all([readPicked(this.#picked), host().intakeContext(this.asNewPlan)]);
      const buffers = files.map(({ bytes }) => bytes.buffer as ArrayBuffer);
      const onProgress = proxy((text: string, share: number) => void (this.progress &&= { text, share }));
      const reading = await reader.read(transfer(files, buffers), context, onProgress);
      for (const { file, layer, choice } of this.#choices) {
        const again = reading.layers.find((one) => one.file === file && one.layer === layer);
        if (again) reading.layers = await reader.choose(again.id, choice);
      }
      this.reading = reading;
    });
    // A file that was refused outright must not spoil the next try.
    if (!this.reading) this.#picked = [];
  }

  async choose({ id, file, layer }: LayerView, choice: LayerChoice): Promise<void> {
    await this.#step('Reading it again', async ({ reader }) => {
      const layers = await reader.choose(id, choice);
      this.#choices.push({ file, layer, choice });
      this.reading &&= { ...this.reading, layers };
    });
  }

  async finish(): Promise<void> {
    await this.#step('Loading the tables', async ({ reader }) => {
      const { port1, port2 } = new MessageChannel();
      await reader.finish(transfer(port1, [port1]));
      const report = await host().load(
        transfer(port2, [port2]),
        this.asNewPlan ? this.name.trim() || 'My county' : null,
      );
      if (this.asNewPlan) leaveOldPlan();
      [this.loaded, this.reading, this.report, this.asNewPlan] = [this.reading, null, report, false];
      this.left = null;
    });
  }

  /** Goes back from the report to one layer's choices. Loading again replaces the tables that were just loaded. */
  reopen(role?: Role, field = ''): void {
    if (!this.report || !this.loaded) return;
    [this.left, this.focus] = [{ report: this.report, loaded: this.loaded }, field];
    this.openId = this.loaded?.layers.find((layer) => layer.role === role)?.id ?? null;
    [this.reading, this.loaded, this.report] = [this.loaded, null, null];
  }

  /** Leaves the review: back to the report if it was reached from there. */
  leave(): void {
    if (!this.left) return this.cancel();
    // The reader keeps any choice made meanwhile, so its views are the newer ones.
    [this.report, this.loaded, this.reading, this.left] = [
      this.left.report,
      this.reading ?? this.left.loaded,
      null,
      null,
    ];
  }

  cancel(): void {
    this.running?.stop();
    [this.running, this.progress, this.reading, this.report, this.error] = [null, null, null, null, ''];
    [this.#picked, this.#choices, this.loaded, this.left, this.focus] = [[], [], null, null, ''];
  }

  async #step(text: string, work: (running: RunningReader) => Promise<void>): Promise<void> {
    const { running } = this;
    if (!running) return;
    [this.progress, this.error] = [{ text }, ''];
    await Promise.race([work(running), running.died]).catch((error) => (this.error = explain(error)));
    if (this.running === running) this.progress = null;
  }
}

export const loading = new Loading();

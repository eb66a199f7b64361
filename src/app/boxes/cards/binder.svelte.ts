import { zipSync } from 'fflate';
import { ask } from '../../state/engine';
import { download } from '../../state/files';
import { session } from '../../state/session.svelte';
import { attempt, toasts } from '../../state/toasts.svelte';

/** The cards in one PDF. The engine answers nothing else while it lays one out, so a county comes in several. */
const VOLUME_BOXES = 50;

/** Box cards on their way to a file. The work goes on when the user moves to another view. */
class Binder {
  progress = $state.raw<{ text: string; share?: number } | null>(null);
  #run = 0;

  async print(ids: string[], whose: string): Promise<void> {
    const run = ++this.#run;
    const { opening } = session;
    const volumes: [string, Uint8Array][] = [];
    for (let start = 0; start < ids.length; start += VOLUME_BOXES) {
      const box = ids.slice(start, start + VOLUME_BOXES);
      const share = ids.length > VOLUME_BOXES ? start / ids.length : undefined;
      this.progress = { text: `Laying out the box cards for ${whose}`, share };
      const pdf = await attempt(() => ask('cards.pdf', { box }));
      if (run !== this.#run) return;
      if (!pdf || opening !== session.opening) return this.cancel();
      volumes.push([
        `${volumes.length + 1} Boxes ${box[0]} to ${box.at(-1)}.pdf`.replace(/[^\p{L}\p{N} .-]/gu, '-'),
        pdf.bytes,
      ]);
    }
    this.progress = null;
    const name = `Box cards for ${whose}.${volumes.length === 1 ? 'pdf' : 'zip'}`;
    download(name, volumes.length === 1 ? volumes[0][1] : zipSync(Object.fromEntries(volumes), { level: 0 }));
    toasts.tell(`Exported ${name}.`);
  }

  cancel(): void {
    this.#run++;
    this.progress = null;
  }
}

export const binder = new Binder();

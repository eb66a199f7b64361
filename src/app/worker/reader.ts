import {
  Intake,
  readAddressList,
  readPoints,
  searchCrs,
  type IntakeContext,
  type IntakeResult,
  type LayerChoice,
  type LayerView,
  type NamedPoint,
} from '../../engine/files';
import type { InputFile } from '../../formats/source';
import { loadGdal } from './gdal';

export type Reading = Pick<IntakeResult, 'failures' | 'ignored'> & { layers: LayerView[] };

/** Reads a county's files in a worker of its own. The page calls it through Comlink. */
export class Reader {
  #intake: Intake | undefined;

  get #open(): Intake {
    if (!this.#intake) throw new Error('No files have been read.');
    return this.#intake;
  }

  async read(
    files: InputFile[],
    context: IntakeContext,
    onProgress: (text: string, share: number) => void,
  ): Promise<Reading> {
    this.#intake = await Intake.read(files, context, { loadGdal, onProgress, canAsk: true });
    return { layers: this.#intake.views(), failures: this.#intake.failures, ignored: this.#intake.ignored };
  }

  choose(id: string, choice: LayerChoice): Promise<LayerView[]> {
    return this.#open.choose(id, choice);
  }

  preview(id: string): ReturnType<Intake['preview']> {
    return this.#open.preview(id);
  }

  /** The tables go straight to the engine's worker, since copying them through the page would freeze it. */
  finish(port: MessagePort): void {
    port.postMessage(this.#open.finish());
  }

  searchCrs(text: string): ReturnType<typeof searchCrs> {
    return searchCrs(text, 8);
  }

  async points(files: InputFile[], context: IntakeContext): Promise<{ points: NamedPoint[]; notes: string[] }> {
    const notes: string[] = [];
    return { points: await readPoints(files, { loadGdal, context, onNote: (text) => notes.push(text) }), notes };
  }

  addresses(files: InputFile[]): Promise<string[]> {
    return readAddressList(files, { loadGdal });
  }
}

import { InputError, isInputError } from '../../plan/errors';
import { checkFileSize, checkZipNesting } from '../limits';
import type { InputFile, SourceLayer } from '../source';
import { datasetsOf, type Dataset } from './datasets';
import { baseName } from './file-names';
import type { FileOptions, ReadOptions } from './options';
import { unzip } from './zip';

export type { ReadOptions } from './options';

export interface ReadResult {
  layers: SourceLayer[];
  /** A message does not repeat its file's name. */
  failures: { file: string; message: string }[];
  ignored: { file: string; reason: string }[];
}

/** Where the reading has got to. */
interface ReadingState {
  /** The shares of the whole job at which these files begin and end. */
  from: number;
  to: number;
  zipDepth: number;
  /** Shared by all the zips within one zip. */
  unzipped: { byteCount: number };
}

/** Reads every layer in the files. Each file ends up in a layer, a failure or the ignored list. */
export async function readFiles(files: InputFile[], options: ReadOptions = {}): Promise<ReadResult> {
  const result: ReadResult = { layers: [], failures: [], ignored: [] };
  const named = files.map(({ name, bytes }) => ({ name: name.replaceAll('\\', '/'), bytes }));
  await readGroup(named, { from: 0, to: 1, zipDepth: 0, unzipped: { byteCount: 0 } }, options, result);
  options.onProgress?.('Finished reading', 1);
  return result;
}

const sizeOf = (files: readonly InputFile[]): number => files.reduce((sum, file) => sum + file.bytes.length, 0);

async function readGroup(
  files: InputFile[],
  place: ReadingState,
  options: ReadOptions,
  result: ReadResult,
): Promise<void> {
  const sharePerByte = (place.to - place.from) / (sizeOf(files) || 1);
  let from = place.from;
  for (const dataset of datasetsOf(files)) {
    const to = Math.min(place.to, from + sizeOf(dataset.files) * sharePerByte);
    const unzipped = place.zipDepth === 0 ? { byteCount: 0 } : place.unzipped;
    try {
      await readDataset(dataset, { ...place, from, to, unzipped }, options, result);
    } catch (error) {
      result.failures.push({ file: dataset.name, message: failureMessage(error) });
    }
    from = to;
  }
}

async function readDataset(
  dataset: Dataset,
  place: ReadingState,
  options: ReadOptions,
  result: ReadResult,
): Promise<void> {
  const { name, files, reading } = dataset;
  if (reading.kind === 'ignore') {
    result.ignored.push({ file: name, reason: reading.reason });
    return;
  }
  for (const file of files) checkFileSize(baseName(file.name), file.bytes.length);
  if (reading.kind === 'refuse') throw new InputError(reading.reason);
  const fileOptions = optionsFor(name, place, options);
  fileOptions.progress(0);
  if (reading.kind === 'read') {
    result.layers = result.layers.concat(await reading.read(fileOptions));
    return;
  }
  checkZipNesting(place.zipDepth + 1);
  const inside = unzip(files[0], place.unzipped.byteCount);
  if (inside.length === 0) throw new InputError('It is an empty zip. Zip the files again.');
  place.unzipped.byteCount += sizeOf(inside);
  await readGroup(inside, { ...place, zipDepth: place.zipDepth + 1 }, options, result);
}

function optionsFor(name: string, { from, to }: ReadingState, options: ReadOptions): FileOptions {
  const setting = <T>(byName: Record<string, T> = {}): T | undefined =>
    [name, baseName(name)].filter((key) => Object.hasOwn(byName, key)).map((key) => byName[key])[0];
  return {
    loadGdal: options.loadGdal,
    columnStarts: setting(options.columnStarts),
    encoding: setting(options.encodings),
    progress: (share) => options.onProgress?.(`Reading ${baseName(name)}`, from + (to - from) * Math.min(share, 1)),
  };
}

/** Damage can trip a parser anywhere, and must not stop the other files. Its own words are kept for a bug report. */
function failureMessage(error: unknown): string {
  if (isInputError(error)) return error.message;
  const detail = error instanceof Error ? error.message : String(error);
  return `It could not be read, and may be damaged (${detail}). Export or download it again.`;
}

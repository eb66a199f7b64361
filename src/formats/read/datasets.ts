import type { InputFile, SourceLayer } from '../source';
import { openingText } from './encoding';
import { readJson } from './json/read-json';
import type { FileOptions } from './options';
import { readText } from './text/read-text';
import { isZip } from './zip';

export type Reading =
  | { kind: 'read'; read: (options: FileOptions) => SourceLayer[] | Promise<SourceLayer[]> }
  | { kind: 'unzip' }
  | { kind: 'ignore' | 'refuse'; reason: string };

export interface Dataset {
  name: string;
  files: InputFile[];
  reading: Reading;
}

export function datasetsOf(files: InputFile[]): Dataset[] {
  return files.map((file) => {
    const read = /^\s*[{[]/.test(openingText(file.bytes)) ? readJson : readText;
    const reading: Reading = isZip(file.bytes)
      ? { kind: 'unzip' }
      : { kind: 'read', read: (options) => read(file, options) };
    return { name: file.name, files: [file], reading };
  });
}

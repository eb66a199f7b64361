import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { readFiles, type ReadOptions } from '../../../src/formats/read/read-files';
import type { InputFile, SourceLayer } from '../../../src/formats/source';

export type Files = Record<string, string | Uint8Array>;

export const SEEDED = { seed: 911, numRuns: 100 };

const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export const inputs = (files: Files): InputFile[] =>
  Object.entries(files).map(([name, content]) => ({ name, bytes: bytesOf(content) }));

export const zipOf = (files: Files): Uint8Array =>
  zipSync(Object.fromEntries(inputs(files).map(({ name, bytes }) => [name, bytes])));

export async function layersOf(files: Files, options?: ReadOptions): Promise<SourceLayer[]> {
  const { layers, failures } = await readFiles(inputs(files), options);
  expect(failures).toEqual([]);
  return layers;
}

export async function layerOf(files: Files, options?: ReadOptions): Promise<SourceLayer> {
  const layers = await layersOf(files, options);
  expect(layers).toHaveLength(1);
  return layers[0];
}

export async function refusalOf(files: Files, options?: ReadOptions): Promise<string> {
  const { layers, failures } = await readFiles(inputs(files), options);
  expect([layers.length, failures.length]).toEqual([0, 1]);
  return failures[0].message;
}

export const gridOf = (layer: SourceLayer): string[][] => [layer.columns, ...layer.rows.map((row) => row.cells)];

export const notesOf = (layer: SourceLayer): string =>
  layer.notes.map(({ kind, message, rows }) => `${kind} [${rows}] ${message}`).join('\n');

/** Trimmed text, full of the marks that formats use for themselves. */
export const awkwardText = fc
  .array(fc.constantFrom(...'ab 07,;|"\'<>&=+-@\\{}[]é€\n\t', '🚒', '_x0041_', ']]>'), { maxLength: 8 })
  .map((marks) => marks.join('').trim());

export const lonLat = fc
  .tuple(fc.integer({ min: -77e6, max: -76e6 }), fc.integer({ min: 40e6, max: 41e6 }))
  .map((units) => units.map((unit) => unit / 1e6));

/** Anticlockwise. */
export const square = (x: number, y: number, side: number): number[][] => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];

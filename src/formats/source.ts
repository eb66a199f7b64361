import type { Geometry } from 'geojson';

/** A file as the user gave it. The name may hold folders, separated by `/`. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** Something that reading or converting did, or that the user should know. Like notes are merged, with their rows. */
export interface Note {
  kind: 'repaired' | 'skipped' | 'assumed' | 'warning';
  /** A whole sentence that does not name the file, and suits any number of rows. */
  message: string;
  /** The `at` of every row that it concerns. Empty when it concerns the whole layer. */
  rows: number[];
}

export interface SourceRow {
  /** The row's number as a spreadsheet shows it, or the feature's number from 1. */
  at: number;
  /** One for each column, trimmed, and '' when blank. Everything is text, so that `05` stays `05`. */
  cells: string[];
  /** Two-dimensional, in the layer's own coordinates. */
  geometry: Geometry | null;
}

/** One table or map layer of a file, before anything is known of what it means. */
export interface SourceLayer {
  /** With the archive in front when it came from one: `county.zip/roads.shp`. */
  file: string;
  /** The sheet or layer, or else the file's name without folder and ending. */
  name: string;
  format: string;
  /** What `at` counts, for messages. */
  rowNoun: 'row' | 'feature';
  /** Unique and never blank. */
  columns: string[];
  rows: SourceRow[];
  /** The commonest kind of geometry, or null for a plain table. */
  shape: 'point' | 'line' | 'area' | null;
  /** The coordinate system that the file states or its format implies, as `EPSG:N` or WKT; else null. */
  crs: string | null;
  /** For each column with a coded-value domain, what the file says that its codes mean. */
  domains?: Record<string, Record<string, string>>;
  /** The longer names that the file gives some of its columns. */
  aliases?: Record<string, string>;
  /** For text without separators: where its columns were taken to start, and its first lines to check that against. */
  fixedWidth?: { starts: number[]; lines: string[] };
  notes: Note[];
}

export type { Gdal, LoadGdal } from './gdal-api';

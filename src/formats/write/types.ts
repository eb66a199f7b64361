import type { Geometry } from 'geojson';
import type { LoadGdal } from '../source';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'geojson', 'kml', 'shapefile'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** An id must be a string, so that it is written as text. Null is blank. */
export type Cell = string | number | null;

export interface OutputRow {
  /** One for each column. */
  cells: readonly Cell[];
  /** In WGS84. CSV and XLSX get it as further columns: `lon` and `lat` (or `x` and `y`) for points, else `wkt`. */
  geometry?: Geometry | null;
}

export interface OutputTable {
  /** Names the file, and the sheet or layer. */
  name: string;
  columns: readonly string[];
  rows: readonly OutputRow[];
  /** What the data's licence requires the file to say of its source. */
  credit?: string;
}

export interface WriteOptions {
  /** `EPSG:N` or WKT. WGS84 when blank. */
  crs?: string;
  /** Needed for a shapefile. */
  loadGdal?: LoadGdal;
}

export interface OutputFile {
  name: string;
  mediaType: string;
  bytes: Uint8Array;
  /** What the format could not hold as it was, in whole sentences. */
  notes: string[];
}

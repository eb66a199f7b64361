import type { LoadGdal } from '../gdal-api';

export interface ReadOptions {
  loadGdal?: LoadGdal;
  /** `share` runs from 0 to 1. */
  onProgress?: (message: string, share: number) => void;
  /** By file name, for fixed-width text: where each column starts, counting from 0. */
  columnStarts?: Record<string, number[]>;
  /** By file name. It overrides detection. */
  encodings?: Record<string, string>;
}

/** The options as they apply to one file. */
export interface FileOptions {
  loadGdal?: LoadGdal;
  columnStarts?: number[];
  encoding?: string;
  /** Tells what share of this file has been read. */
  progress: (share: number) => void;
}

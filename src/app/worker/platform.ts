import highsUrl from 'highs/runtime?url';
import type { Platform } from '../../engine/workbench';
import { startDuckDb } from './duckdb';
import { loadGdal } from './gdal';

export const BROWSER: Platform = {
  startDuckDb,
  loadGdal,
  loadHighs: async () => (await import('highs')).default({ locateFile: () => highsUrl }),
};

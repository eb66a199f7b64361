import highsUrl from 'highs/runtime?url';
import type { Platform } from '../../engine/workbench';
import { duckDbFrom } from './duckdb';
import { compileDuckDb } from './duckdb-module';
import { loadGdal } from './gdal';

export const BROWSER: Platform = {
  startDuckDb: duckDbFrom(compileDuckDb),
  loadGdal,
  loadHighs: async () => (await import('highs')).default({ locateFile: () => highsUrl }),
};

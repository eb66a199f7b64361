import type { Platform } from '../../engine/workbench';
import { startDuckDb } from './duckdb';
import { loadGdal } from './gdal';

export const NODE: Platform = { startDuckDb, loadGdal, loadHighs: async () => (await import('highs')).default() };

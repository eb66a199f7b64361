// Work of no known length. It needs no plan, so the app runs it in a worker of its own that can be stopped.
import { chooseSites, type SiteChoice, type SitingModel } from '../analysis/siting/choose';
import { placeResult, plainCell, waysToPlace, type FindShapes } from '../analysis/sql/result-places';
import type { SqlResult } from '../analysis/sql/sandbox';
import type { ExportFormat, OutputFile } from '../formats/write/types';
import { writeTable } from '../formats/write/write-table';
import { InputError } from '../plan/errors';
import { Solver } from '../solver/solver';
import type { Platform } from './workbench';

export { Sandbox } from '../analysis/sql/sandbox';

export async function solveSiting({ loadHighs }: Platform, model: SitingModel): Promise<SiteChoice> {
  return chooseSites(await Solver.open(loadHighs), model);
}

/** A map format gets each row's shape by `placedBy`, or else by the most exact way that the columns allow. */
export async function exportResult(
  { loadGdal }: Platform,
  result: SqlResult,
  format: ExportFormat,
  findShapes: FindShapes,
  credit = '',
  placedBy = waysToPlace(result.columns).at(0),
): Promise<OutputFile> {
  const isTable = format === 'csv' || format === 'xlsx';
  if (!isTable && !placedBy) {
    throw new InputError('A map file needs the columns lon and lat, or a column named box, station or road.');
  }
  const shapes = isTable || !placedBy ? [] : await placeResult(result, placedBy, findShapes);
  const rows = result.rows.map((row, i) => ({ cells: row.map(plainCell), geometry: shapes[i] }));
  return writeTable({ name: 'Query result', columns: result.columns, rows, credit }, format, { loadGdal });
}

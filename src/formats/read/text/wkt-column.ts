import { WGS84 } from '../../geometry';
import { checkRoadCount } from '../../limits';
import type { Notes } from '../../notes';
import type { SourceLayer } from '../../source';
import { cleanGeometry } from '../clean-geometry';
import { commonestShape, fitsDegrees } from '../layer';
import { parseWkt, WKT_START } from './wkt';

/** Turns a column of well-known text, whatever its name, into the rows' geometry. */
export function withWktGeometry(layer: SourceLayer, notes: Notes): SourceLayer {
  const firstValue = (column: number): string => layer.rows.find((row) => row.cells[column])?.cells[column] ?? '';
  const column = layer.columns.findIndex((_, index) => WKT_START.test(firstValue(index)));
  if (column < 0) return layer;

  // An Excel cell holds 32,767 characters, so a long outline runs on into `wkt_2`, `wkt_3` and so on.
  let span = 1;
  while (layer.columns[column + span] === `${layer.columns[column]}_${span + 1}`) span++;
  const srid = WKT_START.exec(firstValue(column))?.[1];
  let lineCount = 0;
  const rows = layer.rows.map(({ at, cells }) => {
    const text = cells.slice(column, column + span).join('');
    const geometry = text ? cleanGeometry(parseWkt(text), at, notes) : null;
    if (geometry?.type.endsWith('LineString')) checkRoadCount(++lineCount);
    return { at, cells: cells.toSpliced(column, span), geometry };
  });
  const crs = srid ? `EPSG:${srid}` : fitsDegrees(rows) ? WGS84 : null;
  return { ...layer, columns: layer.columns.toSpliced(column, span), rows, shape: commonestShape(rows), crs };
}

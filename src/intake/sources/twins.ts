import type { Position } from 'geojson';
import type { SourceLayer, SourceRow } from '../../formats/source';
import { onGrid } from '../../geo/position-numbers';
import { withColumn, withNote } from './amend';
import { indexOfHeading } from './layout';

const RANGES = ['LFROMHN', 'LTOHN', 'RFROMHN', 'RTOHN', 'ZIPL', 'ZIPR'];

const samePlace = (a: Position, b: Position): boolean => onGrid(a[0]) === onGrid(b[0]) && onGrid(a[1]) === onGrid(b[1]);
const sumOfEnds = (line: Position[], axis: number): number =>
  onGrid(line[0][axis]) + onGrid(line[line.length - 1][axis]);
const lineOf = ({ geometry }: SourceRow): Position[] => (geometry?.type === 'LineString' ? geometry.coordinates : []);

/** The rows in groups that have one line and are `alike`, which is told whether they are drawn the same way round. */
export function twinsOf(
  rows: readonly SourceRow[],
  alike: (a: SourceRow, b: SourceRow, sameWay: boolean) => boolean,
): SourceRow[][] {
  const groups: SourceRow[][] = [];
  const byEnds = new Map<number, SourceRow[][]>();
  for (const row of rows) {
    const line = lineOf(row);
    const last = line.length - 1;
    // Any number will do that is the same from both ends, and seldom the same for two lines.
    const key = last < 0 ? NaN : sumOfEnds(line, 0) * Math.PI + sumOfEnds(line, 1);
    const near = last < 0 ? [] : (byEnds.get(key) ?? []);
    const group = near.find(([first]) => {
      const other = lineOf(first);
      if (other.length !== line.length) return false;
      if (line.every((position, i) => samePlace(position, other[i]))) return alike(first, row, true);
      return line.every((position, i) => samePlace(position, other[last - i])) && alike(first, row, false);
    });
    if (group) group.push(row);
    else {
      groups.push([row]);
      near.push(groups[groups.length - 1]);
      byEnds.set(key, near);
    }
  }
  return groups;
}

/** TIGER draws a road once for each of its names. The name on the street signs (route type M) comes first. */
export function mergeCensusTwins(given: SourceLayer): SourceLayer {
  const layer = withColumn(given, 'ALIASES', () => '');
  const [name, routeType, mtfcc, aliases] = ['FULLNAME', 'RTTYP', 'MTFCC', 'ALIASES'].map((heading) =>
    indexOfHeading(layer, heading),
  );
  const ranges = RANGES.map((heading) => indexOfHeading(layer, heading)).filter((index) => index >= 0);
  const groups = twinsOf(layer.rows, (a, b, sameWay) =>
    ranges.every((index) => sameWay && a.cells[index] === b.cells[index]),
  );
  const merged: number[] = [];
  const rows = groups.map((group): SourceRow => {
    if (group.length === 1) return group[0];
    const named = group.filter(({ cells }) => cells[name]);
    const main = named.find(({ cells }) => cells[routeType] === 'M') ?? named[0] ?? group[0];
    const cells = [...main.cells];
    const names = new Set(named.flatMap((row) => [row.cells[name], ...row.cells[aliases].split(';')]));
    cells[aliases] = [...names].filter((other) => other && other !== cells[name]).join(';');
    // The lowest code is the biggest road: a street that runs along a freeway for a while is a freeway there.
    if (mtfcc >= 0) cells[mtfcc] = group.flatMap((row) => row.cells[mtfcc] || []).sort()[0] ?? '';
    for (const row of group) if (row !== main) merged.push(row.at);
    return { ...main, cells };
  });
  const message = 'Roads that are drawn once for each of their names were made one, with the other names as aliases.';
  return merged.length > 0 ? withNote({ ...layer, rows }, 'repaired', message, merged) : layer;
}

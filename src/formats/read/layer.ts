import { positionsOf, shapeOf, type Shape } from '../geometry';
import { checkRoadCount, checkRowCount } from '../limits';
import { Notes } from '../notes';
import type { SourceLayer, SourceRow } from '../source';
import { cellOf, columnNames } from './cells';
import { cleanGeometry } from './clean-geometry';

export type LayerOrigin = Pick<SourceLayer, 'file' | 'name' | 'format'>;

/** Gathers features, whose properties may differ from one to the next, into a layer. */
export class FeatureLayer {
  readonly rows: SourceRow[] = [];
  private readonly indexOf = new Map<string, number>();
  private lineCount = 0;

  constructor(
    columns: readonly string[] = [],
    readonly notes = new Notes(),
  ) {
    for (const column of columns) this.column(column);
  }

  add(at: number, properties: object | null | undefined, rawGeometry: unknown): void {
    const cells = new Array<string>(this.indexOf.size).fill('');
    for (const [name, value] of Object.entries(properties ?? {})) cells[this.column(name)] = cellOf(value);
    const geometry = cleanGeometry(rawGeometry, at, this.notes);
    if (geometry?.type.endsWith('LineString')) checkRoadCount(++this.lineCount);
    checkRowCount(this.rows.push({ at, cells, geometry }));
  }

  /** `declaredShape` stands for a layer with no geometry to judge by. */
  finish(origin: LayerOrigin, crs: string | null, declaredShape: Shape | null = null): SourceLayer {
    const columns = columnNames([...this.indexOf.keys()], this.notes);
    for (const { cells } of this.rows) while (cells.length < columns.length) cells.push('');
    const shape = commonestShape(this.rows) ?? declaredShape;
    return { ...origin, rowNoun: 'feature', columns, rows: this.rows, shape, crs, notes: this.notes.list() };
  }

  private column(name: string): number {
    const index = this.indexOf.get(name) ?? this.indexOf.size;
    if (index === this.indexOf.size) this.indexOf.set(name, index);
    return index;
  }
}

export function commonestShape(rows: readonly SourceRow[]): Shape | null {
  const counts = { area: 0, line: 0, point: 0 };
  for (const { geometry } of rows) {
    const shape = shapeOf(geometry);
    if (shape) counts[shape]++;
  }
  const most = Math.max(counts.area, counts.line, counts.point);
  return most === 0 ? null : ((['area', 'line', 'point'] as const).find((shape) => counts[shape] === most) ?? null);
}

/** Whether most of a sample could be degrees, so that one stray feature does not decide for its layer. */
export function fitsDegrees(rows: readonly SourceRow[]): boolean {
  const placed = rows.filter((row) => row.geometry);
  let lead = 0;
  for (let i = 0; i < placed.length; i += Math.ceil(placed.length / 500)) {
    lead += positionsOf(placed[i].geometry).every(([x, y]) => Math.abs(x) <= 360 && Math.abs(y) <= 180) ? 1 : -1;
  }
  return lead >= 0;
}

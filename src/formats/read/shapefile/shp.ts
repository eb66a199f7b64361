import type { Geometry, Position } from 'geojson';
import { InputError } from '../../../plan/errors';
import { formatCount } from '../../../plan/words';
import { viewOf } from '../../bytes';
import { geometryOf, type Shape } from '../../geometry';
import { checkRoadCount, checkRowCount } from '../../limits';
import { polygonsOf } from '../rings';

const HEADER_BYTES = 100;
const FILE_CODE = 9994;
const MULTIPATCH = 31;
/** By the last digit of a shape type. Its tens say that heights or measures follow, which are not read. */
const [POINT, LINE, AREA, MULTIPOINT] = [1, 3, 5, 8];
const SHAPES: Record<number, Shape> = { [POINT]: 'point', [LINE]: 'line', [AREA]: 'area', [MULTIPOINT]: 'point' };

export interface Shp {
  shape: Shape | null;
  count: number;
  /** An object with no type stands for a damaged record. */
  geometryAt: (index: number) => Geometry | object | null;
}

/** The index is followed when there is one, since a shapefile edited in place has dead records between the live. */
export function openShp(bytes: Uint8Array, index?: Uint8Array): Shp {
  const view = viewOf(bytes);
  if (bytes.length < HEADER_BYTES || view.getInt32(0) !== FILE_CODE) {
    throw new InputError('It does not start as a shapefile does: it is damaged. Export or copy it again.');
  }
  const type = view.getInt32(32, true);
  if (type === MULTIPATCH) throw new InputError('It holds 3D surfaces (multipatches). Export them as polygons.');
  const shape = SHAPES[type % 10] ?? null;
  const checkCount = shape === 'line' ? checkRoadCount : checkRowCount;
  const starts = index && index.length >= HEADER_BYTES ? indexedStarts(index, checkCount) : walk(view, checkCount);
  return { shape, count: starts.length, geometryAt: (record) => readRecord(view, starts[record], record) };
}

function indexedStarts(index: Uint8Array, checkCount: (count: number) => void): number[] {
  const view = viewOf(index);
  const length = Math.floor((index.length - HEADER_BYTES) / 8);
  checkCount(length);
  if (view.getUint32(24) * 2 > index.length) {
    throw new InputError('Its .shx file was cut short. Copy it again, or load the other parts without it.');
  }
  return Array.from({ length }, (_, record) => view.getUint32(HEADER_BYTES + record * 8) * 2);
}

function walk(view: DataView, checkCount: (count: number) => void): number[] {
  const starts: number[] = [];
  const end = view.getUint32(24) * 2;
  for (let at = HEADER_BYTES; at < end; at += 8 + view.getUint32(at + 4) * 2) {
    if (at + 8 > view.byteLength) throw cutShort(starts.length);
    checkCount(starts.push(at));
  }
  return starts;
}

function readRecord(file: DataView, start: number, record: number): Geometry | object | null {
  if (start === 0) return null;
  if (start + 8 > file.byteLength) throw cutShort(record);
  const length = file.getUint32(start + 4) * 2;
  if (start + 8 + length > file.byteLength) throw cutShort(record);
  try {
    return length === 0 ? null : readShape(new DataView(file.buffer, file.byteOffset + start + 8, length));
  } catch (error) {
    if (error instanceof RangeError) return {};
    throw error;
  }
}

function readShape(view: DataView): Geometry | object | null {
  const u32 = (at: number): number => view.getUint32(at, true);
  const points = (at: number, count: number): Position[] => {
    const found: Position[] = [];
    for (let i = at; i < at + count * 16; i += 16) found.push([view.getFloat64(i, true), view.getFloat64(i + 8, true)]);
    return found;
  };
  const type = u32(0);
  if (type === 0) return null;
  // ArcGIS writes an empty point as the lowest number there is.
  if (type % 10 === POINT) return geometryOf({ point: points(4, 1).filter(([x]) => Math.abs(x) < 1e38) });
  if (type % 10 === MULTIPOINT) return geometryOf({ point: points(40, u32(36)) });
  if (type % 10 !== LINE && type % 10 !== AREA) return {};

  const [partCount, pointCount] = [u32(36), u32(40)];
  const parts: Position[][] = [];
  for (let part = 0; part < partCount; part++) {
    const [from, to] = [u32(44 + part * 4), part + 1 < partCount ? u32(48 + part * 4) : pointCount];
    if (to < from) return {};
    if (to > from) parts.push(points(44 + partCount * 4 + from * 16, to - from));
  }
  return geometryOf(type % 10 === LINE ? { line: parts } : { area: polygonsOf(parts) });
}

function cutShort(record: number): InputError {
  return new InputError(
    `It ends within feature ${formatCount(record + 1)}: it was cut short. Export or copy it again.`,
  );
}

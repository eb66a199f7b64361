import type { Position } from 'geojson';
import profile from '../../../../data/sources/openstreetmap.json' with { type: 'json' };
import type { Tags } from './elements';
import { admitsEngines } from './tags';

export const BARRIER_NOTE = 'A few feet of road at a fixed barrier, such as a bollard or block, were marked closed.';

/** How much road is closed on each side, in degrees and in feet or metres. It is more than the 3 ft that ends jump. */
const REACH = { degrees: 3e-5, grid: 6 };

/** A gate is no fixed barrier, and nor is a bollard that a crew can lower. */
export function isFixedBarrier(tags: Tags): boolean {
  if (!profile.fixedBarriers.includes(tags.barrier ?? '')) return false;
  return !(admitsEngines(tags) ?? /removable|foldable|rising|flexible/.test(tags.bollard ?? ''));
}

/** Only a stub on each side of a barrier is barred, so that the houses up to it are still reached from their own side. */
export function cutAtBarriers(
  line: Position[],
  isBarrier: (position: Position) => boolean,
  inDegrees: boolean,
): { line: Position[]; isBarred: boolean }[] {
  if (!line.some(isBarrier)) return [{ line, isBarred: false }];
  const beside = ([x, y]: Position, [toX, toY]: Position): Position => {
    const share = Math.min(0.45, (inDegrees ? REACH.degrees : REACH.grid) / Math.hypot(toX - x, toY - y));
    return [x + (toX - x) * share, y + (toY - y) * share].map((value) => Number(value.toFixed(7)));
  };
  const pieces = [{ line: [] as Position[], isBarred: false }];
  line.forEach((position, i) => {
    const open = pieces[pieces.length - 1].line;
    if (!isBarrier(position)) return void open.push(position);
    const before = i > 0 ? [beside(position, line[i - 1])] : [];
    const after = i + 1 < line.length ? [beside(position, line[i + 1])] : [];
    open.push(...before);
    pieces.push({ line: [...before, position, ...after], isBarred: true }, { line: [...after], isBarred: false });
  });
  return pieces.filter((piece) => piece.line.length > 1);
}

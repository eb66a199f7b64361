import { boxesOf, requireBox, type PlacedBox } from '../../county/boxes';
import type { Recut } from '../../geo/fabric/recut';
import { isSamePoint } from '../../geo/fabric/weld';
import type { Line } from '../../geo/types';
import { InputError } from '../../plan/errors';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';

export function requireAreaBox(plan: Plan, name: string): PlacedBox {
  const box = requireBox(boxesOf(plan), name);
  if (box.kind === 'area') return box;
  throw new InputError(`Box ${box.id} is a special box, which is a site and has no borders. Choose an area box.`);
}

export function closedRing(points: Line): Line {
  if (new Set(points.map(String)).size < 3) throw new InputError('Nothing changed. Draw right round some land.');
  return isSamePoint(points[0], points[points.length - 1]) ? points : [...points, points[0]];
}

/** Refuses a gesture that moved nothing, and says what to try. */
export function requireMove(cut: Recut | null, advice: string): Recut {
  if (!cut || cut.areas.size === 0) throw new InputError(`Nothing changed. ${advice}`);
  return cut;
}

/** "box 7", "boxes 7 and 8". */
export function boxWords(ids: Iterable<string>, most = 4): string {
  const sorted = [...ids].sort(compareIds);
  return `${sorted.length === 1 ? 'box' : 'boxes'} ${listed(sorted, most)}`;
}

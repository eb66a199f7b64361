import { wholeFinder } from '../../geo/line-parts';
import { groupBy } from '../../plan/group';
import { positionOf } from '../../plan/position';
import { sameValue } from '../../plan/same';
import type { Road, Station } from '../../plan/types';
import { positionOfHome, type Homes } from './homes';
import type { ChangedSubject } from './relistings';
import type { PlaceGroup, Places, Shift } from './types';

/** More dots than this look no different, and only slow the map. */
const MOST_POINTS = 20_000;

/** `moved` and `shifted` are the homes of each move and of each shift. */
export function addressPlaces(
  homes: Homes,
  moved: readonly number[][],
  shifted: readonly number[][],
  shifts: readonly Shift[],
): PlaceGroup[] {
  const [moveOf, shiftOf] = [moved, shifted].map((groups) => {
    const groupOf = new Int32Array(homes.all.length).fill(-1);
    groups.forEach((members, group) => members.forEach((home) => (groupOf[home] = group)));
    return groupOf;
  });
  const affected = [...moved.flat(), ...shifted.flat().filter((home) => moveOf[home] < 0)];
  const step = Math.ceil(affected.length / MOST_POINTS);
  return [...groupBy(affected, (home) => (moveOf[home] + 1) * (shifts.length + 1) + shiftOf[home]).values()].map(
    (own) => ({
      effect: shifts[shiftOf[own[0]]]?.effect ?? 'same',
      move: moveOf[own[0]],
      shift: shiftOf[own[0]],
      points: own.filter((_, i) => i % step === 0).map((home) => positionOfHome(homes.all[home])),
    }),
  );
}

export function stationPlaces(subjects: readonly ChangedSubject[]): Places['stations'] {
  return subjects.flatMap((subject) => {
    if (subject.role !== 'stations') return [];
    const rows = [subject.before[0], subject.after[0]] as unknown as (Station | undefined)[];
    const [before, after] = rows.map((row) => (row ? positionOf(row.lon, row.lat) : null));
    return sameValue(before, after) ? [] : [{ station: (rows[0] ?? rows[1])?.station ?? '', before, after }];
  });
}

interface RoadPlace {
  kind: Places['roads'][number]['kind'];
  rows: Road[];
}

function roadKind(before: Road[], after: Road[]): RoadPlace['kind'] {
  // Closing part of a segment cuts it into new rows.
  if (before.length === 0 && after.some((road) => road.closed_to.length > 0)) return 'closed';
  if (before.length === 0 || after.length === 0) return after.length > 0 ? 'added' : 'removed';
  return after.some(
    (road, i) =>
      road.closed_to.some((fn) => !before[i]?.closed_to.includes(fn)) ||
      (road.status !== 'open' && before[i]?.status === 'open'),
  )
    ? 'closed'
    : 'changed';
}

/** A road that was cut into parts is gone from the table, and its parts are new to it, but none is news on the map. */
function withoutSplits(roads: RoadPlace[]): RoadPlace[] {
  const removed = roads.filter(({ kind }) => kind === 'removed');
  if (removed.length === 0 || roads.length > MOST_POINTS) return roads;
  const wholesOf = wholeFinder(removed, ({ rows }) => rows.map(({ line }) => line));
  const parts = roads.filter(({ kind }) => kind === 'added' || kind === 'closed');
  const split = parts.flatMap((part) =>
    wholesOf(part.rows[0].line).flatMap((whole) => (part.kind === 'added' ? [whole, part] : whole)),
  );
  const hidden = new Set(split);
  return roads.filter((one) => !hidden.has(one));
}

export function roadPlaces(subjects: readonly ChangedSubject[]): Places['roads'] {
  const roads = subjects.flatMap((subject): RoadPlace[] => {
    const [before, after] = [subject.before, subject.after] as unknown as Road[][];
    return subject.role === 'roads' ? [{ kind: roadKind(before, after), rows: after.length > 0 ? after : before }] : [];
  });
  return [...groupBy(withoutSplits(roads), (road) => road.kind)].map(([kind, own]) => ({
    kind,
    lines: own.slice(0, MOST_POINTS).flatMap(({ rows }) => rows.map((road) => road.line)),
  }));
}

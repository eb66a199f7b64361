import { Fabric } from '../../geo/fabric/patch';
import { giveRegions } from '../../geo/fabric/recut';
import { isSliver } from '../../geo/fabric/size';
import type { Overlay } from '../../geo/overlay';
import type { Area } from '../../geo/types';
import type { GuideRow } from '../types';
import { rangesMeet, withProposedColumns, type Item } from './merge';
import { rowsNotIn } from './same';
import { bySubject } from './subjects';
import { groundOf, movesBorder } from './ties';
import type { Row } from './types';

// What "use the proposal's" means. It overrules the plan only where the proposal changed something.

/** What is left of a guide row without another's numbers. */
function withoutNumbers(row: Row, other: Row): Row[] {
  if (!rangesMeet(row, other)) return [row];
  const [own, taken] = [row, other] as unknown as GuideRow[];
  const otherSide = own.parity === 'B' && taken.parity !== 'B' ? (taken.parity === 'O' ? 'E' : 'O') : null;
  const parts = [
    { ...own, high: taken.low - 1 },
    ...(otherSide
      ? [{ ...own, low: Math.max(own.low, taken.low), high: Math.min(own.high, taken.high), parity: otherSide }]
      : []),
    { ...own, low: taken.high + 1 },
  ];
  return parts.flatMap((part) => {
    const off = (number: number): number => Number(part.parity !== 'B' && number % 2 !== Number(part.parity === 'O'));
    const [low, high] = [part.low + off(part.low), part.high - off(part.high)];
    return low <= high ? [{ ...part, low, high }] : [];
  });
}

function overruleStreet({ before, after, now }: Item): Row[] {
  const made = rowsNotIn(after, before);
  const left = [...rowsNotIn(before, after), ...made].reduce(
    (rows: readonly Row[], taken) => rows.flatMap((row) => withoutNumbers(row, taken)),
    now,
  );
  return [...left, ...made];
}

export function overruledRows(item: Item): readonly Row[] {
  const { role, before, after, now, merged } = item;
  if (merged) return merged;
  if (role === 'guide') return overruleStreet(item);
  const isOneRow = [before, after, now].every((rows) => rows.length === 1);
  return isOneRow ? [withProposedColumns(before[0], after[0], now[0])] : after;
}

/**
 * The new ground of each box that changes when the proposal's border moves are made again on the plan's boxes as they
 * now are. Taking the proposal's outlines instead would undo the county's own moves on one side only, and leave overlaps.
 */
export function overruledGround(overlay: Overlay, boxes: readonly Row[], items: readonly Item[]): Map<string, Area> {
  const moving = items.filter(movesBorder);
  const less = (a: Area, b: Area): Area =>
    (a.length > 0 && b.length > 0 ? overlay.difference(a, b) : a).filter((rings) => !isSliver(rings));
  const gains = moving.map(({ key, before, after }): [string, Area] => [key, less(groundOf(after), groundOf(before))]);
  const present = new Map([...bySubject('boxes', boxes)].map(([box, rows]) => [box, groundOf(rows)]));
  const regions = new Map(gains.filter(([, area]) => area.length > 0));
  const { areas } = giveRegions(new Fabric(overlay, present), regions, { takesUnowned: true });
  const kept = moving.flatMap(({ after }) => groundOf(after));
  for (const { key, before } of moving) {
    const ground = areas.get(key) ?? present.get(key) ?? [];
    const givenUp = less(groundOf(before), kept);
    areas.set(key, givenUp.length > 0 ? less(ground, givenUp) : ground);
  }
  return areas;
}

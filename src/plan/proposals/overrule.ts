import { areaHolds, centreOf } from '../../geo/area';
import { Fabric } from '../../geo/fabric/patch';
import { giveRegions } from '../../geo/fabric/recut';
import { isSliver, squareMiles } from '../../geo/fabric/size';
import type { Overlay } from '../../geo/overlay';
import type { Area } from '../../geo/types';
import { least } from '../group';
import { rowsNotIn, sameValue } from '../same';
import type { GuideRow, Row } from '../types';
import { areaOfItem, movesBorder } from './half-made-moves';
import type { Item } from './item';
import { isOneRow, rangesMeet, withProposedColumns } from './merge';
import { bySubject, subjectKey, subjectTitle } from './subjects';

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

/** Two people who each split a box are offered the same free number. */
function isNumberTaken({ key, before, after, now }: Item): boolean {
  const [own, theirs] = [after, now.filter((row) => before.length === 0 || row.box !== key)].map(areaOfItem);
  return own.length > 0 && theirs.length > 0 && !areaHolds(own, centreOf(theirs)) && !areaHolds(theirs, centreOf(own));
}

/**
 * Why the proposal's version cannot be used, or ''. A road that is gone has most likely been drawn anew, and a closed
 * copy would leave the new one open. The land of a box that is gone is in another.
 */
export function obstacleTo(item: Item): string {
  const { role, key, before, after, now, merged } = item;
  if (merged) return '';
  if (role === 'boxes' && isNumberTaken(item)) return `The plan has since made another box ${after[0].box}.`;
  const isGone = before.length > 0 && !now.some((row) => subjectKey(role, row) === key);
  return isGone && (role === 'roads' || (role === 'boxes' && !movesBorder(item)))
    ? `${subjectTitle(role, before[0])} is no longer in the plan as the proposal knew it.`
    : '';
}

export function overruledRows(item: Item): readonly Row[] {
  const { role, before, after, now, merged } = item;
  if (merged) return merged;
  if (role === 'guide') return overruleStreet(item);
  // However many rows a box has, their outlines stay the plan's unless the proposal moved them.
  const byColumn = isOneRow(item) || (role === 'boxes' && !movesBorder(item));
  const changed = Math.max(
    0,
    before.findIndex((row, i) => !sameValue(row, after[i])),
  );
  const [was, wanted] = [before[changed], after[changed]];
  return byColumn ? now.flatMap((row) => withProposedColumns(was, wanted ?? was, row)) : after;
}

const sizeOf = (area: Area): number => area.reduce((sum, rings) => sum + squareMiles(rings), 0);

/**
 * The new land of each box that changes when the proposal's border moves are made again on the plan's boxes as they
 * now are. Taking the proposal's outlines instead would undo the county's own moves on one side only, and leave overlaps.
 */
export function overruledArea(overlay: Overlay, boxes: readonly Row[], items: readonly Item[]): Map<string, Area> {
  const moving = items.filter(movesBorder);
  const less = (a: Area, b: Area): Area =>
    (a.length > 0 && b.length > 0 ? overlay.difference(a, b) : a).filter((rings) => !isSliver(rings));
  const gains = moving.map(({ key, before, after }): [string, Area] => [
    key,
    less(areaOfItem(after), areaOfItem(before)),
  ]);
  const present = new Map([...bySubject('boxes', boxes)].map(([box, rows]) => [box, areaOfItem(rows)]));
  const regions = new Map(gains.filter(([, area]) => area.length > 0));
  // What the plan has since added to a box that the proposal removes goes with the most of it.
  for (const { before, after, now } of moving) {
    const added = after.length === 0 && regions.size > 0 ? less(areaOfItem(now), areaOfItem(before)) : [];
    if (added.length === 0) continue;
    const [heir, gained] = least([...regions], ([, area]) => sizeOf(less(areaOfItem(before), area)));
    if (overlay.intersection(areaOfItem(before), gained).some((rings) => !isSliver(rings)))
      regions.set(heir, [...gained, ...added]);
  }
  const { areas } = giveRegions(new Fabric(overlay, present), regions, { takesUnowned: true });
  const kept = moving.flatMap(({ after }) => areaOfItem(after));
  for (const { key, before } of moving) {
    const area = areas.get(key) ?? present.get(key) ?? [];
    const givenUp = less(areaOfItem(before), kept);
    areas.set(key, givenUp.length > 0 ? less(area, givenUp) : area);
  }
  return areas;
}

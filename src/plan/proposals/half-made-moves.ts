import { areaBounds } from '../../geo/area';
import { boundsMeet } from '../../geo/fabric/bounds';
import type { Area, Bounds } from '../../geo/types';
import { sameValue } from '../same';
import type { Row } from '../types';
import type { Item } from './item';

export const areaOfItem = (rows: readonly Row[]): Area => rows.flatMap((row) => row.area as Area);

export function movesBorder({ role, before, after }: Item): boolean {
  return role === 'boxes' && !sameValue(areaOfItem(before), areaOfItem(after));
}

/** Of all the land that a box has had, has, or is to have. */
export const reachOf = ({ before, after, now }: Item): Bounds => areaBounds(areaOfItem([...before, ...after, ...now]));

const isInPlan = ({ after, now }: Item): boolean => sameValue(areaOfItem(after), areaOfItem(now));

/**
 * A box that has already lost what the proposal takes from it, beside one that has yet to gain it, lost it to some
 * third box. That is a conflict, though the plan and the proposal agree on its outline.
 */
export function withHalfMadeMoves(items: readonly Item[]): readonly Item[] {
  const moving = items.filter(movesBorder);
  const made = new Set(moving.filter(isInPlan));
  if (made.size === 0) return items;
  const pending = moving.filter((item) => !made.has(item)).map(reachOf);
  return items.map((item) => {
    const own = made.has(item) && reachOf(item);
    return own && pending.some((other) => boundsMeet(own, other)) ? { ...item, merged: null } : item;
  });
}

import { boxesOf } from '../../county/boxes';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { printedResponses } from '../cards/printed';
import { leadingComparison } from '../compare/compare-plans';
import type { BoxResponse } from '../dispatch/by-box';

const whoGoes = (response: BoxResponse | null): unknown =>
  response?.units.map(({ unit, function: fn, alarm, miles }) => [unit, fn, alarm, miles === null]);

/** For each box, the units that its printed card sends, at every alarm, by day and night. */
function printedUnits(db: Database, plan: Plan, ids: readonly string[]): string[] {
  const boxes = ids.flatMap((id) => boxesOf(plan).byId.get(id) ?? []);
  return printedResponses(db, plan, boxes, []).map((responses) =>
    JSON.stringify(responses.map(({ types, day, night }) => [types, whoGoes(day), whoGoes(night)])),
  );
}

/**
 * The boxes whose page in the binder is no longer right. A closed bridge reorders the foot of hundreds of run cards,
 * where no alarm ever reaches, so those are left out.
 */
export function boxesToReprint(db: Database, before: Plan, after: Plan): string[] {
  const redrawn = leadingComparison(before, after).boxes.filter(({ kind }) => kind === 'added' || kind === 'redrawn');
  const all = boxesOf(after).all.map(({ id }) => id);
  const inBoth = all.filter((id) => boxesOf(before).byId.has(id));
  const [was, now] = [before, after].map((plan) => printedUnits(db, plan, inBoth));
  const changed = new Set([...redrawn.map(({ box }) => box), ...inBoth.filter((_, i) => was[i] !== now[i])]);
  return all.filter((id) => changed.has(id));
}

import type { Edit } from '../../plan/edits';
import { groupBy } from '../../plan/group';
import { compareIds, looseKey } from '../../plan/ids';
import type { Plan, TransferRow } from '../../plan/types';

/** The units to ask, in order, to cover one function at one station. With boxes it is on their cards; without, it is the agency's own. */
export interface TransferList extends Omit<TransferRow, 'rank' | 'unit'> {
  units: string[];
}

/** What a list is for. */
export type Post = Omit<TransferList, 'units'>;

const keyOf = ({ agency, box, alarm, station, function: fn }: Post): string =>
  JSON.stringify([agency, box, alarm, station, looseKey(fn)]);

/** In the order of the table, which is the order that they are filled in. */
export function transferListsOf(plan: Plan): TransferList[] {
  return [...groupBy(plan.transfers, keyOf).values()].map((rows) => {
    const { agency, box, alarm, station, function: fn } = rows[0];
    const units = rows.toSorted((a, b) => a.rank - b.rank || compareIds(a.unit, b.unit)).map((row) => row.unit);
    return { agency, box, alarm, station, function: fn, units: [...new Set(units)] };
  });
}

export const unitsListed = (lists: readonly TransferList[], post: Post): string[] =>
  lists.find((one) => keyOf(one) === keyOf(post))?.units ?? [];

/** Puts a list in the place of the one for the same post, or at the end. */
export function withList(lists: readonly TransferList[], list: TransferList): TransferList[] {
  return [...new Map([...lists, list].map((one) => [keyOf(one), one])).values()];
}

/** Puts a list's units ahead of those that the same post's list has already. */
export function withFirst(lists: readonly TransferList[], list: TransferList): TransferList[] {
  return withList(lists, { ...list, units: [...new Set([...list.units, ...unitsListed(lists, list)])] });
}

/** A list with no units leaves no rows. */
export function listsEdit(lists: readonly TransferList[]): Edit {
  const rows = lists.flatMap(({ units, ...list }) => units.map((unit, i) => ({ ...list, rank: i + 1, unit })));
  return { kind: 'replace-table', role: 'transfers', rows };
}

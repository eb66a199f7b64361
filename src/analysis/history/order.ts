import { FEW, type CutRow } from './types';

const standing = ({ id, count }: CutRow): number => (!id ? 2 : Number(count < FEW));

/** Groups with too few to judge come after the others, so that one slow run does not head the list. */
export const slowestFirst = (rows: readonly CutRow[]): CutRow[] =>
  rows.toSorted((a, b) => standing(a) - standing(b) || (b.p90 ?? 0) - (a.p90 ?? 0));

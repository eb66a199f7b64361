import { sumOf } from '../../plan/group';

export const totalsOf = <Name extends string>(
  rows: readonly Record<Name, number>[],
  names: readonly Name[],
): Record<Name, number> =>
  Object.fromEntries(names.map((name) => [name, sumOf(rows, (row) => row[name])])) as Record<Name, number>;

export const sumOf = <Name extends string>(rows: readonly Record<Name, number>[], name: Name): number =>
  rows.reduce((sum, row) => sum + row[name], 0);

export const totalsOf = <Name extends string>(
  rows: readonly Record<Name, number>[],
  names: readonly Name[],
): Record<Name, number> => Object.fromEntries(names.map((name) => [name, sumOf(rows, name)])) as Record<Name, number>;

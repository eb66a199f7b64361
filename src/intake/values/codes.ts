/** Codes are compared without case, spaces, or the `.0` of a number column. */
export function codeOf(cell: string): string {
  const text = cell.toLowerCase().replace(/^[−–]/, '-');
  return /^[+-]?\d+([.,]0*)?$/.test(text) ? String(parseInt(text, 10)) : text.replace(/[^a-z0-9]/g, '');
}

/** Looks a cell up among lists of codes. */
export function vocabulary<Value extends string>(words: Record<Value, string>): (cell: string) => Value | null {
  const entries = Object.entries<string>(words) as [Value, string][];
  const meanings = new Map(entries.flatMap(([value, list]) => list.split(' ').map((word) => [word, value] as const)));
  return (cell) => meanings.get(cell.toLowerCase()) ?? meanings.get(codeOf(cell)) ?? null;
}

/** `NotBuilt` and `not_built` as `not built`. */
export const spaced = (text: string): string => text.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ').toLowerCase();

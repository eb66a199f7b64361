/** A name that is safe for a file on any system, and for a sheet. */
export function safeName(name: string, longest = 100): string {
  const plain = name.replace(/[\\/:*?"<>|[\]\p{C}]+/gu, '-');
  const trimmed =
    [...plain]
      .slice(0, longest)
      .join('')
      .replace(/^[\s.'-]+|[\s.']+$/g, '') || 'table';
  return /^(con|prn|aux|nul|com\d|lpt\d|history)$/i.test(trimmed) ? `${trimmed}_` : trimmed;
}

/** The name, cut to `longest`, with a number on the end if it is taken in any letter case. */
export function unusedName(name: string, taken: readonly string[], longest = Infinity): string {
  const isTaken = (wanted: string): boolean => taken.some((other) => other.toLowerCase() === wanted.toLowerCase());
  let unused = name.slice(0, longest);
  for (let copy = 2; isTaken(unused); copy++) unused = `${name.slice(0, longest - String(copy).length)}${copy}`;
  return unused;
}

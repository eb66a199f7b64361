const AS_NUMBER = /^(\d{1,6})(?:\.0+)?$/;

/**
 * A spreadsheet makes 1105 or 1105.0 of the clock time 001105, and 43015 then looks like a date. Given some of a
 * column's cells, this gives what puts the six digits back.
 */
export function clockPadder(sample: readonly string[]): (cell: string) => string {
  const hasSeconds = sample.some((cell) => /^[12]\d[0-5]\d[0-5]\d(\.0+)?$/.test(cell));
  return (cell) => (hasSeconds ? (AS_NUMBER.exec(cell)?.[1].padStart(6, '0') ?? cell) : cell);
}

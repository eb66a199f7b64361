export const LONGEST_NAME = 120;

/** A real day, written YYYY-MM-DD. */
export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && time >= 0 && new Date(time).toISOString().startsWith(text);
}

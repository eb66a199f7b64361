/** "Station 7-1" for a bare number, but "Fire Headquarters" as it is. */
export function stationLabel(id: string): string {
  return /^\d/.test(id) || id.length <= 3 ? `Station ${id}` : id;
}

/** An id without the words that every station's has: "9" for "Fire Company 9". */
export function stationShortName(id: string): string {
  return id.replace(/^((fire|station|sta|company|co|engine)\b\.?\s*)+/i, '') || id;
}

const LONGEST_BADGE = 14;
const COMMON_WORDS =
  /\b(volunteer|vol|fire|rescue|department|dept|company|co|station|incorporated|inc|and|no)\b\.?|[&#,]/gi;

/** Short enough for the map: "Hertford 2" for "Hertford Volunteer Fire Department Station 2". */
export function stationBadge(id: string): string {
  const short = stationShortName(id).replace(/^#?(\d+)( station$| - .*)?$/i, '$1');
  if (short.length <= LONGEST_BADGE) return short;
  const words = short.replace(COMMON_WORDS, ' ').trim().replace(/\s+/g, ' ') || short;
  const number = / \d+\b/.exec(words)?.[0] ?? '';
  return words.length <= LONGEST_BADGE
    ? words
    : `${words.slice(0, LONGEST_BADGE - number.length - 1).trim()}…${number}`;
}

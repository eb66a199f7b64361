const MILES_PER_KILOMETRE = 1 / 1.609344;

/** Miles an hour. Null for 0, 99 and 999, which layers write for "not known". `isMetric` is for a bare number. */
export function parseSpeed(cell: string, isMetric = false): number | null {
  const [, digits, unit = ''] = /^(\d+(?:\.\d+)?)\s*(mph|km\/?h|kph)?$/i.exec(cell) ?? [];
  const mph = Number(digits) * (/^k/i.test(unit) || (!unit && isMetric) ? MILES_PER_KILOMETRE : 1);
  return mph >= 5 && mph <= 85 ? Math.round(mph) : null;
}

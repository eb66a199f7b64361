const RUNS = /\d+|\D+/g;
const isDigits = (run: string): boolean => run.charCodeAt(0) >= 48 && run.charCodeAt(0) <= 57;
const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Natural order, `30-2` before `30-10`. It is the same on every machine, which a locale's collation is not. */
export function compareIds(a: string, b: string): number {
  const runsA = a.toLowerCase().match(RUNS) ?? [];
  const runsB = b.toLowerCase().match(RUNS) ?? [];
  for (let i = 0; i < Math.min(runsA.length, runsB.length); i++) {
    const [x, y] = [runsA[i], runsB[i]];
    const order = isDigits(x) && isDigits(y) ? Number(x) - Number(y) : compareText(x, y);
    if (order) return order;
  }
  return runsA.length - runsB.length || compareText(a, b);
}

/** ESNs compare without their leading zeros. */
export function esnKey(esn: string): string {
  return esn.trim().replace(/^0+(?=.)/, '');
}

/** For comparing a name that a user typed with one in the plan, whatever its case and spacing. */
export function looseKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toUpperCase();
}

import type { Road } from '../../plan/types';
import { codeOf, spaced, vocabulary } from './codes';

/** What a one-way code can mean. */
export type Flow = Road['oneway'] | 'closed';

const plainCode = vocabulary<Flow>({
  B: 'b both bi bd no false none tw 2w 2way x',
  FT: 'ft fromto forward with positive',
  TF: 'tf tofrom reverse reversed backward against negative',
  closed: 'closed neither nv',
});

/** What a code means whatever the others in its column. Null for `T`, `1` or `N`, which depend on them. */
export function flowStated(cell: string): Flow | null {
  const words = spaced(cell);
  if (codeOf(cell) === 'x') return null;
  const plain = plainCode(cell);
  if (plain) return plain;
  if (/\b(two|2) ?way|\bboth\b|bi ?direction|not (a )?one ?way|no restriction/.test(words)) return 'B';
  if (
    /against|opposite|revers|backward|\bto ?(to )?from\b|\btf\b|high to low|decreasing|end to (start|beg)/.test(words)
  )
    return 'TF';
  if (
    /\bfrom ?(to )?to\b|\bft\b|digiti[sz]|\bwith\b|forward|\bsame\b|\balong\b|low to high|increasing|direction of (the )?(line|arc|segment)/.test(
      words,
    )
  )
    return 'FT';
  return /\bno (travel|traffic|access|flow)|closed|neither|non ?vehic|prohibited/.test(words) ? 'closed' : null;
}

export const statesDirection = (cell: string): boolean => ['FT', 'TF'].includes(flowStated(cell) ?? '');

const usualCode = vocabulary<Road['oneway']>({ B: '0 n', FT: '1 f y yes true oneway 1way 1w ow', TF: '-1 t' });

/** What a code most often means. Only the whole column can settle it. */
export const parseOneWay = (cell: string): Flow | null =>
  flowStated(cell) ?? usualCode(cell) ?? (/^(one|1).?way/i.test(cell) ? 'FT' : null);

const COMPASS: Record<string, [east: number, north: number]> = { n: [0, 1], s: [0, -1], e: [1, 0], w: [-1, 0] };

/** The way that traffic heads, from `EB`, `North` or `One way southbound`. */
export function parseHeading(cell: string): [east: number, north: number] | null {
  const [, letters, word] =
    /^(?:one.?way\W*)?(?:([ns][ew]|[nsew])b?|(north|south|east|west) ?(?:bound)?)$/i.exec(cell) ?? [];
  const points = [...(letters ?? word?.[0] ?? '').toLowerCase()].map((letter) => COMPASS[letter]);
  return points.length ? points.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]) : null;
}

import { numberIn, sharedRange, type NumberRange } from '../../../address/ranges';
import { prefixKey } from '../../../plan/house-numbers';
import type { Boxed, Numbers } from './types';

export const NO_NUMBERS: Numbers = { odd: null, even: null };
const PARITIES = ['odd', 'even'] as const;

export function numbersIn(range: NumberRange): Numbers {
  return { odd: sharedRange(range, { ...range, parity: 'O' }), even: sharedRange(range, { ...range, parity: 'E' }) };
}

export const prefixOf = ({ odd, even }: Numbers): string => (odd ?? even)?.prefix ?? '';

/** Whether one range can take in both sets. Having no numbers goes with any prefix. */
export const countAlike = (a: Numbers, b: Numbers): boolean =>
  [a, b].some(({ odd, even }) => !odd && !even) || prefixKey(prefixOf(a)) === prefixKey(prefixOf(b));

/** From the lowest of either to the highest. */
export function spanning(a: Numbers, b: Numbers): Numbers {
  const span = (x: NumberRange | null, y: NumberRange | null): NumberRange | null =>
    x && y ? { ...x, from: Math.min(x.from, y.from), to: Math.max(x.to, y.to) } : (x ?? y);
  return { odd: span(a.odd, b.odd), even: span(a.even, b.even) };
}

/** Whether spanning two sets of numbers would take in some of a third's that neither has. */
export function liesBetween(a: Numbers, b: Numbers, other: Numbers): boolean {
  return PARITIES.some((parity) => {
    const [x, y, z] = [a[parity], b[parity], other[parity]];
    if (!x || !y || !z) return false;
    const [from, to] = [Math.min(x.to, y.to) + 2, Math.max(x.from, y.from) - 2];
    return from <= to && sharedRange({ ...x, from, to }, z) !== null;
  });
}

export function holdsNumber({ odd, even }: Numbers, number: number, prefix = ''): boolean {
  return [odd, even].some((range) => range && numberIn(range, { prefix, number }) !== null);
}

/** Infinity where there are none. */
export const lowestOf = ({ odd, even }: Numbers): number => Math.min(odd?.from ?? Infinity, even?.from ?? Infinity);

export const sameBoxes = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((box, i) => box === b[i]);

export const boxedAlike = (a: Boxed, b: Boxed): boolean => sameBoxes(a.boxes, b.boxes) && sameBoxes(a.was, b.was);

export const changesBox = ({ boxes, was }: Boxed): boolean => !sameBoxes(boxes, was);

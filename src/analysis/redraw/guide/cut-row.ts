import { guideRange, sharedRange, type NumberRange } from '../../../address/ranges';
import type { GuideRow } from '../../../plan/types';

/** Some of a guide row's numbers that are on the map, and the box that they go to. Blank leaves them as they are. */
export interface Claim extends NumberRange {
  box: string;
}

interface Start {
  number: number;
  box: string;
}

/** The numbers on one side at which the box changes. */
function startsOn(side: NumberRange, claims: readonly Claim[]): Start[] {
  const own = claims.flatMap(({ box, ...range }) => {
    const shared = sharedRange(side, range);
    return shared ? { ...shared, box } : [];
  });
  const starts: Start[] = [];
  let covered = -1;
  for (const { from, to, box } of own.sort((a, b) => a.from - b.from)) {
    if (to <= covered) continue;
    if (starts.at(-1)?.box !== box) starts.push({ number: Math.max(from, covered + 2), box });
    covered = to;
  }
  return starts;
}

function partsOf({ from, to, parity }: NumberRange, starts: readonly Start[]): Claim[] {
  const step = parity === 'B' ? 1 : 2;
  return starts.map(({ number, box }, i) => ({
    from: i === 0 ? from : number,
    to: i + 1 < starts.length ? starts[i + 1].number - step : to,
    parity,
    box,
  }));
}

/** Both sides stay in one row for as long as they change box together. */
function cutRange(range: NumberRange, claims: readonly Claim[]): Claim[] {
  if (range.parity !== 'B') return partsOf(range, startsOn(range, claims));
  const [odd, even] = (['O', 'E'] as const).map((parity) => {
    const side = sharedRange(range, { ...range, parity });
    return { side: side ?? range, starts: side ? startsOn(side, claims) : [] };
  });
  if (odd.starts.length === 0 || even.starts.length === 0) return partsOf(range, [...odd.starts, ...even.starts]);
  const together =
    odd.starts.length === even.starts.length &&
    odd.starts.every(
      ({ number, box }, i) => box === even.starts[i].box && (i === 0 || Math.abs(number - even.starts[i].number) === 1),
    );
  if (!together) return [even, odd].flatMap(({ side, starts }) => partsOf(side, starts));
  return partsOf(
    range,
    odd.starts.map(({ number, box }, i) => ({ number: Math.min(number, even.starts[i].number), box })),
  );
}

/**
 * A guide row cut wherever its box changes: the row itself when nothing does. Numbers that are not on the map go with
 * those before them, so the pieces hold exactly the numbers that the row held.
 */
export function cutRow(
  row: GuideRow,
  claims: readonly Claim[],
  valuesFor: (box: string) => Pick<GuideRow, 'box' | 'esn'>,
): GuideRow[] {
  const { prefix, from, to, parity } = guideRange(row);
  const parts = cutRange({ prefix, from: Math.min(from, to), to: Math.max(from, to), parity }, claims);
  if (parts.every((part) => !part.box)) return [row];
  return parts.map(({ from: low, to: high, parity, box }) => ({
    ...row,
    low,
    high,
    parity,
    ...(box && valuesFor(box)),
  }));
}

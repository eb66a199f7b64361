import { withCommunity } from '../../address/matching/outcome';
import { judgePosition, roadRanges, type SideRange } from '../../address/ranges';
import { planStage } from '../../county/plan-stage';
import { groupBy } from '../../plan/group';
import { prefixKey, writtenNumber } from '../../plan/house-numbers';
import type { Road } from '../../plan/types';
import { listed } from '../../plan/words';
import { asLines, keyOf, type Fault } from './finding';
import { capitalised, roadName } from './phrases';

const PARITY_WORDS = { O: 'odd', E: 'even', B: 'both' };

const endsOf = ({ prefix, from, to }: SideRange): string =>
  `${writtenNumber(prefix, from)} to ${writtenNumber(prefix, to)}`;

function mixUps(road: Road): { range: SideRange; words: string }[] {
  const ranges = roadRanges(road);
  const faults = ranges.flatMap((range) => {
    const { from, to, side, parity } = range;
    const ends = endsOf(range);
    const stated = side === 'left' ? road.left_parity : road.right_parity;
    if (stated === '' && parity === 'B') return { range, words: `${ends} mixes odd and even on one side` };
    const isContradicted = parity !== 'B' && [from, to].some((end) => end > 0 && end % 2 !== Number(parity === 'O'));
    return isContradicted ? { range, words: `${ends} is marked ${PARITY_WORDS[parity]}` } : [];
  });
  const [left, right] = ranges;
  // Across a border, each town may number its own side.
  const isOneTown =
    right &&
    left.community === right.community &&
    left.zip === right.zip &&
    prefixKey(left.prefix) === prefixKey(right.prefix);
  if (faults.length > 0 || !isOneTown || left.parity !== right.parity || left.parity === 'B') return faults;
  return [{ range: left, words: `both sides are ${PARITY_WORDS[left.parity]} at ${endsOf(left)}` }];
}

/** A finding for each street. A side that is marked as taking both parities is no fault. */
export const rangeParity = planStage(({ roads }): Fault[] => {
  const all = roads.flatMap((road) => mixUps(road).map((mixUp) => ({ ...mixUp, road })));
  return [...groupBy(all, ({ road, range }) => withCommunity(roadName(road), range.community))].map(([street, own]) => {
    const [{ road, range }] = own.sort((a, b) => a.range.from - b.range.from);
    return {
      code: 'range-parity',
      severity: 'warning',
      key: keyOf(street, range.from, own[own.length - 1].range.to),
      message: `${capitalised(street)}: ${listed([...new Set(own.map(({ words }) => words))], 2)}.`,
      position: judgePosition(road, range.side),
      geometry: asLines([...new Set(own.map((one) => one.road.line))]),
    };
  });
});

import { allStretches } from '../../address/guide/rate';
import { numbersOf } from '../../address/guide/stretches';
import { communityKey, streetKey } from '../../address/names';
import { guideRange, overlapsAmong, rangeCount, rangeWords, sharedRange } from '../../address/ranges';
import { addressIndexOf } from '../../county/address-index';
import { guideBoxOf } from '../../county/guide-boxes';
import { planStage } from '../../county/plan-stage';
import { groupBy } from '../../plan/group';
import { esnKey } from '../../plan/ids';
import { asLines, keyOf, type Fault } from './finding';
import { guideRowName } from './phrases';

export const guideOverlap = planStage((plan): Fault[] => {
  const { guide } = plan;
  const rangeOf = (row: number): ReturnType<typeof guideRange> => guideRange(guide[row]);
  const sendsTo = (row: number): string => {
    const box = guideBoxOf(plan, guide[row]);
    return box ? `box ${box}` : guide[row].esn ? `ESN ${esnKey(guide[row].esn)}` : 'no box';
  };
  const streets = groupBy(
    guide.keys(),
    (row) => `${streetKey(guide[row].street)} ${communityKey(guide[row].community)}`,
  );
  return [...streets.values()]
    .flatMap((rows) => overlapsAmong(rows, rangeOf))
    .map(({ item: row, others }): Fault => {
      const { other, shared } = others.find((one) => sendsTo(one.other) !== sendsTo(row)) ?? others[0];
      const agree = sendsTo(row) === sendsTo(other);
      const isRedundant =
        agree && esnKey(guide[row].esn) === esnKey(guide[other].esn) && rangeCount(shared) === rangeCount(rangeOf(row));
      const stretches = allStretches(addressIndexOf(plan))[row].filter((one) => sharedRange(shared, numbersOf(one)));
      const verdict = agree ? `Both give ${sendsTo(row)}.` : `One gives ${sendsTo(row)}, the other ${sendsTo(other)}.`;
      const edits = [{ kind: 'remove-rows', role: 'guide', indexes: [row] } as const];
      return {
        code: 'guide-overlap',
        severity: agree ? 'warning' : 'error',
        key: keyOf(guideRowName(guide[row]), 'with', rangeWords(rangeOf(other))),
        message: `${guideRowName(guide[row])} shares ${rangeWords(shared)} with the row for ${rangeWords(rangeOf(other))}. ${verdict}`,
        position: stretches[0]?.position ?? null,
        ...(stretches.length > 0 && { geometry: asLines(stretches.map(({ line }) => line)) }),
        ...(isRedundant && { fix: { label: `remove the repeated guide row for ${guide[row].street}`, edits } }),
      };
    });
});

import { matchRate } from '../../address/guide/rate';
import { addressIndexOf } from '../../county/address-index';
import { formatCount } from '../../plan/words';
import type { Check, Fault } from './finding';

export const guideMatchRate: Check = (plan) => {
  if (plan.guide.length === 0) return [];
  const { target, guideToRoads, roadsToGuide } = matchRate(addressIndexOf(plan));
  const directions = [
    { ...guideToRoads, key: 'guide to roads', words: 'guide rows have a centerline' },
    { ...roadsToGuide, key: 'roads to guide', words: 'numbered sides of roads are in the guide' },
  ];
  return directions.flatMap(({ rate, meetsTarget, matched, total, key, words }): Fault[] => {
    if (rate === null || meetsTarget) return [];
    // Rounded down, so that a miss never reads as the target itself.
    const percent = (Math.floor(rate * 1000) / 10).toFixed(1);
    const message = `${formatCount(matched)} of ${formatCount(total)} ${words}: ${percent}%, against a target of ${target * 100}%.`;
    return [{ code: 'guide-match-rate', severity: 'warning', key, message, position: null }];
  });
};

import { DEMAND_NOUNS, demandWords } from '../../county/demand/words';
import { sentenceCase } from '../../plan/words';
import type { Distribution, Verdict } from './types';

/** Where the marks of the distribution chart go, from its top left corner. The screen and the report both draw it. */
export interface Chart {
  left: number;
  base: number;
  bars: { x: number; y: number; width: number; height: number; covered: boolean; words: string }[];
  across: { x: number; label: string }[];
  up: { y: number; label: string }[];
  limit: { x: number; label: string } | null;
  caption: string;
}

const [LEFT, RIGHT, TOP, BOTTOM] = [34, 12, 16, 18];
const PERCENT_STEPS = [1, 2, 5, 10, 20, 25];

const plain = (value: number): string => String(Number(value.toFixed(2)));

export function chartOf(
  { step, bins }: Distribution,
  { total, limit, scale, basis, assurance }: Verdict,
  width: number,
  height: number,
): Chart {
  const base = height - BOTTOM;
  const binWidth = (width - LEFT - RIGHT) / bins.length;
  const percentOf = (amount: number): number => (total > 0 ? (100 * amount) / total : 0);
  const tallest = Math.max(1, ...bins.map((bin) => percentOf(bin.covered + bin.uncovered)));
  const percentStep = PERCENT_STEPS.find((one) => tallest / one <= 4) ?? 25;
  const lines = Math.ceil(tallest / percentStep - 1e-6);
  const rise = (percent: number): number => ((base - TOP) * percent) / (lines * percentStep);
  const every = bins.length > 10 ? (step === 0.25 ? 4 : 2) : 1;

  const isLabelled = (i: number): boolean =>
    i === bins.length - 1 || (i % every === 0 && (every === 1 || i < bins.length - 2));

  const outcomes = assurance ? ['expected late', 'expected in time'] : ['not covered', 'covered'];
  const bars = bins.flatMap((bin, i) => {
    const span = i === bins.length - 1 ? `Over ${plain(i * step)}` : `${plain(i * step)} to ${plain((i + 1) * step)}`;
    return [true, false].flatMap((covered) => {
      const [amount, under] = covered ? [bin.covered, 0] : [bin.uncovered, bin.covered];
      if (amount === 0) return [];
      const words = `${span} ${scale}: ${demandWords(amount, basis)}, ${outcomes[Number(covered)]}`;
      const tall = Math.max(1, rise(percentOf(amount)));
      return {
        x: LEFT + i * binWidth + 1,
        y: base - rise(percentOf(under)) - tall,
        width: binWidth - 2,
        height: tall,
        covered,
        words,
      };
    });
  });
  return {
    left: LEFT,
    base,
    bars,
    across: bins.flatMap((_, i) =>
      isLabelled(i) ? { x: LEFT + i * binWidth, label: `${plain(i * step)}${i === bins.length - 1 ? '+' : ''}` } : [],
    ),
    up: Array.from({ length: lines + 1 }, (_, i) => ({
      y: base - rise(i * percentStep),
      label: `${i * percentStep}%`,
    })),
    limit: limit === null ? null : { x: LEFT + (limit / step) * binWidth, label: `Limit ${limit}` },
    caption: `${sentenceCase(DEMAND_NOUNS[basis])} by ${scale === 'miles' ? 'road miles' : assurance ? 'typical minutes' : 'minutes'}`,
  };
}

// Where the marks of the history's charts go, from the top left corner. The screen and the report both draw them.
import { counted } from '../../plan/words';
import type { CallDemand } from './demand';
import { FEW, type CutRow } from './types';
import { clockText, hourText, WEEKDAYS } from './words';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface ChartLabel {
  x: number;
  y: number;
  text: string;
  anchor: 'start' | 'middle' | 'end';
}

export interface WeekChart {
  /** `strength` is from 0 to 1, and null for an hour that the records do not cover. */
  cells: (Box & { strength: number | null; words: string })[];
  labels: ChartLabel[];
  /** The calls an hour at full strength. */
  most: number;
}

const [LEFT, BOTTOM] = [34, 16];

/** It shows calls for each hour covered, since eight days hold one weekday twice. */
export function weekChart(week: CallDemand['week'], width: number, height: number): WeekChart {
  const [across, down] = [(width - LEFT) / 24, (height - BOTTOM) / 7];
  const most = Math.max(...week.flat().map(({ calls, hours }) => calls / (hours || Infinity)));
  return {
    most,
    cells: week.flatMap((day, weekday) =>
      day.map(({ calls, hours }, hour) => ({
        x: LEFT + hour * across,
        y: weekday * down,
        width: across - 1,
        height: down - 1,
        strength: hours > 0 ? calls / hours / (most || 1) : null,
        words: `${WEEKDAYS[weekday]} ${hourText(hour)}: ${hours > 0 ? `${counted(calls, 'call')} in ${counted(hours, 'such hour')}` : 'not covered'}`,
      })),
    ),
    labels: [
      ...WEEKDAYS.map((day, i): ChartLabel => ({
        x: LEFT - 5,
        y: (i + 0.5) * down,
        text: day.slice(0, 3),
        anchor: 'end',
      })),
      ...[0, 4, 8, 12, 16, 20].map((hour): ChartLabel => ({
        x: LEFT + hour * across,
        y: height - 7,
        text: hourText(hour),
        anchor: 'start',
      })),
    ],
  };
}

export interface TrendChart {
  left: number;
  /** Each reaches the 90th percentile, and `medianY` is the median. */
  bars: (Box & { medianY: number; isFew: boolean; words: string })[];
  gridYs: number[];
  targetYs: number[];
  labels: ChartLabel[];
}

const STEPS = [10, 15, 30, 60, 120, 180, 300, 600, 1200, 1800, 3600];
const TOP = 8;
const LABEL_WIDTH = 60;

/** For a cut by hour or by month. */
export function trendChart(all: readonly CutRow[], targets: number[], width: number, height: number): TrendChart {
  const rows = all.filter(({ id }) => id);
  const tallest = Math.max(...targets, ...rows.map(({ p90 }) => p90 ?? 0));
  const step = STEPS.find((one) => tallest / one <= 4) ?? Math.ceil(tallest / 4);
  const lines = Array.from({ length: Math.ceil(tallest / step) + 1 }, (_, i) => i * step);
  const base = height - BOTTOM;
  const yOf = (seconds: number | null): number => base - ((base - TOP) * (seconds ?? 0)) / lines[lines.length - 1];
  const across = Math.min(LABEL_WIDTH + 6, (width - LEFT) / rows.length);
  const every = Math.ceil(LABEL_WIDTH / across);
  const fits = (i: number): boolean => i % every === 0 && LEFT + i * across + LABEL_WIDTH - 6 <= width;
  return {
    left: LEFT,
    bars: rows.map(({ name, count, median, p90 }, i) => ({
      x: LEFT + (i + 0.08) * across,
      y: yOf(p90),
      width: 0.84 * across,
      height: base - yOf(p90),
      medianY: yOf(median),
      isFew: count < FEW,
      words: `${name}: median ${clockText(median)}, 90th percentile ${clockText(p90)}, n ${count}`,
    })),
    gridYs: lines.map(yOf),
    targetYs: [...new Set(targets)].map(yOf),
    labels: [
      ...lines.map((seconds): ChartLabel => ({
        x: LEFT - 4,
        y: yOf(seconds),
        text: clockText(seconds),
        anchor: 'end',
      })),
      ...rows.flatMap(({ name }, i): ChartLabel[] =>
        fits(i) ? [{ x: LEFT + (i + 0.08) * across, y: height - 7, text: name, anchor: 'start' }] : [],
      ),
    ],
  };
}

import { perObject } from '../../cache/remember';
import { historyOf } from '../../county/history/runs';
import { DAY, HOUR, stampText } from '../../plan/stamps';
import type { Plan } from '../../plan/types';
import { hourOf, weekdayOf } from './calls';
import { daysOf } from './chosen';
import type { Covered, HistoryQuestion } from './types';

type Stretch = [start: number, end: number];

/** A silence in which this many calls were to be expected is a hole in the records. Chance makes one in 500 million. */
const UNBELIEVABLE_CALLS = 20;

const lengthOf = (stretches: Stretch[]): number => stretches.reduce((sum, [start, end]) => sum + end - start, 0);

function splitAt(times: Float64Array, silence: number): Stretch[] {
  const stretches: Stretch[] = [];
  times.forEach((time, i) => {
    if (i === 0 || time - times[i - 1] > Math.max(DAY, silence)) stretches.push([time, time]);
    else stretches[stretches.length - 1][1] = time;
  });
  // An export usually holds whole days, but one that was cut off at some row ends in the middle of one.
  return stretches.map(([start, end]) => {
    const [before, after] = [start % DAY, DAY - (end % DAY)];
    return [start - (before <= silence ? before : 0), end + (after <= silence ? after : 0)];
  });
}

/** Each hole that is found raises the rate of calls in the rest, which may show smaller ones. */
const stretchesOf = perObject((received: Float64Array): Stretch[] => {
  const times = received.filter((time) => !Number.isNaN(time)).sort();
  let stretches = splitAt(times, Infinity);
  for (let found = 0; stretches.length > found;) {
    found = stretches.length;
    stretches = splitAt(times, (UNBELIEVABLE_CALLS * lengthOf(stretches)) / times.length);
  }
  return stretches;
});

function stretchesIn(received: Float64Array, question: HistoryQuestion): Stretch[] {
  const [first, last] = daysOf(question);
  return stretchesOf(received)
    .map(([start, end]): Stretch => [Math.max(start, first * DAY), Math.min(end, (last + 1) * DAY)])
    .filter(([start, end]) => start < end);
}

/** The time that the records cover, within the dates asked for. Every rate is over this. `received` may leave calls out, as NaN. */
export function coveredBy(plan: Plan, question: HistoryQuestion, received = historyOf(plan).received): Covered {
  const stretches = stretchesIn(received, question);
  const dateOf = (seconds: number): string => stampText(seconds).slice(0, 10);
  return {
    days: lengthOf(stretches) / DAY,
    stretches: stretches.map(([start, end]) => ({ from: dateOf(start), to: dateOf(end - 1) })),
  };
}

/** How often the records cover each hour of the week, by weekday and hour. */
export function hoursCovered(plan: Plan, question: HistoryQuestion): number[][] {
  const hours = Array.from({ length: 7 }, () => Array<number>(24).fill(0));
  for (const [start, end] of stretchesIn(historyOf(plan).received, question))
    for (let time = start - (start % HOUR); time < end; time += HOUR) hours[weekdayOf(time)][hourOf(time)]++;
  return hours;
}

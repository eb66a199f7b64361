import { InvalidArgumentError, Option, type Command } from 'commander';
import type { FireLimits } from '../analysis/transfers/before-the-fire';
import type { CoverQuestion, CoverRule, Effort, Limits, Watch } from '../analysis/transfers/types';
import type { Weighing } from '../county/demand/types';
import { assignments, minuteOfDay, nameList, positiveNumber, weighOption, wholeNumber } from './arguments';
import type { OutputOptions } from './output';

/** The flags that `transfers` and `before-fire` share. */
export interface TransferOptions extends OutputOptions {
  function?: string[];
  miles?: number;
  nearest?: number;
  cover?: Watch[];
  weigh?: Weighing;
  at?: number;
  maxMoves: number;
  keepNextAlarm?: boolean;
  maxDrive?: number;
  lock?: string[];
  agencyKeeps?: number;
  minGain?: Limits['leastGain'];
  duration?: number | 'expected';
  byExpectedCalls?: boolean;
  timeLimit: number;
}

const nearestCount = wholeNumber(1, 10);

function ruleOf(text: string): CoverRule {
  const [, count] = /^nearest-(.*)$/i.exec(text) ?? [];
  return count === undefined ? { miles: positiveNumber(text) } : { nearest: nearestCount(count) };
}

const LONGEST_MINUTES = 7 * 24 * 60;

function duration(text: string): TransferOptions['duration'] {
  if (text === 'expected') return text;
  if (positiveNumber(text) > LONGEST_MINUTES)
    throw new InvalidArgumentError(`Give at most ${LONGEST_MINUTES} minutes.`);
  return Number(text);
}

export function withTransferOptions(command: Command): Command {
  const watches = assignments('Truck=5,Tanker=nearest-2', (fn, rule) => ({ function: fn, rule: ruleOf(rule) }));
  const gain = (text: string): Limits['leastGain'] =>
    text === 'suggested' ? text : text === '0' ? 0 : positiveNumber(text);
  return command
    .option('--function <F,F>', 'the functions to cover (default: engines, trucks, tankers and ambulances)', nameList)
    .option(
      '--miles <miles>',
      "cover is a unit within this many road miles (default: what suits the plan's density)",
      positiveNumber,
    )
    .addOption(
      new Option('--nearest [count]', 'or a unit at one of this many nearest stations')
        .preset('2')
        .argParser(nearestCount)
        .conflicts('miles'),
    )
    .option('--cover <F=LIMIT>', 'a function with its own limit, in miles or as nearest-N', watches)
    .addOption(weighOption())
    .option('--at <HH:MM>', 'the time of day, for cards and for units staffed only by day or night', minuteOfDay)
    .option('--max-moves <count>', 'the most moves to recommend; 0 gives the gap alone', wholeNumber(0), 5)
    .option('--keep-next-alarm', 'keep the units due on the next alarm at home')
    .option('--max-drive <miles>', 'the longest drive of any one move', positiveNumber)
    .option('--lock <U,U>', 'units that give cover where they are, and are not moved', nameList)
    .option(
      '--agency-keeps <count>',
      'the units of each function that an agency keeps in its own stations',
      wholeNumber(0),
    )
    .option('--min-gain <demand>', 'the least that a move must win back, or "suggested"', gain)
    .option('--duration <minutes>', 'count time: how much longer the incidents will last, or "expected"', duration)
    .option('--by-expected-calls', 'with --duration and a time of day, choose by the calls to expect at that hour')
    .option(
      '--time-limit <seconds>',
      'stop searching after this long, and say that it is not exact',
      positiveNumber,
      60,
    )
    .hook('preAction', () => {
      const {
        function: functions,
        miles,
        nearest,
        byExpectedCalls,
        duration: minutes,
      } = command.opts<TransferOptions>();
      if (byExpectedCalls && !minutes) command.error('error: --by-expected-calls needs --duration.');
      if (!functions?.length && (miles || nearest)) command.error('error: --miles and --nearest need --function.');
    });
}

export function questionsOf(options: TransferOptions): [CoverQuestion, FireLimits, Effort] {
  const { miles, nearest, keepNextAlarm, agencyKeeps, byExpectedCalls, duration: minutes } = options;
  const rule = miles ? { miles } : nearest ? { nearest } : undefined;
  const watches = [...(options.function ?? []).map((fn) => ({ function: fn, rule })), ...(options.cover ?? [])];
  return [
    { watches: watches.length > 0 ? watches : undefined, weigh: options.weigh, minuteOfDay: options.at },
    {
      keepNextAlarm,
      agencyKeeps,
      locked: options.lock,
      longestMiles: options.maxDrive,
      leastGain: options.minGain,
      minutes,
      byExpectedCalls,
    },
    { mostMoves: options.maxMoves, timeLimitSeconds: options.timeLimit, wholeCurve: true },
  ];
}

export const NOT_EXACT = 'The time ran out, so this is the best found and is not proved the best. Raise --time-limit.';

export const NOT_BY_CALLS =
  'Expected calls play no part. They need a time of day, 1,000 recorded calls, and no --min-gain but "suggested".';

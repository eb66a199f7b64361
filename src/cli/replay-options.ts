import { InvalidArgumentError, type Command } from 'commander';
import { USUAL_DRAWN_MINUTES, type ReplayQuestion } from '../analysis/replay/types';
import { positiveNumber, wholeNumber } from './arguments';
import { filterOf, withFilter, type FilterOptions } from './history-options';

export interface ReplayOptions extends FilterOptions {
  byResponses?: boolean;
  seed?: number;
  repeats?: number;
  growth?: number;
  callsADay?: number;
  minutesOnScene?: number;
}

function percent(text: string): number {
  if (/^\d+(\.\d+)?%?$/.test(text)) return parseFloat(text) / 100;
  throw new InvalidArgumentError('Give a percentage, such as 20.');
}

export function withReplayOptions(command: Command): Command {
  return withFilter(command)
    .option('--by-responses', 'each call asks for the plan’s first alarm, not for what was really dispatched')
    .option('--growth <percent>', 'add so many more calls', percent)
    .option('--seed <number>', 'other draws (default: 1)', wholeNumber(0, 2 ** 31 - 1))
    .option('--repeats <count>', 'how often to replay (default: more for fewer calls)', wholeNumber(1))
    .option('--calls-a-day <rate>', 'draw a year of calls from the demand, in place of a history', positiveNumber)
    .option(
      '--minutes-on-scene <minutes>',
      `the mean stay at a drawn call (default: ${USUAL_DRAWN_MINUTES})`,
      positiveNumber,
    );
}

export function replayQuestionOf(options: ReplayOptions, command: Command): ReplayQuestion {
  const { byResponses, seed, repeats, growth, callsADay, minutesOnScene, priority, emergencies, type, from, to } =
    options;
  if (minutesOnScene && !callsADay) command.error('error: --minutes-on-scene goes with --calls-a-day');
  if (callsADay && (priority ?? emergencies ?? type ?? from ?? to))
    command.error('error: drawn calls have no priority, type or dates to choose by');
  const drawn = callsADay ? { perDay: callsADay, minutes: minutesOnScene ?? USUAL_DRAWN_MINUTES } : undefined;
  return { ...filterOf(options), byResponses, seed, repeats, growth, drawn };
}

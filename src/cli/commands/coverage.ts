import { Option, type Command } from 'commander';
import type { CoverageQuestion } from '../../analysis/coverage/types';
import { MOST_NTH } from '../../analysis/coverage/words';
import { AREA_KINDS, type AreaKind } from '../../county/demand/types';
import { HYDRANT_STANDARD, STANDARD_CHOICES, type StandardChoice } from '../../plan/standards/standards';
import { positiveNumber, wholeNumber } from '../arguments';
import { conditionsOf, withConditions, type ConditionOptions } from '../coverage-options';
import { goalResult, standardsResult } from '../coverage-results';
import { openEngine, planCommand } from '../open-plan';
import { print } from '../output';
import { waterResult } from '../water-results';

interface Options extends ConditionOptions {
  standard?: StandardChoice;
  function?: string;
  nth?: number;
  fullAlarm?: boolean;
  miles?: number;
  minutes?: number;
  turnout?: boolean;
  cards?: boolean;
  by?: AreaKind;
  pockets?: boolean;
  pocket?: number;
}

const OWN_GOAL = ['function', 'nth', 'fullAlarm', 'miles', 'minutes', 'turnout'] as const;

/** Null asks for every standard. */
function goalOf(options: Options, command: Command): CoverageQuestion['goal'] | StandardChoice | null {
  if (options.standard === HYDRANT_STANDARD.id && (options.pockets || options.pocket))
    command.error('error: the hydrant standard has no pockets; list it with --by box, municipality or agency');
  if (options.standard) return options.standard;
  if (OWN_GOAL.every((name) => options[name] === undefined)) {
    if (options.by || options.pockets || options.pocket)
      command.error('error: give --standard, or --function and --miles, to list areas or pockets');
    return null;
  }
  const { function: fn, nth, miles, minutes, turnout, fullAlarm } = options;
  if (!fn && !fullAlarm) command.error('error: give --function, such as Engine, or --full-alarm');
  const limit = miles ?? minutes ?? command.error('error: give a limit with --miles or --minutes');
  return { function: fn, nth, scale: miles ? 'miles' : 'minutes', limit, turnout };
}

export function registerCoverage(program: Command): void {
  const command = planCommand(
    program,
    'coverage',
    'measure the demand within a limit of a function, or against the standards',
  )
    .addOption(
      new Option('--standard <standard>', 'one standard (default: all, unless you give a limit)')
        .choices(STANDARD_CHOICES)
        .conflicts([...OWN_GOAL]),
    )
    .option('--function <function>', 'the function, such as Engine')
    .option('--nth <N>', 'measure to its Nth unit (default: the first)', wholeNumber(1, MOST_NTH))
    .addOption(new Option('--full-alarm', 'measure to the last unit of the first alarm').conflicts(['function', 'nth']))
    .option('--miles <miles>', 'the limit in road miles', positiveNumber)
    .addOption(
      new Option('--minutes <minutes>', 'the limit in minutes of travel').argParser(positiveNumber).conflicts('miles'),
    )
    .addOption(new Option('--turnout', "add each station's turnout time to the minutes").conflicts('miles'))
    .option('--cards', 'count only what the cards send on the first alarm (default: the closest units)')
    .addOption(new Option('--by <area>', 'list each area, the worst covered first').choices(AREA_KINDS))
    .addOption(new Option('--pockets', 'list the uncovered pockets, the largest first').conflicts('by'))
    .addOption(
      new Option('--pocket <rank>', "list one pocket's addresses")
        .argParser(wholeNumber(1))
        .conflicts(['by', 'pockets']),
    );
  withConditions(command).action(async (path: string, options: Options) => {
    const goal = goalOf(options, command);
    const [engine, question] = [await openEngine(path), { ...conditionsOf(options), cards: options.cards }];
    if (goal === HYDRANT_STANDARD.id)
      return print(options, await waterResult(engine, conditionsOf(options), options.by));
    print(
      options,
      await (goal
        ? goalResult(engine, { ...question, goal }, options)
        : standardsResult(engine, question, !options.csv)),
    );
  });
}

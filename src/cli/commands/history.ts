import { Option, type Command } from 'commander';
import {
  CUTS,
  INTERVALS,
  SUBJECTS,
  type Cut,
  type HistorySummary,
  type Interval,
  type IntervalFigures,
  type Subject,
} from '../../analysis/history/types';
import { counted } from '../../plan/words';
import { filterOf, thousandths, withFilter, type FilterOptions } from '../history-options';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions, type Result } from '../output';

interface Options extends OutputOptions, FilterOptions {
  by?: Cut;
  interval: Interval;
  of: Subject;
}

function intervalTable(summary: HistorySummary): Pick<Result, 'columns' | 'rows'> {
  const named: [string, IntervalFigures][] = [
    ['handling', summary.handling],
    ['turnout, every unit', summary.turnout],
    ['travel, every unit', summary.travel],
    ['turnout, first unit', summary.firstTurnout],
    ['travel, first unit', summary.firstTravel],
    ['total, first unit', summary.total],
    ['travel, full alarm', summary.fullAlarm.travel],
    ['total, full alarm', summary.fullAlarm.total],
  ];
  return tableOf(
    named.map(([interval, figures]) => ({
      interval,
      ...figures,
      ...figures.leftOut,
      within: thousandths(figures.within),
    })),
    ['interval', 'count', 'median', 'p90', 'within', 'noArrival', 'missing', 'zeroOrLess', 'overLimit'],
  );
}

export function registerHistory(program: Command): void {
  const command = withFilter(planCommand(program, 'history', 'total the recorded times of the plan’s calls'))
    .addOption(new Option('--by <cut>', 'cut one interval into groups').choices(CUTS))
    .addOption(new Option('--interval <interval>', 'with --by, the interval').choices(INTERVALS).default('travel'))
    .addOption(
      new Option('--of <whose>', 'with --by, the first unit, the full alarm or every unit')
        .choices(SUBJECTS)
        .default('first'),
    );
  command.action(async (path: string, options: Options) => {
    const { by, interval, of: subject } = options;
    const question = filterOf(options);
    const engine = await openEngine(path);
    const summary = await engine.ask('history.summary', question);
    const groups = by && (await engine.ask('history.cut', question, { subject, interval, cut: by }));
    const shown = groups?.map((row) => ({ ...row, within: thousandths(row.within) }));
    print(options, {
      json: { ...summary, groups },
      notes: summary.notes,
      heading: [
        `${counted(summary.calls, 'call')} and ${counted(summary.runs, 'run')}. Times are in seconds.`,
        shown
          ? `The ${interval} time of ${{ first: 'the first unit', alarm: 'the full alarm', every: 'every unit' }[subject]}, by ${by}. "within" is the share that met the plan’s target.`
          : '"within" is the share that met the plan’s target, or 240 s for the first unit’s travel. The last four columns were left out.',
      ],
      ...(shown ? tableOf(shown, ['name', 'count', 'median', 'p90', 'within']) : intervalTable(summary)),
    });
  });
}

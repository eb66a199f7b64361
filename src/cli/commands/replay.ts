import { Option, type Command } from 'commander';
import type { ReplaySummary } from '../../analysis/replay/types';
import {
  chanceWords,
  detailWords,
  INTERVAL_NOTE,
  leadWords,
  matchWords,
  trustAdvice,
} from '../../analysis/replay/words';
import { counted } from '../../plan/words';
import { nameList } from '../arguments';
import { thousandths } from '../history-options';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions, type Result } from '../output';
import { replayQuestionOf, withReplayOptions, type ReplayOptions } from '../replay-options';

interface Options extends OutputOptions, ReplayOptions {
  exact?: boolean;
  closeStation?: string[];
  proposal?: string;
  list: 'times' | 'units' | 'dispatches';
}

function listOf(summary: ReplaySummary, list: Options['list']): Pick<Result, 'columns' | 'rows'> {
  if (list === 'units') return tableOf(summary.units, ['unit', 'runs']);
  if (list === 'dispatches') return tableOf(summary.dispatches ?? [], ['call', 'units']);
  const named = [
    ['turnout, every unit', summary.turnout],
    ['travel, every unit', summary.travel],
    ['turnout, first unit', summary.firstTurnout],
    ['travel, first unit', summary.firstTravel],
    ['total, first unit', summary.total],
  ] as const;
  return tableOf(
    named.map(([interval, spread]) => ({ interval, ...spread, within: thousandths(spread.within) })),
    ['interval', 'count', 'median', 'p90', 'within'],
  );
}

export function registerReplay(program: Command): void {
  const command = planCommand(program, 'replay', 'run the past calls through the plan, with units as busy as they were')
    .addOption(
      new Option('--exact', 'use typical times and no chance, and list each call’s units').conflicts('repeats'),
    )
    .option('--close-station <station>', 'close a station; repeat for more', nameList)
    .addOption(
      new Option('--list <table>', 'the table to print').choices(['times', 'units', 'dispatches']).default('times'),
    );
  withReplayOptions(command).action(async (path: string, options: Options) => {
    const { exact, closeStation: closeStations, proposal, list } = options;
    if (list === 'dispatches' && !exact) command.error('error: only an --exact replay has one list of dispatches');
    const question = { ...replayQuestionOf(options, command), exact, closeStations };
    const engine = await openEngine(path);
    const summary = await engine.ask('replay.summary', question);
    const comparison =
      proposal || closeStations || question.growth ? await engine.ask('replay.comparison', question) : undefined;
    const match = comparison ? comparison.match : await engine.ask('replay.match', question);
    const compared = comparison
      ? [leadWords(comparison), chanceWords(comparison), ...detailWords(comparison), INTERVAL_NOTE]
      : [];
    print(options, {
      json: { ...summary, match, comparison },
      notes: [summary.method, ...(comparison ?? summary).notes],
      heading: [
        [matchWords(match), match ? trustAdvice(match) : ''].join(' ').trim(),
        '',
        ...(comparison ? [compared.filter(Boolean).join(' '), ''] : []),
        `${options.function ? 'Replayed' : 'Every unit, replayed'}${comparison ? ' with the change' : ''}: ${counted(summary.calls, 'call')} and ${counted(summary.runs, 'run')}.${list === 'times' ? ' Times are in seconds.' : ''}`,
        ...(summary.unreached > 0
          ? [
              `No unit was free to reach ${counted(summary.unreached, 'call')}, or had a route. They count against "within", and have no time.`,
            ]
          : []),
      ],
      ...listOf(summary, list),
    });
  });
}

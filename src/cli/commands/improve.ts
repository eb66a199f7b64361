import type { Command } from 'commander';
import type { Suggestion } from '../../analysis/improvements/types';
import {
  caveatWords,
  costWords,
  gainWords,
  groupsOf,
  improvementWords,
  rankedByWords,
  savingWords,
  splitWords,
  titleOf,
} from '../../analysis/improvements/words';
import { INTERVAL_NOTE, matchWords } from '../../analysis/replay/words';
import { InputError } from '../../plan/errors';
import { counted } from '../../plan/words';
import { writeFileAtomically } from '../adapters/files';
import { nameList, wholeNumber } from '../arguments';
import { openEngine, planCommand } from '../open-plan';
import { note, print, tableOf, type OutputOptions } from '../output';
import { replayQuestionOf, withReplayOptions, type ReplayOptions } from '../replay-options';

interface Options extends OutputOptions, ReplayOptions {
  keepBox?: string[];
  keepAgency?: string[];
  mostVolunteerRuns?: number;
  mostAid?: number;
  propose?: number;
  output?: string;
}

export function registerImprove(program: Command): void {
  const command = planCommand(program, 'improve', 'rank the changes that would have helped most on past calls')
    .option('--keep-box <boxes>', 'leave these boxes’ cards and setups as they are', nameList)
    .option('--keep-agency <agencies>', 'the same for every box of these agencies', nameList)
    .option('--most-volunteer-runs <runs>', 'the most runs a year for a volunteer station', wholeNumber(0))
    .option('--most-aid <runs>', 'the most aid that an agency may give in a year', wholeNumber(0))
    .option('--propose <rank>', 'write the suggestion of this rank as a proposal file', wholeNumber(1))
    .option('-o, --output <file>', 'with --propose, the file (default: named for the proposal)');
  withReplayOptions(command).action(async (path: string, options: Options) => {
    const { keepBox: keptBoxes, keepAgency: keptAgencies, mostVolunteerRuns, mostAid, propose, output } = options;
    if (output && !propose) command.error('error: --output goes with --propose');
    const question = {
      ...replayQuestionOf(options, command),
      limits: { keptBoxes, keptAgencies, mostVolunteerRuns, mostAid },
    };
    const engine = await openEngine(path);
    const found = await engine.ask('replay.improvements', question);
    const suggestions = found.suggestions.map((one, i) => ({ rank: i + 1, title: titleOf(one), ...one }));
    let file: string | undefined;
    if (propose) {
      if (propose > suggestions.length)
        throw new InputError(
          `The list has ${counted(suggestions.length, 'suggestion')}, so none is number ${propose}.`,
        );
      await engine.perform('whatIf.tryImprovement', suggestions[propose - 1].improvement);
      const { name, bytes } = await engine.ask('proposals.file', engine.plan.openProposal);
      writeFileAtomically((file = output ?? name), bytes);
      note(`Wrote the proposal “${engine.plan.openProposal}” to ${file}.`);
    }
    const entry = ([rank, one]: [number, Suggestion]): string[] => [
      `${rank}. ${titleOf(one)}: ${savingWords(one)} ${rankedByWords(one)}`,
      ...[gainWords(one, found.targetSeconds), costWords(one), caveatWords(one)].flatMap((text) =>
        text ? `   ${text}` : [],
      ),
    ];
    const lines = groupsOf(found).flatMap(({ label, ranked }) => ['', label, ...ranked.flatMap(entry)]);
    const rows = suggestions.map(({ effect, minutes, ...one }) => ({
      ...one,
      minutesAYear: Math.round(minutes),
      sooner: Math.round(effect.sooner),
      later: Math.round(effect.later),
    }));
    print(options, {
      json: { ...found, suggestions, file },
      notes: [
        found.method,
        ...found.notes,
        ...found.withheld.map(({ label, why }) => `Over a limit: ${label}. ${why}.`),
      ],
      heading: [
        matchWords(found.match),
        '',
        `${improvementWords(found)} ${splitWords(found)} ${INTERVAL_NOTE}`,
        ...lines,
      ],
      ...tableOf(options.csv ? rows : [], [
        'rank',
        'title',
        'needsMoney',
        'minutesAYear',
        'isConfirmed',
        'sooner',
        'later',
      ]),
    });
  });
}

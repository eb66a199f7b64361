import { Option, type Command } from 'commander';
import type { Weighing } from '../../analysis/coverage/demand';
import { demandWords, withArticle } from '../../engine/vocabulary';
import { nameList, positiveNumber, weighOption, wholeNumber } from '../arguments';
import { openEngine, planCommand } from '../open-plan';
import { print, type OutputOptions } from '../output';

interface Options extends OutputOptions {
  busy: string[];
  function: string;
  miles?: number;
  nearest?: number;
  weigh?: Weighing;
}

export function registerTransfers(program: Command): void {
  planCommand(program, 'transfers', 'measure the gap in cover while some units are busy')
    .requiredOption('--busy <units>', 'the busy units, between commas', nameList)
    .requiredOption('--function <function>', 'the function to cover, such as Engine')
    .option('--miles <miles>', 'cover is a unit within this many road miles', positiveNumber)
    .addOption(
      new Option('--nearest <count>', 'or a unit at one of this many nearest stations (default: 2)')
        .argParser(wholeNumber(1, 10))
        .conflicts('miles'),
    )
    .addOption(new Option('--max-moves <count>', 'the most moves to recommend; 0 gives the gap alone').choices(['0']))
    .addOption(weighOption())
    .action(async (path: string, options: Options) => {
      const rule = options.miles ? { miles: options.miles } : { nearest: options.nearest ?? 2 };
      const cover = await (await openEngine(path)).ask('cover', { ...options, rule });
      const { gap } = cover.demand;
      const json = { uncoveredBefore: gap, uncoveredAfter: gap, moves: [], driveMiles: 0, basis: cover.basis };
      const heading = [`Lost cover from ${withArticle(cover.function)}: ${demandWords(gap, cover.basis)}.`];
      print(options, {
        json,
        heading,
        notes: cover.notes,
        columns: ['uncoveredBefore', 'uncoveredAfter'],
        rows: [[gap, gap]],
      });
    });
}

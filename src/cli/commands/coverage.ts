import type { Command } from 'commander';
import type { Weighing } from '../../analysis/coverage/demand';
import { demandWords, withArticle } from '../../engine/vocabulary';
import { positiveNumber, weighOption } from '../arguments';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions } from '../output';

interface Options extends OutputOptions {
  function: string;
  miles: number;
  weigh?: Weighing;
}

export function registerCoverage(program: Command): void {
  planCommand(program, 'coverage', 'measure the demand within a limit of a function')
    .requiredOption('--function <function>', 'the function, such as Engine')
    .requiredOption('--miles <miles>', 'the limit in road miles', positiveNumber)
    .addOption(weighOption())
    .action(async (path: string, options: Options) => {
      const cover = await (
        await openEngine(path)
      ).ask('cover', { ...options, rule: { miles: options.miles }, busy: [] });
      const json = { total: cover.total, covered: cover.demand.covered, basis: cover.basis };
      const heading = [
        `Within ${options.miles} miles of ${withArticle(cover.function)}: ${demandWords(json.covered, json.basis)}.`,
      ];
      print(options, { json, heading, notes: cover.notes, ...tableOf([json], ['total', 'covered']) });
    });
}

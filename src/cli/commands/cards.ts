import type { Command } from 'commander';
import type { CardQuestion } from '../../analysis/cards/run-cards';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions } from '../output';

export function registerCards(program: Command): void {
  planCommand(program, 'cards', 'list run cards: the order in which units are due')
    .option('--box <box>', "one box, by its county number or the agency's own id")
    .option('--function <function>', 'one function, such as Engine')
    .option('--card <name>', "a chief's card, instead of the card of the box's default response")
    .action(async (path: string, options: OutputOptions & CardQuestion) => {
      const { lines, notes } = await (await openEngine(path)).ask('cards', options);
      print(options, {
        json: lines,
        notes,
        ...tableOf(lines, ['box', 'function', 'rank', 'unit', 'station', 'miles', 'source']),
      });
    });
}

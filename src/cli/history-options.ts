import { Option, type Command } from 'commander';
import type { HistoryQuestion } from '../analysis/history/types';
import { areaOf, withAreas, type AreaOptions } from './coverage-options';
import { repeatable } from './repeatable';

export interface FilterOptions extends AreaOptions, Omit<HistoryQuestion, 'priorities' | 'area'> {
  priority?: string[];
}

export function withFilter(command: Command): Command {
  return withAreas(
    command
      .option('--function <function>', 'count only units of this function')
      .option('--priority <priority>', 'count only this priority, as the records write it; repeat for more', repeatable)
      .addOption(new Option('--emergencies', 'count only the plan’s emergency priorities').conflicts('priority'))
      .option('--type <type>', 'count only calls of this type')
      .option('--from <date>', 'the first day of receipt, as YYYY-MM-DD')
      .option('--to <date>', 'the last day of receipt'),
    'count only calls in',
  );
}

export function filterOf(options: FilterOptions): HistoryQuestion {
  const { function: fn, priority: priorities, emergencies, type, from, to } = options;
  return { function: fn, priorities, emergencies, type, from, to, area: areaOf(options) };
}

export const thousandths = (share: number | null): number | null =>
  share === null ? null : Math.round(share * 1000) / 1000;

import type { Command } from 'commander';
import type { Dispatch } from '../../analysis/dispatch/dispatch';
import { minuteOfDay } from '../arguments';
import { describeLocation } from '../location-text';
import { openEngine, planCommand } from '../open-plan';
import { note, print, tableOf, type OutputOptions } from '../output';

interface Options extends OutputOptions {
  type: string;
  at?: number;
}

function heading({ location, type, period, talkgroup, shortfalls }: Dispatch): string[] {
  if (location.status !== 'matched') return describeLocation(location);
  return [
    `${type}, by ${period}`,
    ...describeLocation(location),
    `Talkgroup ${talkgroup.primary}${talkgroup.ops ? `, ops ${talkgroup.ops}` : ''}`,
    ...shortfalls.map((shortfall) => `Shortfall: ${shortfall.missing} ${shortfall.function}`),
  ];
}

export function registerDispatch(program: Command): void {
  planCommand(program, 'dispatch', 'preview the dispatch for an address')
    .argument('<address>', 'an address, a corner, a special box or "lat, lon"')
    .requiredOption('--type <type>', 'the incident type, such as BUILDING-DWELLING')
    .option('--at <HH:MM>', 'the time of day (default: now)', minuteOfDay)
    .action(async (path: string, address: string, options: Options) => {
      const now = new Date();
      if (options.at === undefined) note('No time is given with --at, so the present time is assumed.');
      const question = {
        address,
        type: options.type,
        minuteOfDay: options.at ?? now.getHours() * 60 + now.getMinutes(),
      };
      const result = await (await openEngine(path)).ask('dispatch', question);
      print(options, {
        json: result,
        heading: heading(result),
        notes: [...result.location.notes, ...result.notes],
        ...tableOf(result.units, [
          'unit',
          'station',
          'function',
          'alarm',
          'miles',
          'minutes',
          'switchTalkgroup',
          'why',
        ]),
      });
      if (result.location.status === 'matched') return;
      if (options.json || options.csv) describeLocation(result.location).forEach(note);
      process.exitCode = 1;
    });
}

import type { Command } from 'commander';
import { doubtNotes, faultNotes, passedOverNotes, staleText } from '../../intake/feed/words';
import { InputError } from '../../plan/errors';
import { feedFolder } from '../adapters/feed-folder';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions } from '../output';

export function registerStatus(program: Command): void {
  planCommand(program, 'status', 'read every unit’s status from a folder of CAD files')
    .requiredOption('--feed <folder>', 'a folder of status tables, New World call files or EIDO')
    .action(async (path: string, options: OutputOptions & { feed: string }) => {
      const [engine, { Follower }] = await Promise.all([openEngine(path), import('../../intake/feed/follower')]);
      const { feedColumns, feedStaleMinutes } = engine.plan.settings;
      const snapshot = await new Follower(feedFolder(options.feed)).look(feedColumns, Date.now());
      if (snapshot.isLost) throw new InputError(`${options.feed} is no folder that can be read. Check --feed.`);
      const stale = staleText(snapshot, feedStaleMinutes, Date.now());
      // With nothing read, every unit would seem to be available.
      if (snapshot.newestAt === null) throw new InputError([stale, ...faultNotes(snapshot)].join(' '));
      const status = await engine.ask('feed.status', snapshot);
      const { unknownUnits, ambiguousUnits, unknownStatuses, unknownStations } = status;
      const units = status.units.map(({ unit, status, station, call }) => ({ unit, status, station, call }));
      print(options, {
        json: {
          units,
          unknownUnits,
          ambiguousUnits,
          unknownStatuses,
          unknownStations,
          incidents: status.incidents.map(({ call, label, type, alarm, box }) => ({
            call,
            address: label,
            type,
            alarm,
            box,
          })),
          newestFile: new Date(snapshot.newestAt).toISOString(),
          stale: stale !== '',
          faults: snapshot.faults,
        },
        notes: [stale, ...faultNotes(snapshot), ...passedOverNotes(snapshot), ...doubtNotes(status)].filter(Boolean),
        ...tableOf(units, ['unit', 'status', 'station', 'call']),
      });
    });
}

import type { Command } from 'commander';
import { readInputFiles } from '../adapters/files';
import { loadGdal } from '../adapters/gdal';
import { openEngine, planCommand } from '../open-plan';
import { note, print, tableOf, type OutputOptions } from '../output';

export function registerMiles(program: Command): void {
  planCommand(program, 'miles', 'measure the road miles from every station to some points')
    .requiredOption('--to <points>', 'a table with the columns point, lat and lon')
    .action(async (path: string, options: OutputOptions & { to: string }) => {
      const { intakeContext, readPoints } = await import('../../engine/files');
      const engine = await openEngine(path);
      const points = await readPoints(readInputFiles(options.to), {
        loadGdal,
        context: intakeContext(engine.plan),
        onNote: note,
      });
      const { rows, notes } = await engine.ask('places.miles', points);
      print(options, { json: rows, notes, ...tableOf(rows, ['station', 'point', 'miles']) });
    });
}

import type { Command } from 'commander';
import { LOCATION_COLUMNS } from '../../county/locate/words';
import type { Engine } from '../../engine/engine';
import { counted } from '../../plan/words';
import { readInputFiles } from '../adapters/files';
import { loadGdal } from '../adapters/gdal';
import { describeLocation } from '../location-text';
import { openEngine, planCommand } from '../open-plan';
import { note, print, tableOf, type OutputOptions } from '../output';

async function locateOne(engine: Engine, address: string, options: OutputOptions): Promise<void> {
  const [location] = await engine.ask('places.locate', [address]);
  const lines = describeLocation(location);
  const table = tableOf(options.csv ? [location] : [], LOCATION_COLUMNS);
  print(options, { json: location, heading: lines, notes: location.notes, ...table });
  if (location.status === 'matched') return;
  if (options.json || options.csv) lines.forEach(note);
  process.exitCode = 1;
}

async function locateList(engine: Engine, path: string, options: OutputOptions): Promise<void> {
  const { readAddressList } = await import('../../engine/files');
  const locations = await engine.ask(
    'places.locate',
    await readAddressList(readInputFiles(path), { loadGdal, onNote: note }),
  );
  const matched = locations.filter(({ status }) => status === 'matched').length;
  const notes = [`Matched ${matched} of ${counted(locations.length, 'address', 'addresses')}.`];
  print(options, { json: locations, notes, ...tableOf(locations, LOCATION_COLUMNS) });
}

export function registerLocate(program: Command): void {
  planCommand(program, 'locate', 'find an address, its box and its cross streets')
    .argument('[address]', 'an address, a corner, a special box or "lat, lon"')
    .option('--batch <file>', 'a table with an address column, instead of one address')
    .action(
      async (
        path: string,
        address: string | undefined,
        options: OutputOptions & { batch?: string },
        command: Command,
      ) => {
        if (address !== undefined && !options.batch) return locateOne(await openEngine(path), address, options);
        if (address === undefined && options.batch) return locateList(await openEngine(path), options.batch, options);
        return command.error('error: give either an address or --batch <file>');
      },
    );
}

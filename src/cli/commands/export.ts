import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../formats/write/types';
import { ROLES, TABLES } from '../../plan/schema';
import type { Role } from '../../plan/types';
import { counted } from '../../plan/words';
import { writeFileAtomically } from '../adapters/files';
import { loadGdal } from '../adapters/gdal';
import { planCommand, readPlan } from '../open-plan';
import { print, type OutputOptions } from '../output';

interface ExportOptions extends OutputOptions {
  table: Role;
  output: string;
  format?: ExportFormat;
  crs?: string;
}

function formatOf(path: string): ExportFormat | undefined {
  const ending = extname(path).slice(1).toLowerCase();
  return ending === 'zip'
    ? 'shapefile'
    : ending === 'json'
      ? 'geojson'
      : EXPORT_FORMATS.find((format) => format === ending);
}

export function registerExport(program: Command): void {
  planCommand(program, 'export', "write one of a plan's tables for a spreadsheet or a GIS")
    .addOption(new Option('--table <role>', 'the table to write').choices(ROLES).makeOptionMandatory())
    .requiredOption('-o, --output <file>', 'the file to write; a shapefile is a .zip')
    .addOption(new Option('--format <format>', "the file's format (default: by its ending)").choices(EXPORT_FORMATS))
    .option('--crs <system>', 'EPSG:N, or "source" for the system that the county\'s layers came in (default: WGS84)')
    .action(async (path: string, options: ExportOptions, command: Command) => {
      const { table, output, crs } = options;
      const format =
        options.format ??
        formatOf(output) ??
        command.error(`error: end ${output} in .csv, .xlsx, .geojson, .kml or .zip (a shapefile), or give --format`);
      const [plan, { exportTable }] = await Promise.all([readPlan(path), import('../../engine/files')]);
      const { bytes, notes } = await exportTable(plan, table, format, { crs, loadGdal });
      writeFileAtomically(output, bytes);
      const count = plan[table].length;
      const json = { file: output, table, format, rows: count };
      const heading = [`Wrote ${counted(count, ...TABLES[table].noun)} to ${output}.`];
      print(options, {
        json,
        notes,
        heading,
        columns: Object.keys(json),
        rows: options.csv ? [Object.values(json)] : [],
      });
    });
}

import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { SQL_EXAMPLES } from '../../analysis/sql/examples';
import { plainCell } from '../../analysis/sql/result-places';
import { SQL_VIEWS, type SqlView } from '../../analysis/sql/views';
import { EXPORT_FORMATS, type ExportFormat } from '../../formats/write/types';
import { InputError } from '../../plan/errors';
import { counted } from '../../plan/words';
import { readInputFiles, writeFileAtomically } from '../adapters/files';
import { NODE } from '../adapters/platform';
import { openEngine } from '../open-plan';
import { print, tableOf, withOutputOptions, type OutputOptions } from '../output';

interface Options extends OutputOptions {
  file?: string;
  output?: string;
  views?: boolean;
  examples?: boolean;
}

const FORMAT_OF_ENDING = new Map(
  EXPORT_FORMATS.map((format) => [format === 'shapefile' ? '.zip' : `.${format}`, format]),
);

function printViews(options: Options): void {
  const rows = Object.entries<SqlView>(SQL_VIEWS).flatMap(([view, { columns }]) =>
    Object.entries(columns).map(([column, [type, about]]) => ({ view, column, type, about })),
  );
  const heading = Object.entries(SQL_VIEWS).map(([view, { about }]) => `${view}: ${about}`);
  print(options, { json: rows, heading, ...tableOf(rows, ['view', 'column', 'type', 'about']) });
}

function printExamples(options: Options): void {
  const heading = [SQL_EXAMPLES.map(({ title, sql }) => `-- ${title}\n${sql};`).join('\n\n')];
  print(options, { json: SQL_EXAMPLES, heading, ...tableOf(options.csv ? SQL_EXAMPLES : [], ['title', 'sql']) });
}

function readQuery(path: string): string {
  const [file, ...others] = readInputFiles(path);
  if (!file || others.length > 0) throw new InputError(`${path} is not one file. Give the file that holds the query.`);
  // Windows PowerShell and Notepad may save text as UTF-16.
  return new TextDecoder(file.bytes[0] === 0xff && file.bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(file.bytes);
}

async function runQuery(path: string, text: string, options: Options, format?: ExportFormat): Promise<void> {
  const [engine, { exportResult, Sandbox }] = await Promise.all([openEngine(path), import('../../engine/long-jobs')]);
  const sandbox = await Sandbox.open(NODE.startDuckDb);
  const result = await sandbox.run(text, (view) => engine.ask('sql.rows', view));
  const notes = await engine.ask('sql.assumptions', sandbox.used);
  const { columns, rows } = result;
  if (options.output && format) {
    const credit = await engine.ask('sql.credit');
    const file = await exportResult(NODE, result, format, (kind, ids) => engine.ask('sql.shapes', kind, ids), credit);
    writeFileAtomically(options.output, file.bytes);
    const json = { file: options.output, format, rows: rows.length };
    const heading = [`Wrote ${counted(rows.length, 'row')} to ${options.output}.`];
    return print(options, {
      json,
      heading,
      notes: [...notes, ...file.notes],
      ...tableOf(options.csv ? [json] : [], ['file', 'format', 'rows']),
    });
  }
  const json = options.json && rows.map((row) => Object.fromEntries(columns.map((column, i) => [column, row[i]])));
  print(options, { json, notes, columns, rows: rows.map((row) => row.map(plainCell)) });
}

export function registerSql(program: Command): void {
  withOutputOptions(program.command('sql'))
    .description("run one read-only SELECT on a plan's views")
    .argument('[plan]', 'a .boxcard file, or a folder of tables')
    .argument('[query]', 'the SELECT statement, in quotes')
    .option('--file <file>', 'read the query from a file instead')
    .option('-o, --output <file>', 'write the result as .csv, .xlsx, .geojson, .kml or .zip (a shapefile)')
    .addOption(new Option('--views', 'list the views and their columns').conflicts(['examples', 'file', 'output']))
    .addOption(new Option('--examples', 'print some queries to start from').conflicts(['file', 'output']))
    .action(async (path: string | undefined, query: string | undefined, options: Options, command: Command) => {
      if (options.views) return printViews(options);
      if (options.examples) return printExamples(options);
      if (path === undefined || (query === undefined) === (options.file === undefined)) {
        return command.error('error: give a plan, and either a query or --file. --views lists what can be queried');
      }
      const format = FORMAT_OF_ENDING.get(extname(options.output ?? '').toLowerCase());
      if (options.output && !format)
        command.error(`error: end ${options.output} in .csv, .xlsx, .geojson, .kml or .zip`);
      await runQuery(path, query ?? readQuery(options.file ?? ''), options, format);
    });
}

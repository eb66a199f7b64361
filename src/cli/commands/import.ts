import { basename, extname, resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { OpenOptions } from '../../engine/files';
import type { InputFile } from '../../formats/source';
import { fieldNames } from '../../intake/columns/fields';
import { withoutCalls } from '../../plan/without-calls';
import { InputError } from '../../plan/errors';
import { ROLES, TABLES } from '../../plan/schema';
import type { Role } from '../../plan/types';
import { listed } from '../../plan/words';
import { readInputFiles, writeFileAtomically } from '../adapters/files';
import { loadGdal } from '../adapters/gdal';
import { zlib } from '../adapters/zlib';
import { healthLines, reportLines, rosterLines } from '../import-report';
import { measureOption, type MeasureOptions } from '../measure-option';
import { print, tableOf, withOutputOptions, type OutputOptions } from '../output';
import { repeatable } from '../repeatable';

type Setting = [key: string, value: string];

interface ImportOptions
  extends
    OutputOptions,
    MeasureOptions,
    Partial<Record<'field' | 'answer' | 'crs' | 'layer' | 'encoding' | 'columnStarts', Setting[]>> {
  output: string;
  name?: string;
  forms?: string[];
  buildRoster?: boolean;
  withoutCalls?: boolean;
}

function checkRole(role: string): asserts role is Role {
  if (!ROLES.includes(role as Role))
    throw new InvalidArgumentError(`"${role}" is not a role. Use ${listed(ROLES, Infinity, 'or')}.`);
}

function checkField(key: string): void {
  const [role, column] = key.split('.');
  checkRole(role);
  const names = fieldNames(role);
  if (!names.includes(column))
    throw new InvalidArgumentError(`After "${role}." give one of ${listed(names, Infinity, 'or')}.`);
}

function checkAnswer(key: string): void {
  const [role, question] = key.split('.');
  checkRole(role);
  if (!question) throw new InvalidArgumentError('Write it as ROLE.QUESTION=ANSWER, such as stations.department=one.');
}

function checkStarts(role: string, starts: string): void {
  checkRole(role);
  if (!/^[1-9]\d*(,[1-9]\d*)*$/.test(starts))
    throw new InvalidArgumentError('Give positions from 1, such as guide=1,12,30.');
}

/** A flag of the form KEY=VALUE, which may be repeated. */
function setting(flags: string, description: string, check?: (key: string, value: string) => void): Option {
  return new Option(flags, description).argParser((text, earlier: Setting[] = []): Setting[] => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (!key) throw new InvalidArgumentError(`Write it as ${/<(.*)>/.exec(flags)?.[1]}.`);
    check?.(key, value);
    return [...earlier, [key, value]];
  });
}

function openOptionsOf(options: ImportOptions, paths: [Role, string][], files: InputFile[]): OpenOptions {
  const layers = new Map(options.layer);
  const byRole = paths.map(([role, path]) => ({ role, files: readInputFiles(path), layer: layers.get(role) }));
  for (const role of layers.keys()) {
    if (!paths.some(([given]) => given === role))
      throw new InputError(`--layer ${role} needs its file: add --${role} FILE.`);
  }
  // A role stands for its own files, or else for the folder's files that are named for it.
  const byFile = <Value>(settings: Setting[] = [], valueOf: (text: string) => Value): Record<string, Value> => {
    const named = (key: string): string[] => {
      const own = byRole.filter(({ role }) => role === key).flatMap((group) => group.files);
      const inFolder = files.filter(({ name }) => basename(name, extname(name)).toLowerCase() === key);
      if (ROLES.includes(key as Role) && !own.length && !inFolder.length)
        throw new InputError(`No file is named for ${key}. Add --${key} FILE.`);
      return [key, ...(own.length ? own : inFolder).map(({ name }) => name)];
    };
    return Object.fromEntries(settings.flatMap(([key, text]) => named(key).map((name) => [name, valueOf(text)])));
  };
  const choices: NonNullable<OpenOptions['choices']> = {};
  for (const [role, crs] of (options.crs ?? []) as [Role, string][]) choices[role] = { crs };
  for (const [key, theirs] of options.field ?? []) {
    const [role, column] = key.split('.') as [Role, string];
    choices[role] = { ...choices[role], columns: { ...choices[role]?.columns, [column]: theirs ? [theirs] : [] } };
  }
  for (const [key, value] of options.answer ?? []) {
    const [role, question] = key.split(/\.(.*)/s) as [Role, string];
    choices[role] = { ...choices[role], answers: { ...choices[role]?.answers, [question]: value } };
  }
  const columnStarts = byFile(options.columnStarts, (text) => text.split(',').map((start) => Number(start) - 1));
  const forms = options.forms?.flatMap((path) => readInputFiles(path));
  return { loadGdal, byRole, forms, choices, columnStarts, encodings: byFile(options.encoding, String) };
}

async function importPlan(folder: string | undefined, paths: [Role, string][], options: ImportOptions): Promise<void> {
  const { healthOf, openPlan, packPlan, rosterFromHistory } = await import('../../engine/files');
  const files = folder === undefined ? [] : readInputFiles(folder);
  const name = folder === undefined ? basename(options.output, '.boxcard') : basename(resolve(folder));
  const { plan: opened, report } = await openPlan(files, { ...openOptionsOf(options, paths, files), name, zlib });
  const found = options.buildRoster ? rosterFromHistory(opened) : null;
  const staffed = found ? { ...opened, units: [...opened.units, ...found.units.map(({ unit }) => unit)] } : opened;
  const plan = options.withoutCalls ? withoutCalls(staffed) : staffed;
  const settings = { ...plan.settings, measureTo: options.measureTo ?? plan.settings.measureTo };
  const notes = [...(await reportLines(report)), ...rosterLines(opened, found)];
  const missing = (['roads', 'stations'] as const).filter((role) => !plan[role].length);
  if (missing.length) {
    const flags = listed(missing.map((role) => `--${role} FILE`));
    throw new InputError([...notes, `A plan needs ${listed(missing)}, and none were found. Add ${flags}.`].join('\n'));
  }
  writeFileAtomically(options.output, packPlan({ ...plan, name: options.name ?? plan.name, settings }, zlib));
  const rows = report.tables.map(({ role, file, rowCount, keptCount }) => ({
    table: role,
    file,
    read: rowCount,
    kept: keptCount,
  }));
  const health = healthOf(plan, report);
  print(options, {
    json: { ...report, health },
    notes: [...notes, ...healthLines(health, report)],
    heading: [`Wrote ${options.output}.`],
    ...tableOf(rows, ['table', 'file', 'read', 'kept']),
  });
}

export function registerImport(program: Command): void {
  const command = program
    .command('import')
    .description("make a .boxcard plan from a county's files")
    .argument('[folder]', 'a folder or zip of tables and layers, or a .boxcard to add to')
    .requiredOption('-o, --output <file>', 'the .boxcard file to write')
    .option('--name <name>', "the plan's name");
  const roleOptions = ROLES.map((role) =>
    new Option(`--${role} <file>`, `${TABLES[role].label}, in place of the folder's`).argParser(repeatable),
  );
  for (const option of roleOptions) command.addOption(option);
  withOutputOptions(command)
    .option('--forms <file>', "a chief's Excel forms, merged into the responses, run cards and task forces", repeatable)
    .addOption(
      setting(
        '--field <ROLE.COLUMN=THEIRS>',
        'which of their columns fills one of ours: A+B joins two, and nothing means none',
        checkField,
      ),
    )
    .addOption(
      setting(
        '--answer <ROLE.QUESTION=ANSWER>',
        'answers a question of the report, or says what COLUMN:CODE means',
        checkAnswer,
      ),
    )
    .option('--build-roster', 'add the units that the call records show and the roster lacks')
    .option('--without-calls', 'leave the calls out of the file, to share it')
    .addOption(measureOption())
    .addOption(setting('--crs <ROLE=EPSG:N>', "a layer's coordinate system", checkRole))
    .addOption(setting('--layer <ROLE=NAME>', 'which layer or sheet of a file to use', checkRole))
    .addOption(setting('--encoding <ROLE=NAME>', 'the text encoding, such as windows-1252; ROLE may be a file name'))
    .addOption(
      setting(
        '--column-starts <ROLE=N,N>',
        'where the columns of fixed-width text start, counting from 1',
        checkStarts,
      ),
    )
    .action(async (folder: string | undefined, options: ImportOptions) => {
      const paths = ROLES.flatMap((role, index) => {
        const given: string[] = command.getOptionValue(roleOptions[index].attributeName()) ?? [];
        return given.map((path): [Role, string] => [role, path]);
      });
      if (folder === undefined && !paths.length)
        command.error('error: give a folder, or files with --roads and --stations');
      await importPlan(folder, paths, options);
    });
}

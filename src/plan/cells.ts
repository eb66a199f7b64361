import { readApparatus } from './apparatus';
import type { Change, Edit } from './edits';
import { InputError } from './errors';
import { looseKey } from './ids';
import { newRow, rowsOf, TABLES, type ColumnSpec, type TableSpec } from './schema';
import type { Plan, Role } from './types';
import { listed } from './words';

type AnyRow = Record<string, unknown>;
type Reference = [role: Role, column: string];

/** The column that names a table's rows, and every column that refers to it. */
const IDS: Partial<Record<Role, { column: string; usedIn: Reference[] }>> = {
  stations: {
    column: 'station',
    usedIn: [
      ['units', 'station'],
      ['run-cards', 'station'],
      ['transfers', 'station'],
      ['task-forces', 'stations'],
    ],
  },
  units: {
    column: 'unit',
    usedIn: [
      ['run-cards', 'unit'],
      ['transfers', 'unit'],
      ['task-forces', 'units'],
    ],
  },
  agencies: {
    column: 'agency',
    usedIn: (['stations', 'boxes', 'special-boxes', 'run-cards', 'transfers'] as const).map((role) => [role, 'agency']),
  },
  talkgroups: { column: 'talkgroup', usedIn: (['agencies', 'boxes'] as const).map((role) => [role, 'talkgroup']) },
};

export function cellText(value: unknown): string {
  return Array.isArray(value) ? value.join('; ') : String(value ?? '');
}

function parseNumber({ name, label, type }: ColumnSpec, text: string): number {
  const value = Number(text.replace(/^(-?\d+),(\d+)$/, type === 'number' ? '$1.$2' : '$1$2'));
  if (!Number.isFinite(value) || (type === 'integer' && !Number.isInteger(value))) {
    throw new InputError(`${label} must be a ${type === 'integer' ? 'whole ' : ''}number, and “${text}” is not.`);
  }
  const most = name.endsWith('lon') ? 180 : name.endsWith('lat') ? 90 : null;
  if (most && Math.abs(value) > most) throw new InputError(`${label} must be from -${most} to ${most} degrees.`);
  if (!most && value < 0 && !name.endsWith('level')) throw new InputError(`${label} cannot be below 0.`);
  return value;
}

/** `Pumper-Tanker` is two functions. Any other word stays as it was typed. */
function combinedFunctions(word: string): string[] {
  const read = readApparatus(word);
  return read && !read.isGuess && read.functions.length > 1 ? read.functions : [word];
}

/** What a user typed into a cell, as the value that the column holds. */
function parseCell(spec: ColumnSpec, typed: string): unknown {
  const text = typed.trim();
  if (spec.required && !text) throw new InputError(`${spec.label} cannot be blank.`);
  const items = text.split(';').flatMap((item) => item.trim() || []);
  if (spec.type === 'list') return spec.name === 'function' ? [...new Set(items.flatMap(combinedFunctions))] : items;
  if (spec.type !== 'text') return text ? parseNumber(spec, text) : null;
  if (!spec.choices) return text;
  const choice = text ? spec.choices.find((one) => looseKey(one) === looseKey(text)) : spec.choices[0];
  if (choice !== undefined) return choice;
  throw new InputError(`${spec.label} must be ${listed(spec.choices.filter(Boolean), Infinity, 'or')}.`);
}

function parseRow(plan: Plan, role: Role, cells: Record<string, string>, index: number): AnyRow {
  const table: TableSpec = TABLES[role];
  const values: AnyRow = {};
  for (const spec of table.columns) {
    if (spec.name in cells || index < 0) values[spec.name] = parseCell(spec, cells[spec.name] ?? '');
  }
  const id = IDS[role]?.column ?? '';
  const taken = (row: AnyRow, i: number): boolean =>
    i !== index && looseKey(cellText(row[id])) === looseKey(cellText(values[id]));
  if (id in values && rowsOf(plan, role).some(taken)) {
    throw new InputError(`The ${table.noun[0]} “${values[id]}” already exists. Give another name.`);
  }
  return values;
}

/** Whatever refers to a renamed station, unit, agency or talkgroup follows it. */
function renames(plan: Plan, role: Role, before: AnyRow, values: AnyRow): Edit[] {
  const { column = '', usedIn = [] } = IDS[role] ?? {};
  if (!(column in values)) return [];
  const renamed = (id: unknown): unknown => (id === before[column] ? values[column] : id);
  return usedIn.flatMap(([other, name]) =>
    rowsOf(plan, other).flatMap(({ [name]: cell }, index) => {
      if (![cell].flat().includes(before[column])) return [];
      const value = Array.isArray(cell) ? cell.map(renamed) : renamed(cell);
      return [{ kind: 'update-row', role: other, index, values: { [name]: value } } as Edit];
    }),
  );
}

function rowName(role: Role, row: AnyRow): string {
  const { noun, columns }: TableSpec = TABLES[role];
  return `${noun[0]} ${cellText(row[columns[0].name])}`.trim();
}

export function changeCells(plan: Plan, role: Role, index: number, cells: Record<string, string>): Change {
  const before = rowsOf(plan, role)[index];
  const values = parseRow(plan, role, cells, index);
  const edit = { kind: 'update-row', role, index, values } as Edit;
  return { label: `edit ${rowName(role, before)}`, edits: [edit, ...renames(plan, role, before, values)] };
}

export function addRow(plan: Plan, role: Role, cells: Record<string, string>): Change {
  const row = { ...newRow(role, {}), ...parseRow(plan, role, cells, -1) };
  return { label: `add ${rowName(role, row)}`, edits: [{ kind: 'add-rows', role, rows: [row] } as unknown as Edit] };
}

/** A station's units go with it. */
export function removeRow(plan: Plan, role: Role, index: number): Change {
  const row = rowsOf(plan, role)[index];
  const housed = plan.units.flatMap((unit, i) => (role === 'stations' && unit.station === row.station ? [i] : []));
  const edits = [{ kind: 'remove-rows', role, indexes: [index] } as Edit];
  if (housed.length > 0) edits.push({ kind: 'remove-rows', role: 'units', indexes: housed });
  return { label: `remove ${rowName(role, row)}`, edits };
}

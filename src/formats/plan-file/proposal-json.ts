import * as v from 'valibot';
import { LONGEST_NAME } from '../../plan/proposals/limits';
import { sameValue } from '../../plan/same';
import { EMPTY_PLAN } from '../../plan/empty-plan';
import { ROLES, TABLES, type ColumnSpec, type TableSpec } from '../../plan/schema';
import { hasSoundTravel } from '../../plan/travel/read';
import type { Proposal, Role, Row } from '../../plan/types';
import { blankRow } from './blank-row';
import { isLine } from './geojson-table';
import { SOURCE } from './manifest';

const NUMBER = v.pipe(v.number(), v.finite());
const LINE = v.custom(isLine);
const SHAPES = { line: LINE, area: v.pipe(v.array(v.pipe(v.array(LINE), v.nonEmpty())), v.nonEmpty()) };

function cellSchema({ name, type, choices, required }: ColumnSpec): v.GenericSchema {
  if (type === 'list') return v.optional(v.array(v.string()));
  if (type === 'text') return v.optional(choices ? v.picklist(choices) : v.string());
  const most = /(^|_)lon$/.test(name) ? 180 : /(^|_)lat$/.test(name) ? 90 : Infinity;
  const number = v.pipe(NUMBER, v.minValue(-most), v.maxValue(most));
  return required ? number : v.nullish(number);
}

function rowSchema(role: Role): v.GenericSchema<unknown, Row> {
  const { columns, shapes = [], counts }: TableSpec = TABLES[role];
  const needsShape = shapes.length === 1 && !columns.some(({ name }) => name === 'lon');
  const entries: Record<string, v.GenericSchema> = Object.fromEntries([
    ...columns.map((column) => [column.name, cellSchema(column)]),
    ...shapes.map((shape) => [shape, needsShape ? SHAPES[shape] : v.nullish(SHAPES[shape])]),
    ...(counts ? [['counts', v.optional(v.record(v.string(), NUMBER))]] : []),
  ]);
  const blank = blankRow(role);
  return v.pipe(
    v.strictObject(entries),
    v.transform((row) => ({ ...blank, ...row })),
  );
}

function patchSchema(role: Role): v.GenericSchema {
  const rows = v.optional(v.array(rowSchema(role)), []);
  const at = v.optional(v.array(v.pipe(v.number(), v.integer(), v.minValue(0))), []);
  return v.optional(v.strictObject({ removed: rows, added: rows, at }));
}

const kindOf = (value: unknown): string => (Array.isArray(value) || value === null ? 'other' : typeof value);

const SETTINGS = v.pipe(
  v.strictObject(
    Object.fromEntries(
      Object.entries(EMPTY_PLAN.settings).map(([key, usual]) => [
        key,
        v.optional(v.custom((value) => kindOf(value) === kindOf(usual))),
      ]),
    ),
  ),
  v.check((settings) => hasSoundTravel(settings)),
);

export const PROPOSAL_HEAD = {
  name: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(LONGEST_NAME)),
  note: v.optional(v.string(), ''),
  steps: v.optional(v.array(v.string()), []),
};

/** A proposal comes by email, so nothing in it is taken on trust. An unknown table or column would be lost. */
export const PROPOSAL = v.object({
  ...PROPOSAL_HEAD,
  madeOn: v.optional(v.string(), ''),
  tables: v.strictObject(Object.fromEntries(ROLES.map((role) => [role, patchSchema(role)]))),
  settings: v.optional(v.strictObject({ before: SETTINGS, after: SETTINGS }), { before: {}, after: {} }),
  sources: v.optional(v.record(v.picklist(ROLES), SOURCE), {}),
}) as unknown as v.GenericSchema<unknown, Proposal>;

/** Without its rows' blank and default values. */
export function proposalJson({ name, note, madeOn, steps, tables, settings, sources }: Proposal): object {
  const patches = ROLES.flatMap((role) => {
    const patch = tables[role];
    if (!patch) return [];
    const blanks = Object.entries(blankRow(role));
    const filled = (row: Row): Row =>
      Object.fromEntries(blanks.flatMap(([key, blank]) => (sameValue(row[key], blank) ? [] : [[key, row[key]]])));
    return [[role, { removed: patch.removed.map(filled), added: patch.added.map(filled), at: patch.at }]];
  });
  return { name, note, madeOn, steps, settings, sources, tables: Object.fromEntries(patches) };
}

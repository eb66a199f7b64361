import { Notes } from '../formats/notes';
import { applyEdits, type Change, type Edit } from '../plan/edits';
import { ROLES, TABLES } from '../plan/schema';
import type { Plan, Role } from '../plan/types';
import { listed } from '../plan/words';
import { mergeCalls } from './calls/merge-calls';
import { mergeForms } from './forms/merge';
import { NUMBER_CARDS, SPELL_CARDS } from './repair/cards';
import { repairIds, UNITS_HAVE_STATIONS } from './repair/ids';
import { SPELL_TYPES, spellFunctions } from './repair/names';
import { PLACE_STATIONS, STATIONS_WITH_UNITS } from './repair/stations';
import type { Repair } from './repair/types';
import type { IntakeReport, IntakeResult, LoadedTable, TableReport } from './types';

/** In this order, since cards are spelled from a roster whose own stations have been put right. */
const REPAIRS: { [R in Role]?: Repair<R>[] } = {
  stations: [repairIds('agency'), PLACE_STATIONS, STATIONS_WITH_UNITS],
  units: [repairIds('station'), UNITS_HAVE_STATIONS],
  agencies: [repairIds('talkgroup')],
  boxes: [repairIds('agency'), repairIds('talkgroup')],
  'special-boxes': [repairIds('agency')],
  guide: [repairIds('box')],
  'esn-boxes': [repairIds('box')],
  'run-cards': [repairIds('agency'), repairIds('station'), spellFunctions(), SPELL_CARDS, NUMBER_CARDS],
  responses: [repairIds('box'), SPELL_TYPES, spellFunctions()],
  'task-forces': [repairIds('box'), spellFunctions()],
  transfers: [repairIds('agency'), repairIds('station'), repairIds('box'), spellFunctions()],
};

function replacing(role: Role, parts: readonly LoadedTable[]): Edit {
  const rows = parts.length === 1 ? parts[0].rows : parts.flatMap((part) => part.rows);
  const isOsm = parts.some((part) => part.source?.fromOpenStreetMap);
  const source = isOsm ? { ...parts[0].source, fromOpenStreetMap: true } : parts[0].source;
  return { kind: 'replace-table', role, rows, source } as Edit;
}

/** One of the plan's own tables, which may need repair to suit a table that is new. */
function existingTable(plan: Plan, role: Role): LoadedTable {
  const rows = plan[role];
  const counts = { rowCount: rows.length, keptCount: rows.length };
  const at = rows.map((_, index) => index + 1);
  return {
    role,
    file: '',
    layer: '',
    rowNoun: 'row',
    ...counts,
    columns: {},
    crsName: '',
    notes: [],
    unusedColumns: [],
    questions: [],
    rows,
    at,
  };
}

function repaired(part: LoadedTable, repairs: readonly Repair<Role>[], plan: Plan): LoadedTable {
  const notes = new Notes();
  let { rows } = part;
  for (const { repair } of repairs) {
    rows = repair(rows, plan, (index, kind, message, example) => notes.add(kind, message, part.at[index], example));
  }
  const isSame = rows.every((row, index) => row === part.rows[index]);
  return { ...part, rows: isSame ? part.rows : rows, notes: [...part.notes, ...notes.list()] };
}

function reportOf(table: LoadedTable): TableReport {
  const { role, file, layer, rowNoun, rowCount, keptCount, columns, crsName, notes, unusedColumns, questions } = table;
  return { role, file, layer, rowNoun, rowCount, keptCount, columns, crsName, notes, unusedColumns, questions };
}

/** The one undoable change that puts loaded tables into a plan, and the account of it. Other tables are kept. */
export function applyIntake(
  plan: Plan,
  { tables, forms, ...leftOut }: IntakeResult,
): { change: Change; report: IntakeReport } {
  const loadedRoles = ROLES.filter((role) => tables.some((table) => table.role === role));
  const parts = new Map(loadedRoles.map((role) => [role, tables.filter((table) => table.role === role)]));
  const edits = new Map([...parts].map(([role, own]) => [role, replacing(role, own)]));

  for (const [role, all] of Object.entries(REPAIRS) as [Role, Repair<Role>[]][]) {
    const isLoaded = parts.has(role);
    const repairs = all.filter(({ against }) => isLoaded || against.some((other) => loadedRoles.includes(other)));
    if (!repairs.length || !(isLoaded || plan[role].length)) continue;
    const soFar = applyEdits(plan, [...edits.values()]);
    const own = (parts.get(role) ?? [existingTable(plan, role)]).map((part) => repaired(part, repairs, soFar));
    if (isLoaded || own[0].notes.length) parts.set(role, own);
    if (isLoaded || own[0].rows !== plan[role]) edits.set(role, replacing(role, own));
  }
  // Calls come last, since they are placed by the roads and addresses that came with them.
  const others = [...edits].flatMap(([role, edit]) => (role === 'calls' ? [] : edit));
  const calls = parts.has('calls')
    ? mergeCalls(applyEdits(plan, others), parts.get('calls') as LoadedTable<'calls'>[])
    : null;
  if (calls) parts.set('calls', calls.parts);
  const replaced = [...others, ...(calls?.edits ?? [])];
  const merged = mergeForms(applyEdits(plan, [...edits.values()]), forms);
  const loaded = [
    ...loadedRoles.map((role) => TABLES[role].label.toLowerCase()),
    ...(forms.length ? ["the chief's forms"] : []),
  ];
  // A plan from before the rule on overpasses keeps its miles only until it has new roads.
  const rule: Edit[] =
    parts.has('roads') && plan.settings.joinOverpasses ? [{ kind: 'settings', values: { joinOverpasses: false } }] : [];
  const reports = ROLES.flatMap((role) => parts.get(role) ?? []).map(reportOf);
  return {
    change: { label: `load ${listed(loaded, 3) || 'nothing'}`, edits: [...replaced, ...merged.edits, ...rule] },
    report: { tables: [...reports, ...merged.reports], ...leftOut },
  };
}

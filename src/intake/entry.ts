import type { AnyRow } from '../formats/plan-file/cells';
import type { Note } from '../formats/source';
import { TABLES } from '../plan/schema';
import type { ColumnChoices, Role } from '../plan/types';
import { layerLabel, type RoleChoice } from './roles/assign';
import type { Problem } from './layer-types';
import type { LoadedLayer } from './load-layer';
import { quoted } from './notes';
import type { Answers, Question } from './questions';
import { idFinder } from './repair/ids';
import { withSettled, type SettledQuestion } from './settled-questions';
import { sourceOf } from './sources/source';
import type { IntakeContext, LayerView, LoadedTable } from './types';

const SAMPLE_ROWS = 8;

/** One layer on its way into a plan. */
export interface Entry extends RoleChoice {
  id: string;
  /** The user has named its role, which is then no longer in doubt. */
  isChosen: boolean;
  columns: ColumnChoices;
  answers: Answers;
  settled: readonly SettledQuestion[];
  crs: string;
  /** Null while it is skipped. */
  loaded: LoadedLayer<Role> | null;
  /** The settings that `loaded` was made with. */
  loadedWith: string;
}

function valuesOf({ loaded }: Entry, column: string): string[] {
  return ((loaded?.rows ?? []) as readonly object[]).map((row) => (row as AnyRow)[column] as string);
}

function rivalry({ rival, role, isChosen }: Entry, all: readonly Entry[]): Problem[] {
  const other = all.find((entry) => entry.layer === rival && entry.role === role);
  if (!other || !role || isChosen) return [];
  const message = `It fits ${TABLES[role].label} as well as ${layerLabel(other.layer)} does, and may be another version of it. Say which to load, or both.`;
  return [{ message, remedy: 'role' }];
}

const ID_COLUMNS: Partial<Record<Role, string>> = { stations: 'station', units: 'unit', agencies: 'agency' };

/** Layers that make one table together may not use an id twice. */
function sharedIds(entry: Entry, all: readonly Entry[]): Problem[] {
  const column = entry.role && ID_COLUMNS[entry.role];
  if (!column) return [];
  const own = new Set(valuesOf(entry, column));
  for (const other of all.slice(0, all.indexOf(entry)).filter(({ role }) => role === entry.role)) {
    const id = valuesOf(other, column).find((one) => own.has(one));
    if (id)
      return [
        {
          message: `The ${column} ${quoted(id)} is in ${layerLabel(other.layer)} too. Load only one, or give each its own id.`,
          remedy: 'role',
        },
      ];
  }
  return [];
}

/** A newer version that shares no id with the old one has most likely had its ids taken from the wrong column. */
function strangeIds(entry: Entry, { ids }: IntakeContext): Note[] {
  const { role, loaded } = entry;
  if ((role !== 'stations' && role !== 'boxes') || !ids[role].length || !loaded?.rows.length) return [];
  const find = idFinder(ids[role]);
  const column = role === 'boxes' ? 'box' : 'station';
  if (valuesOf(entry, column).some(find)) return [];
  const message = `None of its ids is in the plan now, so rows that name the present ${role} will not find them. Check the column for ${column}.`;
  return [{ kind: 'warning', message, rows: [] }];
}

/** A file is never skipped without a word when one answer would load it. */
function possibleRole(
  { role, possibly, isChosen }: Entry,
  all: readonly Entry[],
  { sources }: IntakeContext,
): Question[] {
  if (role || isChosen || !possibly || sources[possibly] || all.some((other) => other.role === possibly)) return [];
  const label = TABLES[possibly].label.toLowerCase();
  const options = [
    { label: 'No, skip it', choice: { role: null } },
    { label: `Yes, load it as ${label}`, choice: { role: possibly } },
  ];
  return [
    {
      key: 'role',
      text: `No file was taken for the ${label}. Does this one hold them?`,
      options,
      chosen: 0,
      state: 'assumed',
    },
  ];
}

export const questionsOf = ({ loaded, settled, columns }: Entry): Question[] =>
  loaded ? withSettled(loaded.questions, settled, columns) : [];

export function viewOf(entry: Entry, all: readonly Entry[], context: IntakeContext): LayerView {
  const { id, layer, role, reason, loaded } = entry;
  return {
    id,
    file: layer.file,
    layer: layer.name,
    format: layer.format,
    shape: layer.shape,
    rowNoun: layer.rowNoun,
    rowCount: layer.rows.length,
    keptCount: loaded?.rows.length ?? 0,
    role,
    reason,
    columns: layer.columns,
    fields: loaded?.choice.fields ?? [],
    sample: layer.rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells),
    crs: loaded?.crs ?? null,
    fixedWidth: layer.fixedWidth ?? null,
    notes: [...(loaded ?? layer).notes, ...strangeIds(entry, context)],
    isElsewhere: loaded?.isElsewhere ?? false,
    schema: sourceOf(layer)?.name ?? '',
    unusedColumns: loaded?.choice.unused ?? [],
    codes: loaded?.codes ?? [],
    questions: [...possibleRole(entry, all, context), ...questionsOf(entry)],
    problems: [...[...rivalry(entry, all), ...sharedIds(entry, all)].slice(0, 1), ...(loaded?.problems ?? [])],
  };
}

export function tableOf(view: LayerView, role: Role, { rows, at, choice, answers }: LoadedLayer<Role>): LoadedTable {
  const { file, layer, rowNoun, rowCount, keptCount, notes, crs, fixedWidth, unusedColumns } = view;
  const { columns } = choice;
  // Overpass and GDAL keep each element's id under one of these headings.
  const isOsm =
    view.format.includes('OpenStreetMap') || view.columns.some((column) => /^(@id|osm_?(way_)?id)$/i.test(column));
  const source = {
    file,
    layer,
    columns,
    crs: crs?.crs ?? '',
    ...(fixedWidth && { columnStarts: fixedWidth.starts }),
    ...(Object.keys(answers).length > 0 && { answers }),
    ...(isOsm && { fromOpenStreetMap: true }),
  };
  return {
    role,
    file,
    layer,
    rowNoun,
    rowCount,
    keptCount,
    columns,
    crsName: crs?.name ?? '',
    notes,
    unusedColumns,
    questions: view.questions.filter(({ state }) => state !== 'answered'),
    rows,
    at,
    source,
  };
}

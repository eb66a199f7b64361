import { boxesOf } from '../../../county/boxes';
import { ownIndexes } from '../../../county/cards/own-rows';
import { stationsOf } from '../../../county/stations';
import type { LonLat } from '../../../geo/types';
import { addRow, changeCells } from '../../../plan/cells';
import type { Change, Edit } from '../../../plan/edits';
import { InputError } from '../../../plan/errors';
import { groupBy } from '../../../plan/group';
import { looseKey } from '../../../plan/ids';
import type { Plan, SpecialBox } from '../../../plan/types';
import { counted, listed } from '../../../plan/words';
import { dayTyped } from '../effective';

export type SpecialColumn = 'box' | 'name' | 'agency' | 'address' | 'community' | 'effective' | 'lon' | 'lat';

export interface SpecialRow extends Omit<SpecialBox, 'area'> {
  /** Null when neither its address nor a point places it. */
  position: LonLat | null;
  /** The nearest station's, for a row that names none. */
  assumedAgency: string;
  hasSetup: boolean;
}

/** What was typed into one cell. A row past the last is a new special box. */
export interface SpecialCell {
  row: number;
  column: SpecialColumn;
  text: string;
}

export function specialSheet(plan: Plan): SpecialRow[] {
  return plan['special-boxes'].map(({ box, name, agency, address, community, effective, lon, lat }) => {
    const placed = boxesOf(plan).byId.get(box);
    const known = {
      position: placed?.position ?? null,
      assumedAgency: placed?.agency ?? '',
      hasSetup: ownIndexes(plan, 'responses').has(box),
    };
    return { box, name, agency, address, community, effective, lon, lat, ...known };
  });
}

function agencyNamed(plan: Plan, typed: string): string {
  const ids = [...new Set([...plan.agencies, ...stationsOf(plan).all].map(({ agency }) => agency))];
  const id =
    ids.find((one) => looseKey(one) === looseKey(typed)) ??
    plan.agencies.find((row) => looseKey(row.name) === looseKey(typed))?.agency;
  if (id !== undefined) return id;
  throw new InputError(`There is no agency “${typed}”. The plan has ${listed(ids, 6) || 'none'}.`);
}

/** Setups, task forces, transfers and the box's own card follow a new number, and go with a box that is removed. */
function followed(plan: Plan, numbers: ReadonlyMap<string, string>): Edit[] {
  const listing = (['responses', 'task-forces', 'transfers'] as const).flatMap((role) => {
    const rows = plan[role].flatMap((row, index) =>
      row.box.some((id) => numbers.has(id))
        ? { index, box: row.box.flatMap((id) => (numbers.get(id) ?? id) || []) }
        : [],
    );
    const indexes = rows.filter(({ box }) => box.length === 0).map(({ index }) => index);
    const updates = rows.map(({ index, box }) => ({ kind: 'update-row', role, index, values: { box } }));
    return [...updates, ...(indexes.length > 0 ? [{ kind: 'remove-rows', role, indexes }] : [])];
  });
  const cards = (['run-cards', 'responses', 'task-forces'] as const).flatMap((role) =>
    plan[role].flatMap(({ run_card }, index) =>
      numbers.get(run_card) ? { kind: 'update-row', role, index, values: { run_card: numbers.get(run_card) } } : [],
    ),
  );
  return [...cards, ...listing] as Edit[];
}

/** Clearing a row's box number removes it. */
export function editSpecials(plan: Plan, cells: readonly SpecialCell[]): Change {
  const table = plan['special-boxes'];
  const [edits, removed, names]: [Edit[], number[], string[]] = [[], [], []];
  const numbers = new Map<string, string>();
  for (const [index, own] of groupBy(cells, (cell) => cell.row)) {
    const old: SpecialBox | undefined = table[index];
    const values: Record<string, string> = Object.fromEntries(own.map(({ column, text }) => [column, text.trim()]));
    if (!old && !Object.values(values).some(Boolean)) continue;
    if (!old && !values.box) throw new InputError('Give the special box a number first.');
    if (values.effective) values.effective = dayTyped(values.effective);
    if (values.agency) values.agency = agencyNamed(plan, values.agency);
    if (values.box && values.box !== old?.box && boxesOf(plan).byId.get(values.box)?.kind === 'area')
      throw new InputError(`${values.box} is the number of an area box. Give the special box its own.`);
    names.push(values.box || old.box);
    const isTaken = table.some((row) => row.box === values.box);
    const isAlone = old && table.every((row) => row === old || row.box !== old.box);
    if (isAlone && 'box' in values && !isTaken) numbers.set(old.box, values.box);
    if (old && values.box === '') removed.push(index);
    else
      edits.push(
        ...(old ? changeCells(plan, 'special-boxes', index, values) : addRow(plan, 'special-boxes', values)).edits,
      );
  }
  const verb = edits.length > 0 ? 'change' : 'remove';
  if (removed.length > 0) edits.push({ kind: 'remove-rows', role: 'special-boxes', indexes: removed });
  const what = names.length === 1 ? `special box ${names[0]}` : counted(names.length, 'special box', 'special boxes');
  return { label: `${verb} ${what}`, edits: [...edits, ...followed(plan, numbers)] };
}

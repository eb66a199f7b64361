import { stage } from '../../cache/stage';
import { areaBoxesOf, type AreaBoxes } from '../../county/area-boxes';
import type { Database } from '../../db/database';
import { Fabric } from '../../geo/fabric/patch';
import type { Overlay } from '../../geo/overlay';
import type { Edit } from '../../plan/edits';
import type { Plan, Role, RowOf } from '../../plan/types';
import type { Redrawn } from './gesture';

const PROPOSAL = 'Box changes';

const FIXED_BOXES: Record<AreaBoxes['origin'], string> = {
  polygons: '',
  guide: 'The boxes that were drawn from the street address guide are now polygons, and outrank it.',
  'first-due': 'The assumed first-due boxes are now polygons, and no longer follow the stations.',
};

const buildFabric = stage(
  ({ all }: AreaBoxes, overlay: Overlay) => new Fabric(overlay, new Map(all.map(({ box, area }) => [box, area]))),
);

export function fabricOf(plan: Plan, overlay: Overlay): Fabric {
  return buildFabric(areaBoxesOf(plan), overlay);
}

/** A row, and its index in the plan's table, or `ADDED`. Entries stay in the table's order. */
type Entry = [index: number, row: object];
const ADDED = -1;

function editsOf(role: Role, before: readonly object[], entries: readonly Entry[]): Edit[] {
  const edits: object[] = [];
  const [indexes, rows]: [number[], object[]] = [[], []];
  let next = 0;
  for (const [index, row] of entries) {
    if (index === ADDED) {
      rows.push(row);
      continue;
    }
    while (next < index) indexes.push(next++);
    next++;
    if (row === before[index]) continue;
    const values = Object.entries(row).filter(([key, value]) => value !== Reflect.get(before[index], key));
    if (values.length > 0) edits.push({ kind: 'update-row', role, index, values: Object.fromEntries(values) });
  }
  while (next < before.length) indexes.push(next++);
  if (indexes.length > 0) edits.push({ kind: 'remove-rows', role, indexes });
  if (rows.length > 0) edits.push({ kind: 'add-rows', role, rows });
  return edits as Edit[];
}

/** One gesture's change in the making. Its edits name only the rows that differ, so all others stay the same objects. */
export class Draft {
  /** As it was before the gesture. */
  readonly plan: Plan;
  readonly db: Database;
  readonly fabric: Fabric;
  readonly notes: string[] = [];
  readonly #tables = new Map<Role, Entry[]>();

  constructor(db: Database, plan: Plan, overlay: Overlay) {
    this.plan = plan;
    this.db = db;
    this.fabric = fabricOf(plan, overlay);
  }

  /** Replaces each row with any number of rows. `index` is its place in the plan's own table, if it has one. */
  rewrite<R extends Role>(role: R, rowsFor: (row: RowOf[R], index: number) => RowOf[R] | RowOf[R][]): void {
    const entries: Entry[] = [];
    for (const entry of this.#entries(role)) {
      const rows = rowsFor(entry[1] as RowOf[R], entry[0]);
      if (rows === entry[1]) entries.push(entry);
      else [rows].flat().forEach((row, i) => entries.push([i === 0 ? entry[0] : ADDED, row as object]));
    }
    this.#tables.set(role, entries);
  }

  add<R extends Role>(role: R, rows: readonly RowOf[R][]): void {
    this.#tables.set(role, [...this.#entries(role), ...rows.map((row): Entry => [ADDED, row])]);
  }

  rows<R extends Role>(role: R): RowOf[R][] {
    return this.#entries(role).map(([, row]) => row as RowOf[R]);
  }

  finish(label: string, box: string): Redrawn {
    const edits = [...this.#tables].flatMap(([role, entries]) => editsOf(role, this.plan[role], entries));
    const { origin, all } = areaBoxesOf(this.plan);
    const fixed = this.#tables.has('boxes') && all.length > 0 ? FIXED_BOXES[origin] : '';
    return { change: { label, edits, proposal: PROPOSAL }, box, notes: [...this.notes, fixed].filter(Boolean) };
  }

  #entries(role: Role): Entry[] {
    const known = this.#tables.get(role);
    if (known) return known;
    // Derived boxes are in no table, so the first edit of one writes them all down.
    if (role === 'boxes' && this.plan.boxes.length === 0) return areaBoxesOf(this.plan).all.map((row) => [ADDED, row]);
    const rows: readonly object[] = this.plan[role];
    return rows.map((row, index) => [index, row]);
  }
}

import { planStage } from '../../county/plan-stage';
import type { Plan, Role, RowOf } from '../../plan/types';
import { idsBehindDate, looksLikeDate } from './spreadsheet-dates';

export type IdKind = 'box' | 'station' | 'agency' | 'unit' | 'run card';

type Column = { [R in Role]: [role: R, column: keyof RowOf[R] & string] }[Role];

/** For each kind of id, the columns that bring ids into being, and those that refer to them. */
const COLUMNS: Record<IdKind, Record<'defining' | 'referring', Column[]>> = {
  box: {
    defining: [
      ['boxes', 'box'],
      ['boxes', 'agency_box'],
      ['special-boxes', 'box'],
    ],
    referring: [
      ['guide', 'box'],
      ['esn-boxes', 'box'],
      ['responses', 'box'],
      ['task-forces', 'box'],
      ['transfers', 'box'],
    ],
  },
  station: {
    defining: [['stations', 'station']],
    referring: [
      ['units', 'station'],
      ['run-cards', 'station'],
      ['transfers', 'station'],
    ],
  },
  agency: {
    defining: [['agencies', 'agency']],
    referring: [
      ['stations', 'agency'],
      ['boxes', 'agency'],
      ['special-boxes', 'agency'],
      ['run-cards', 'agency'],
      ['transfers', 'agency'],
    ],
  },
  unit: { defining: [['units', 'unit']], referring: [['run-cards', 'unit']] },
  'run card': {
    defining: [['run-cards', 'run_card']],
    referring: [
      ['responses', 'run_card'],
      ['task-forces', 'run_card'],
    ],
  },
};

/** One cell that holds an id, alone or in a list. */
interface IdCell {
  role: Role;
  index: number;
  column: string;
  value: string | readonly string[];
}

export interface DamagedId {
  kind: IdKind;
  id: string;
  cells: IdCell[];
  /** The plan's ids that it may have been. */
  fits: string[];
}

function cellsById(plan: Plan, columns: Column[]): Map<string, IdCell[]> {
  const byId = new Map<string, IdCell[]>();
  for (const [role, column] of columns) {
    plan[role].forEach((row: object, index) => {
      const value = (row as Record<string, IdCell['value']>)[column];
      const cell = { role, index, column, value };
      for (const id of [value].flat()) if (id && !byId.get(id)?.push(cell)) byId.set(id, [cell]);
    });
  }
  return byId;
}

function damagedOfKind(plan: Plan, kind: IdKind): DamagedId[] {
  const { defining, referring } = COLUMNS[kind];
  const all = cellsById(plan, [...defining, ...referring]);
  // With no polygons, boxes are named for stations. A CAD's cards are named for boxes.
  const borrowed = kind === 'box' && plan.boxes.length === 0 ? COLUMNS.station.defining : [];
  const defined = [...cellsById(plan, [...defining, ...borrowed]).keys()];
  const namesakes = kind === 'run card' ? plan.boxes.map(({ box }) => box) : [];
  const sound = [...new Set([...all.keys(), ...defined, ...namesakes])].filter((id) => !looksLikeDate(id));
  return [...all].flatMap(([id, cells]) => {
    if (looksLikeDate(id)) return { kind, id, cells, fits: idsBehindDate(id, sound) };
    // A plain number is suspect only when it names nothing, and a known id explains it.
    if (!/^[1-9]\d*$/.test(id) || defined.includes(id)) return [];
    const padded = defined.filter((known) => known.replace(/^0+/, '') === id);
    const fits = padded.length === 0 && id.length === 5 ? idsBehindDate(id, defined) : padded;
    return fits.length > 0 ? { kind, id, cells, fits } : [];
  });
}

/** The ids that a spreadsheet seems to have changed. */
export const damagedIds = planStage((plan): DamagedId[] =>
  (Object.keys(COLUMNS) as IdKind[]).flatMap((kind) => damagedOfKind(plan, kind)),
);

/** Other checks pass over such an id, so that one cause makes one finding. */
export function isDamaged(plan: Plan, kind: IdKind, id: string): boolean {
  return damagedIds(plan).some((damaged) => damaged.kind === kind && damaged.id === id);
}

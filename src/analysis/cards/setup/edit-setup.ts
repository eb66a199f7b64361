import { boxesOf, requireBox, type PlacedBox } from '../../../county/boxes';
import { assignRows, ownRows, servedWith, type Unboxed } from '../../../county/cards/own-rows';
import { COUNTY, DEFAULT_TYPE, findSetup } from '../../../county/cards/responses';
import type { Change } from '../../../plan/edits';
import { groupBy } from '../../../plan/group';
import { looseKey } from '../../../plan/ids';
import type { Alarm, Period, Plan } from '../../../plan/types';
import { counted } from '../../../plan/words';
import { cardTyped, withCount } from './cells';
import { scopeOf, setupSheet, sourceOf } from './sheet';
import { addedUp } from './totals';

type Row = Unboxed<'responses'>;

/** What was typed into one cell. With no function, it is the run card's. */
export interface SetupCell {
  type: string;
  alarm: Alarm;
  function: string | null;
  period: Period;
  text: string;
}

const isType = (row: Row, type: string): boolean => looseKey(row.incident_type) === looseKey(type);

function whose(boxes: readonly string[]): string {
  return boxes[0] === COUNTY
    ? 'the county'
    : boxes.length === 1
      ? `box ${boxes[0]}`
      : counted(boxes.length, 'box', 'boxes');
}

/** Replaces some types' rows in a setup, for every box that it serves. */
function withTypes(plan: Plan, box: PlacedBox | null, verb: string, types: ReadonlyMap<string, Row[]>): Change {
  const id = box?.id ?? COUNTY;
  const boxes = servedWith(plan, id);
  const names = [...types.keys()];
  const kept = ownRows(plan, 'responses', id).filter((row) => !names.some((type) => isType(row, type)));
  const what =
    names.length === 1 ? (names[0] === DEFAULT_TYPE ? 'the default' : names[0]) : counted(names.length, 'type');
  return {
    label: `${verb} ${what} for ${whose(boxes)}`,
    edits: assignRows(plan, 'responses', [{ boxes, rows: [...kept, ...[...types.values()].flat()] }]),
  };
}

function withCell(plan: Plan, box: PlacedBox | null, rows: Row[], cell: SetupCell): Row[] {
  const { type, alarm, function: fn, period, text } = cell;
  const where = `${type}, alarm ${alarm}`;
  const level = rows.filter((row) => row.alarm === alarm);
  // A new level goes on with the card that the type already uses.
  const blank: Row = {
    incident_type: type,
    alarm,
    period,
    run_card: (level[0] ?? rows[0])?.run_card ?? '',
    counts: {},
  };
  if (fn === null) {
    const run_card = cardTyped(plan, box, text, where);
    return [
      ...rows.filter((row) => !level.includes(row)),
      ...(level.length > 0 ? level : [blank]).map((row) => ({ ...row, run_card })),
    ];
  }
  const old = level.find((row) => row.period === period);
  if (!old && !text.trim()) return rows;
  const row = old ?? blank;
  return [...rows.filter((other) => other !== old), { ...row, counts: withCount(plan, row.counts, fn, text, where) }];
}

/**
 * All of a type's alarms come from one place, so the first value typed into an inherited type makes the whole of it the
 * box's own. A type that is cleared is inherited again.
 */
export function editSetup(plan: Plan, name: string, cells: readonly SetupCell[]): Change {
  const box = scopeOf(plan, name);
  const types = new Map<string, Row[]>();
  for (const [type, own] of groupBy(cells, (cell) => cell.type)) {
    const { source, rows } = sourceOf(plan, box, type);
    if (source !== 'own' && own.every(({ text }) => !text.trim())) continue;
    // A count typed over an inherited first alarm keeps the rest of it, as for a type that is inherited whole.
    const isOver = own.some((cell) => cell.alarm === '1' && cell.period === 'day' && cell.function && cell.text.trim());
    const start = (isOver ? findSetup(plan, box, type).rows : rows).map((row): Row =>
      source === 'own' ? row : { ...row, incident_type: type },
    );
    const hasCounts = (row: Row): boolean => Object.keys(row.counts).length > 0;
    const isCardOnly = (row: Row): boolean =>
      own.some((cell) => cell.alarm === row.alarm && !cell.function && cell.text.trim()) && row.period === 'day';
    const edited = own.reduce((sofar, cell) => withCell(plan, box, sofar, cell), start);
    types.set(
      type,
      edited.filter((row) => hasCounts(row) || start.includes(row) || isCardOnly(row)),
    );
  }
  return withTypes(plan, box, 'change', types);
}

/** Puts whole levels, as pasted from a form, in place of the setup's own. Its other levels stay. */
export function replaceLevels(plan: Plan, name: string, rows: readonly Row[]): Change {
  const box = scopeOf(plan, name);
  const types = [...groupBy(rows, (row) => looseKey(row.incident_type)).values()].map((pasted): [string, Row[]] => {
    const type = pasted[0].incident_type;
    const own = ownRows(plan, 'responses', box?.id ?? COUNTY).filter((row) => isType(row, type));
    const named = pasted.map((row) => ({ ...row, run_card: cardTyped(plan, box, row.run_card, type) }));
    return [type, [...own.filter((row) => !pasted.some(({ alarm }) => alarm === row.alarm)), ...named]];
  });
  return withTypes(plan, box, 'paste', new Map(types));
}

export function inheritTypes(plan: Plan, name: string, types: readonly string[]): Change {
  return withTypes(plan, scopeOf(plan, name), 'inherit', new Map(types.map((type) => [type, []])));
}

export function addUpType(plan: Plan, name: string, type: string): Change {
  const box = scopeOf(plan, name);
  return withTypes(plan, box, 'add up', new Map([[type, addedUp(sourceOf(plan, box, type).rows)]]));
}

/** Structure fires that fall to a default get rows of their own: the county's for that type, else the template's. */
export function writeOutFires(plan: Plan, name: string): Change {
  const typed = plan.responses.filter((row) => looseKey(row.incident_type) !== DEFAULT_TYPE);
  const withoutDefaults = { ...plan, responses: typed };
  const types = setupSheet(plan, name).firesOnDefault.map((type): [string, Row[]] => [
    type,
    findSetup(withoutDefaults, null, type).rows.map((row) => ({ ...row, incident_type: type })),
  ]);
  return withTypes(plan, scopeOf(plan, name), 'set up', new Map(types));
}

/** Other boxes join a box's setup, in place of their own. */
export function shareSetup(plan: Plan, name: string, others: readonly string[]): Change {
  const { id } = requireBox(boxesOf(plan), name);
  const joining = others.map((other) => requireBox(boxesOf(plan), other).id);
  const boxes = [...new Set([...servedWith(plan, id), ...joining])];
  return {
    label: `use the setup of box ${id} for ${whose(joining)}`,
    edits: assignRows(plan, 'responses', [{ boxes, rows: ownRows(plan, 'responses', id) }]),
  };
}

/** A box leaves a shared setup with a copy of it. */
export function separateSetup(plan: Plan, name: string): Change {
  const { id } = requireBox(boxesOf(plan), name);
  return {
    label: `give box ${id} a setup of its own`,
    edits: assignRows(plan, 'responses', [{ boxes: [id], rows: ownRows(plan, 'responses', id) }], true),
  };
}

import { boxesOf, requireBox, type PlacedBox } from '../../../county/boxes';
import { idsIn, ownIndexes, servedWith } from '../../../county/cards/own-rows';
import { COUNTY } from '../../../county/cards/responses';
import { requireUnit, rosterOf } from '../../../county/roster';
import { requireStation } from '../../../county/stations';
import { applyEdits, type Change, type Edit } from '../../../plan/edits';
import { InputError } from '../../../plan/errors';
import { groupBy } from '../../../plan/group';
import { looseKey } from '../../../plan/ids';
import { policyOf } from '../../../plan/policy';
import { newRow } from '../../../plan/schema';
import type { Plan, TaskForce } from '../../../plan/types';
import { counted, listed } from '../../../plan/words';
import { taskForcesFor } from '../../dispatch/task-forces';
import { cardTyped, withCount } from './cells';
import { cardChoices, functionColumns, scopeOf, type Source } from './sheet';

export interface ForceSheet {
  functions: string[];
  cards: string[];
  forces: (TaskForce & { source: Source })[];
}

export type ForceColumn = 'name' | 'box' | 'run_card' | 'units' | 'stations' | 'brings' | { function: string };

/** What was typed into one cell. A row past the last is a new task force. */
export interface ForceCell {
  row: number;
  column: ForceColumn;
  text: string;
}

/** The task forces of a box, or the county-wide teams. One that replaces an inherited one stays in its place. */
export function forceSheet(plan: Plan, name: string): ForceSheet {
  const box = scopeOf(plan, name);
  const order = [...policyOf(plan).taskForces, ...plan['task-forces'].filter((row) => row.box.includes(COUNTY))].map(
    (one) => looseKey(one.name),
  );
  const place = (force: TaskForce): number =>
    order.includes(looseKey(force.name)) ? order.indexOf(looseKey(force.name)) : order.length;
  const forces = taskForcesFor(plan, box)
    .sort((a, b) => place(a) - place(b))
    .map(({ from, ...force }) => ({ ...force, source: (from === (box ? 'box' : 'county') ? 'own' : from) as Source }));
  return { functions: functionColumns(plan, forces), cards: cardChoices(plan, box), forces };
}

const itemsOf = (text: string): string[] => [
  ...new Set(text.split(text.includes(';') ? ';' : ',').flatMap((item) => item.trim() || [])),
];

function withCell(plan: Plan, box: PlacedBox | null, force: TaskForce, { column, text }: ForceCell): TaskForce {
  const where = force.name || 'The new task force';
  if (typeof column === 'object')
    return { ...force, counts: withCount(plan, force.counts, column.function, text, where) };
  const items = itemsOf(text);
  switch (column) {
    case 'name':
      return { ...force, name: text.trim() };
    case 'run_card':
      return { ...force, run_card: cardTyped(plan, box, text, where) };
    case 'box':
      if (items.some((item) => /^(\*|all( boxes)?)$/i.test(item))) return { ...force, box: [COUNTY] };
      return items.length > 0 ? { ...force, box: items.map((item) => requireBox(boxesOf(plan), item).id) } : force;
    case 'units':
      return { ...force, units: items.map((item) => requireUnit(rosterOf(plan), item).unit) };
    case 'stations':
      return { ...force, stations: items.map((item) => requireStation(plan, item).id) };
    case 'brings':
      return { ...force, brings: items };
  }
}

/** The task forces that were just written, judged in the plan as it would be. */
function check(plan: Plan, box: PlacedBox | null, written: readonly TaskForce[]): void {
  const offered = taskForcesFor(plan, box).map((one) => one.name);
  for (const { name, box: names, brings } of written) {
    const isNamesake = (index: number): boolean => looseKey(plan['task-forces'][index].name) === looseKey(name);
    const twice = idsIn(boxesOf(plan), names).find(
      (id) => (ownIndexes(plan, 'task-forces').get(id) ?? []).filter(isNamesake).length > 1,
    );
    if (twice)
      throw new InputError(
        `${twice === COUNTY ? 'The county' : `Box ${twice}`} already has a ${name}. Give another name.`,
      );
    const unknown = brings.find(
      (other) => ![...offered, ...rosterOf(plan).functions].some((one) => looseKey(one) === looseKey(other)),
    );
    if (unknown)
      throw new InputError(`${name} cannot bring “${unknown}”. Name a function, or ${listed(offered, 4, 'or')}.`);
  }
}

/** Typing into an inherited task force makes a version of it for this box. Clearing the name of an own one removes it. */
export function editForces(plan: Plan, name: string, cells: readonly ForceCell[]): Change {
  const box = scopeOf(plan, name);
  const id = box?.id ?? COUNTY;
  const { forces } = forceSheet(plan, name);
  const [edits, removed, written, names]: [Edit[], number[], TaskForce[], string[]] = [[], [], [], []];
  for (const [row, own] of groupBy(cells, (cell) => cell.row)) {
    const { source, ...old } = forces[row] ?? { ...newRow('task-forces', {}), source: null };
    if (source !== 'own' && own.every(({ text }) => !text.trim())) continue;
    const start = source === 'own' ? old : { ...old, box: servedWith(plan, id) };
    const force = own.reduce<TaskForce>((sofar, cell) => withCell(plan, box, sofar, cell), start);
    const index = ownIndexes(plan, 'task-forces')
      .get(id)
      ?.find((i) => source === 'own' && plan['task-forces'][i].name === old.name);
    names.push(force.name || old.name);
    if (index !== undefined && !force.name) removed.push(index);
    else if (!force.name) throw new InputError('Give the task force a name first.');
    else if (index !== undefined) edits.push({ kind: 'update-row', role: 'task-forces', index, values: force });
    else edits.push({ kind: 'add-rows', role: 'task-forces', rows: [force] });
    if (force.name) written.push(force);
  }
  if (removed.length > 0) edits.push({ kind: 'remove-rows', role: 'task-forces', indexes: removed });
  check(applyEdits(plan, edits), box, written);
  return {
    label: `${written.length > 0 ? 'change' : 'remove'} ${names.length === 1 ? names[0] : counted(names.length, 'task force')}`,
    edits,
  };
}

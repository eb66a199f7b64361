import { boxesNamed, boxesOf } from '../../county/boxes';
import { assignRows, groupsOf, ownRows, type RowsForBoxes } from '../../county/cards/own-rows';
import { COUNTY, DEFAULT_TYPE } from '../../county/cards/responses';
import { LABELS } from '../../formats/forms/layout';
import type { BoxForm, ForceRow, FormHeading, SetupRow } from '../../formats/forms/types';
import type { Notes } from '../../formats/notes';
import type { Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { quoted } from '../notes';
import { changed, idFinder } from '../repair/ids';

/** The county numbers of a form's boxes. Several agencies may each have a box 1, so an agency's own id needs its agency. */
function boxesFor(plan: Plan, { agency, agencyBoxes, boxes }: FormHeading, notes: Notes): string[] {
  const all = boxesOf(plan);
  const find = idFinder(all.all.map((box) => box.id));
  const byCounty = boxes.length > 0;
  const ids = (byCounty ? boxes : agencyBoxes).map((name) => {
    if (name === COUNTY) return name;
    const own = all.all.filter(
      (box) => !byCounty && box.agency === agency && looseKey(box.agencyBox) === looseKey(name),
    );
    const fitting = own.length > 0 ? own : boxesNamed(all, name);
    const box = fitting.at(0) ?? all.byId.get(find(name) ?? '');
    const isOthers =
      box && !byCounty && agency !== '' && box.agency !== agency && (box.agencyBox !== '' || !box.agencyAssumed);
    if (fitting.length > 1 || isOthers) {
      const owners = (fitting.length > 0 ? fitting : [box ?? []].flat()).map(
        (one) => `box ${one.id} of agency ${one.agency}`,
      );
      throw new InputError(
        `A form is for ${agency && `agency ${agency}'s `}box ${quoted(name)}, which here is ${listed(owners, 4, 'or')}. Fill in its ${LABELS.boxes}.`,
      );
    }
    if (!box)
      notes.add(
        'warning',
        'Forms name boxes that the plan does not have, and apply to none until it does.',
        undefined,
        quoted(name),
      );
    else if (fitting.length === 0)
      notes.add('repaired', 'Ids were changed to the one box that each fits.', undefined, changed(name, box.id));
    return box?.id ?? name;
  });
  return [...new Set(ids)];
}

/** Forms with their boxes found. A blank form of the county's own kind is a spare, and changes nothing. */
function filled<Row>(
  plan: Plan,
  forms: readonly BoxForm<Row>[],
  isComplete: boolean,
  notes: Notes,
): { boxes: string[]; rows: Row[] }[] {
  const used = forms
    .filter(({ rows }) => isComplete || rows.length > 0)
    .map((form) => ({ boxes: boxesFor(plan, form, notes), rows: form.rows }));
  const seen = new Set<string>();
  for (const id of used.flatMap(({ boxes }) => boxes)) {
    if (seen.has(id))
      throw new InputError(`Box ${id} is in the heading of two forms of one kind. Take it off one of them.`);
    seen.add(id);
  }
  return used;
}

const sameType = (a: SetupRow, b: SetupRow): boolean => looseKey(a.incident_type) === looseKey(b.incident_type);
const sameLevel = (a: SetupRow, b: SetupRow): boolean => sameType(a, b) && a.alarm === b.alarm && a.period === b.period;

/** The plain forms have no place for these, so their silence does not take them away. */
function isBeyondForms({ incident_type, alarm, period }: SetupRow): boolean {
  return alarm === 'W' || alarm === '5' || (incident_type === DEFAULT_TYPE && (alarm !== '1' || period === 'night'));
}

/** The form has one card for day and night, so a night row that left its card to the day's is unchanged by it. */
function asBefore(row: SetupRow, rows: readonly SetupRow[], old: readonly SetupRow[]): SetupRow {
  const day = rows.find((other) => sameLevel(other, { ...row, period: 'day' }));
  const wasBlank = row.period === 'night' && old.some((other) => sameLevel(other, row) && !other.run_card);
  return wasBlank && day?.run_card === row.run_card ? { ...row, run_card: '' } : row;
}

/** Each Box Setup form is the whole setup of its boxes. */
export function mergeSetups(
  plan: Plan,
  forms: readonly BoxForm<SetupRow>[],
  isComplete: boolean,
  notes: Notes,
): Edit[] {
  const groups = filled(plan, forms, isComplete, notes).flatMap(({ boxes, rows }): RowsForBoxes<'responses'>[] => {
    const parts = groupsOf(plan, 'responses', boxes).map((same) => {
      const old = ownRows(plan, 'responses', same[0]);
      const stated = old.filter((row) => rows.some((other) => sameType(other, row)));
      const kept = stated.filter(
        (row) => !isComplete && isBeyondForms(row) && !rows.some((other) => sameLevel(other, row)),
      );
      for (const { incident_type: type, alarm } of kept)
        notes.add(
          'assumed',
          'Levels that the forms have no place for were kept as the plan had them.',
          undefined,
          `${type} ${alarm} in box ${same[0]}`,
        );
      for (const { incident_type: type } of old.filter((row) => !stated.includes(row)))
        notes.add(
          'warning',
          "Types that are blank on the form no longer have the box's own response.",
          undefined,
          `${type} in box ${same[0]}`,
        );
      return { boxes: same, rows: [...rows.map((row) => asBefore(row, rows, old)), ...kept] };
    });
    return parts.some((part) => part.rows.length > rows.length) ? parts : [{ boxes, rows: parts[0].rows }];
  });
  return assignRows(plan, 'responses', groups);
}

/** Each Task Force form holds all the task forces of its boxes. A plain one leaves their fixed lists as they were. */
export function mergeTaskForces(
  plan: Plan,
  forms: readonly BoxForm<ForceRow>[],
  isComplete: boolean,
  notes: Notes,
): Edit[] {
  const groups = filled(plan, forms, isComplete, notes).flatMap(({ boxes, rows }) =>
    groupsOf(plan, 'task-forces', boxes).map((same) => {
      const old = ownRows(plan, 'task-forces', same[0]);
      const namesake = (among: readonly ForceRow[], { name }: ForceRow): ForceRow | undefined =>
        among.find((row) => looseKey(row.name) === looseKey(name));
      const missing = old.filter((row) => !namesake(rows, row));
      const kept = missing.filter(({ counts }) => !isComplete && Object.keys(counts).length === 0);
      for (const { name } of missing.filter((row) => !kept.includes(row)))
        notes.add(
          'warning',
          'Task forces that are not on the form were removed.',
          undefined,
          `${name} in box ${same[0]}`,
        );
      const withLists = rows.map((row) => {
        const { units, stations, brings } = (!isComplete && namesake(old, row)) || row;
        return { ...row, units, stations, brings };
      });
      return { boxes: same, rows: [...withLists, ...kept] };
    }),
  );
  return assignRows(plan, 'task-forces', groups);
}

import { boxesOf, requireBox } from '../../county/boxes';
import { chooseCard, listsSomething } from '../../county/cards/chiefs-cards';
import { assignRows, ownRows, type Unboxed } from '../../county/cards/own-rows';
import { findSetup, levelOf } from '../../county/cards/responses';
import { rosterOf, spellFunction } from '../../county/roster';
import type { Database } from '../../db/database';
import type { Overlay } from '../../geo/overlay';
import { applyEdits, type Change, type Edit } from '../../plan/edits';
import { looseKey } from '../../plan/ids';
import type { Plan, ResponseRow } from '../../plan/types';
import { setList } from '../cards/edit-cards';
import { rosterFunction } from '../dispatch/call';
import { redraw } from '../redraw/redraw';
import { asProposal, whatIfChange } from '../what-if/change';
import type { CardTop, Improvement } from './types';

/** The rest of the chief's list follows, in its order. */
function putOnTop(plan: Plan, { box: id, card: name, function: fn, units }: CardTop): readonly Edit[] {
  const box = requireBox(boxesOf(plan), id);
  const { card } = chooseCard(plan, name, box);
  const rest = (card?.rows ?? []).filter(
    (row) =>
      listsSomething(row) &&
      spellFunction(rosterOf(plan), row.function) === fn &&
      !units.some((unit) => looseKey(unit) === looseKey(row.unit)),
  );
  return setList(plan, box, card, fn, [...units.map((unit) => ({ unit, station: '' })), ...rest]).edits;
}

const unboxed = ({ incident_type, alarm, period, run_card, counts }: ResponseRow): Unboxed<'responses'> => ({
  incident_type,
  alarm,
  period,
  run_card,
  counts,
});

/** The box gets rows of its own for each type, copied from whichever decide it now. Its nights stay as they were. */
function oneMoreByDay(plan: Plan, id: string, types: readonly string[], fn: string): Unboxed<'responses'>[] {
  const box = requireBox(boxesOf(plan), id);
  const changed = types.flatMap((incident_type) => {
    const setup = findSetup(plan, box, incident_type);
    const rows = setup.rows.map((row) => ({ ...unboxed(row), incident_type }));
    const [day, night] = (['day', 'night'] as const).map((period) =>
      rows.find((row) => row.alarm === '1' && row.period === period),
    );
    const column = Object.keys(day?.counts ?? {}).find((name) => rosterFunction(plan, name) === fn);
    if (!day || !column) return rows;
    const byNight = { ...night?.counts, [column]: levelOf(setup, '1', 'night')?.counts[column] ?? 0 };
    return [
      { ...day, counts: { ...day.counts, [column]: day.counts[column] + 1 } },
      { ...day, period: 'night' as const, run_card: night?.run_card ?? '', counts: byNight },
      ...rows.filter((row) => row !== day && row !== night),
    ];
  });
  const isChanged = ({ incident_type }: ResponseRow): boolean =>
    types.some((type) => looseKey(type) === looseKey(incident_type));
  return [
    ...ownRows(plan, 'responses', id)
      .filter((row) => !isChanged(row))
      .map(unboxed),
    ...changed,
  ];
}

/** As one step, which goes into a proposal. */
export function improvementChange(db: Database, overlay: Overlay, plan: Plan, improvement: Improvement): Change {
  if (improvement.kind === 'what-if')
    return asProposal({ ...whatIfChange(plan, improvement.whatIf), label: improvement.label });
  const edits: Edit[] = [];
  let changed = plan;
  const apply = (more: readonly Edit[]): void => {
    changed = applyEdits(changed, more);
    edits.push(...more);
  };
  if (improvement.kind === 'give-box') {
    for (const box of improvement.boxes)
      apply(redraw(db, changed, overlay, { tool: 'agency', box, agency: improvement.agency }).change.edits);
  }
  if (improvement.kind === 'neighbour') {
    const groups = improvement.boxes.map(({ box, types }) => ({
      boxes: [box],
      rows: oneMoreByDay(plan, box, types, improvement.function),
    }));
    apply(assignRows(plan, 'responses', groups));
  }
  for (const top of improvement.cards) apply(putOnTop(changed, top));
  return asProposal({ label: improvement.label, edits });
}

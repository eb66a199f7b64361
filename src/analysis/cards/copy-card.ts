import type { PlacedBox } from '../../county/boxes';
import { chooseCard, type ChiefsCard } from '../../county/cards/chiefs-cards';
import { assignRows, ownRows } from '../../county/cards/own-rows';
import { DEFAULT_TYPE, findSetup, levelOf, type Setup } from '../../county/cards/responses';
import type { Change } from '../../plan/edits';
import { looseKey } from '../../plan/ids';
import type { Plan, ResponseRow } from '../../plan/types';
import { counted } from '../../plan/words';
import { copiedRows, ownerOf, swapCardRows } from './edit-cards';
import { defaultCardOf } from './run-cards';
import { typesFor } from './uses';

interface Source {
  box: PlacedBox;
  card: ChiefsCard;
}

/**
 * `7-1-1 Rescue` becomes `7-1-2 Rescue`. A default of its own would hide the county's rows from a box, so a box with
 * none gets a default card as the card named for itself.
 */
function nameFor(plan: Plan, { box, card }: Source, target: PlacedBox): string {
  const hasDefault = findSetup(plan, target, DEFAULT_TYPE).from === 'box';
  if (looseKey(card.name) === looseKey(box.id) || (defaultCardOf(plan, box).card === card && !hasDefault))
    return target.id;
  const words = card.name.split(' ');
  const isPrefixed = words.length > 1 && (/\d/.test(words[0]) || looseKey(words[0]) === looseKey(box.id));
  return [target.id, ...words.slice(Number(isPrefixed))].join(' ');
}

/** The target's rows, naming the copy wherever the source's name the card. Counts stay as the target had them. */
function responsesWith(plan: Plan, { box, card }: Source, target: PlacedBox, run_card: string): ResponseRow[] {
  const names = (setup: Setup, { alarm, period }: Pick<ResponseRow, 'alarm' | 'period'>): boolean => {
    const name = (levelOf(setup, alarm, period) ?? levelOf(setup, '1', 'day'))?.runCard;
    return Boolean(name) && chooseCard(plan, name ?? '', box).card === card;
  };
  const types = new Map([box, target].flatMap(({ id }) => typesFor(plan, id)).map((type) => [looseKey(type), type]));
  return [...types.values()].flatMap((type) => {
    const [theirs, ours] = [findSetup(plan, box, type), findSetup(plan, target, type)];
    const isOwn = ours.from === 'box' && (!ours.isDefault || type === DEFAULT_TYPE);
    const mustBeWritten = !theirs.isDefault && run_card !== target.id && ours.rows.some((row) => names(theirs, row));
    if (!isOwn && !mustBeWritten) return [];
    return ours.rows.map((row) => ({
      ...row,
      ...(!isOwn && { incident_type: type }),
      ...(names(theirs, row) && { run_card }),
    }));
  });
}

/** Gives each target a card of its own with the same lists, and has it use that card for what the source box does. */
export function copyCard(plan: Plan, source: Source, targets: readonly PlacedBox[]): Change {
  const copies = targets.map((target) => ({ target, run_card: nameFor(plan, source, target) }));
  const olds = copies.flatMap(({ target, run_card }) => {
    const { card } = chooseCard(plan, run_card, target);
    return card && ['', target.agency].includes(card.agency) ? card.rows : [];
  });
  const rows = copies.flatMap(({ target, run_card }) => copiedRows(source.card, { run_card, agency: ownerOf(target) }));
  const forces = ownRows(plan, 'task-forces', source.box.id)
    .filter((row) => row.run_card && chooseCard(plan, row.run_card, source.box).card === source.card)
    .map((row) => looseKey(row.name));
  const edits = [
    ...swapCardRows(plan, olds, rows),
    ...assignRows(
      plan,
      'responses',
      copies.map(({ target, run_card }) => ({
        boxes: [target.id],
        rows: responsesWith(plan, source, target, run_card),
      })),
    ),
    ...assignRows(
      plan,
      'task-forces',
      copies.map(({ target, run_card }) => ({
        boxes: [target.id],
        rows: ownRows(plan, 'task-forces', target.id).map((row) =>
          forces.includes(looseKey(row.name)) ? { ...row, run_card } : row,
        ),
      })),
    ),
  ];
  const where =
    copies.length === 1 ? `box ${targets[0].id} as ${copies[0].run_card}` : counted(targets.length, 'box', 'boxes');
  return { label: `copy card ${source.card.name} to ${where}`, edits };
}

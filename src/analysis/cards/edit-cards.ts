import { boxesOf, type PlacedBox } from '../../county/boxes';
import {
  chiefsCardsOf,
  chooseCard,
  emptyCardRow,
  listsSomething,
  type ChiefsCard,
} from '../../county/cards/chiefs-cards';
import { idsIn } from '../../county/cards/own-rows';
import { COUNTY } from '../../county/cards/responses';
import { rosterOf, spellFunction } from '../../county/roster';
import type { Change, Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import type { Plan, RunCardRow } from '../../plan/types';
import type { ListEntry } from './box-card';

/** An agency that is only assumed may change with the stations, so the card is not tied to it. */
export const ownerOf = (box: PlacedBox): string => (box.agencyAssumed ? '' : box.agency);

/** Takes out some rows of the run cards, and puts others in. */
export function swapCardRows(plan: Plan, old: readonly RunCardRow[], rows: readonly RunCardRow[]): Edit[] {
  const gone = new Set(old);
  const indexes = plan['run-cards'].flatMap((row, index) => (gone.has(row) ? [index] : []));
  return [
    ...(indexes.length > 0 ? [{ kind: 'remove-rows', role: 'run-cards', indexes } as const] : []),
    ...(rows.length > 0 ? [{ kind: 'add-rows', role: 'run-cards', rows } as const] : []),
  ];
}

export function copiedRows(source: ChiefsCard | null, card: Pick<RunCardRow, 'run_card' | 'agency'>): RunCardRow[] {
  return source ? source.rows.map((row) => ({ ...row, ...card })) : [emptyCardRow(card)];
}

const isNamedFor = (card: ChiefsCard, box: PlacedBox): boolean => looseKey(card.name) === looseKey(box.id);

/** The rows of responses and task forces that name a card, made to name another or none. */
function repointed(plan: Plan, card: ChiefsCard, run_card: string): Edit[] {
  const boxes = boxesOf(plan);
  return (['responses', 'task-forces'] as const).flatMap((role) =>
    plan[role].flatMap((row, index): Edit[] => {
      if (looseKey(row.run_card) !== looseKey(card.name)) return [];
      const served = row.box.includes(COUNTY)
        ? boxes.all
        : idsIn(boxes, row.box).map((id) => boxes.byId.get(id) ?? null);
      const meant = served.map((box) => chooseCard(plan, row.run_card, box).card);
      if (!meant.includes(card)) return [];
      if (meant.every((one) => !one || one === card))
        return [{ kind: 'update-row', role, index, values: { run_card } }];
      throw new InputError(
        `One setup names ${card.name} for several agencies' cards. Give this agency's boxes a setup of their own first.`,
      );
    }),
  );
}

/**
 * Sets the chief's list for one function, or with none empties the whole card. A box in mileage order gets a card named
 * for itself, which all its responses that name no card then use.
 */
export function setList(
  plan: Plan,
  box: PlacedBox,
  card: ChiefsCard | null,
  fn: string | null,
  entries: readonly ListEntry[],
): Change {
  const owner = card ? { run_card: card.name, agency: card.agency } : { run_card: box.id, agency: ownerOf(box) };
  const isReplaced = (row: RunCardRow): boolean =>
    !fn || !listsSomething(row) || spellFunction(rosterOf(plan), row.function) === fn;
  const old = card?.rows.filter(isReplaced) ?? [];
  const rows = entries.map(({ unit, station }, i) => ({ ...owner, function: fn ?? '', rank: i + 1, unit, station }));
  const isEmptied = card !== null && rows.length === 0 && old.length === card.rows.length;
  const isNamed = (): boolean =>
    [...plan.responses, ...plan['task-forces']].some((row) => looseKey(row.run_card) === looseKey(owner.run_card));
  const kept = isEmptied && (!isNamedFor(card, box) || isNamed()) ? [emptyCardRow(owner)] : rows;
  const what = `${fn ? `the ${fn} order on ` : ''}card ${owner.run_card}`;
  return {
    label: rows.length > 0 ? `change ${what}` : `reset ${what} to mileage order`,
    edits: swapCardRows(plan, old, kept),
  };
}

function freeName(plan: Plan, typed: string, agency: string, renamed?: ChiefsCard): string {
  const name = typed.trim().replace(/\s+/g, ' ');
  if (!name) throw new InputError('Give the card a name.');
  const rivals = chiefsCardsOf(plan).filter((card) => card !== renamed && looseKey(card.name) === looseKey(name));
  if (rivals.some((card) => !agency || !card.agency || card.agency === agency))
    throw new InputError(`There is already a card called ${name}. Give another name.`);
  return name;
}

/** Starts as a copy of `source`, or in mileage order. */
export function addCard(plan: Plan, box: PlacedBox, typed: string, source: ChiefsCard | null): Change {
  const run_card = freeName(plan, typed, ownerOf(box));
  return {
    label: `add card ${run_card}`,
    edits: swapCardRows(plan, [], copiedRows(source, { run_card, agency: ownerOf(box) })),
  };
}

export function renameCard(plan: Plan, box: PlacedBox, card: ChiefsCard, typed: string): Change {
  if (isNamedFor(card, box))
    throw new InputError(
      `Card ${card.name} is used because it has the box's name. Add a new card as a copy of it instead.`,
    );
  const run_card = freeName(plan, typed, card.agency, card);
  const edits = [
    ...swapCardRows(plan, card.rows, copiedRows(card, { run_card, agency: card.agency })),
    ...repointed(plan, card, run_card),
  ];
  return { label: `rename card ${card.name} to ${run_card}`, edits };
}

/** Responses that named it then name no card. */
export function removeCard(plan: Plan, card: ChiefsCard): Change {
  return {
    label: `remove card ${card.name}`,
    edits: [...swapCardRows(plan, card.rows, []), ...repointed(plan, card, '')],
  };
}

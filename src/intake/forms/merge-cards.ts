import { swapCardRows } from '../../analysis/cards/edit-cards';
import { boxesUsing } from '../../analysis/cards/uses';
import { chiefsCardsOf, emptyCardRow, type ChiefsCard } from '../../county/cards/chiefs-cards';
import type { CardForm } from '../../formats/forms/types';
import type { Notes } from '../../formats/notes';
import type { Edit } from '../../plan/edits';
import { looseKey } from '../../plan/ids';
import type { Plan, RunCardRow } from '../../plan/types';
import { quoted } from '../notes';
import { NUMBER_CARDS, SPELL_CARDS } from '../repair/cards';
import { repairIds } from '../repair/ids';

const REPAIRS = [repairIds<'run-cards'>('station'), SPELL_CARDS, NUMBER_CARDS];

/**
 * The plan's card that a form is a new version of. Where only one of them names an agency, they are the same card as
 * long as no other agency's boxes use it.
 */
function replaced(
  plan: Plan,
  form: CardForm,
  all: readonly CardForm[],
  agencies: ReadonlySet<string>,
): ChiefsCard | undefined {
  const isNamesake = ({ name }: { name: string }): boolean => looseKey(name) === looseKey(form.name);
  const named = chiefsCardsOf(plan).filter(isNamesake);
  const exact = named.find((card) => card.agency === form.agency);
  if (exact) return exact;
  const free = named.filter((card) => !all.some((other) => isNamesake(other) && other.agency === card.agency));
  if (form.agency)
    return free.find((card) => !card.agency && boxesUsing(plan, card).every((box) => box.agency === form.agency));
  const likely = free.filter((card) => agencies.size === 0 || agencies.has(card.agency));
  return likely.length === 1 ? likely[0] : undefined;
}

function listsOf(rows: readonly RunCardRow[]): string {
  const inOrder = rows.toSorted((a, b) => a.function.localeCompare(b.function) || a.rank - b.rank);
  return JSON.stringify(inOrder.map((row) => [row.function, row.unit, row.station]));
}

/** Each form takes the place of the plan's card of its name. `agencies` are those that the workbook's setups name. */
export function mergeCards(
  plan: Plan,
  forms: readonly CardForm[],
  agencies: ReadonlySet<string>,
  notes: Notes,
): Edit[] {
  const olds = forms.map((form) => replaced(plan, form, forms, agencies));
  const written = forms.flatMap(({ name, agency, places }, i) => {
    const card = { run_card: name, agency: olds[i]?.agency ?? agency };
    return (places.length > 0 ? places.map((place) => ({ ...card, ...place })) : [emptyCardRow(card)]).map((row) => ({
      row,
      form: i,
    }));
  });
  const repaired = REPAIRS.reduce(
    (rows, { repair }) =>
      repair(rows, plan, (_, kind, message, example) => notes.add(kind, message, undefined, example)),
    written.map(({ row }) => row),
  );
  const [gone, added]: RunCardRow[][] = [[], []];
  olds.forEach((old, form) => {
    const rows = repaired.filter((_, i) => written[i].form === form);
    if (old && listsOf(old.rows) === listsOf(rows)) return;
    if (old) notes.add('assumed', "The forms' cards replace the plan's of the same name.", undefined, quoted(old.name));
    gone.push(...(old?.rows ?? []));
    added.push(...rows);
  });
  return swapCardRows(plan, gone, added);
}

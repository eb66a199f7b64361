import type { PlacedBox } from '../../../county/boxes';
import { InputError } from '../../../plan/errors';
import { looseKey } from '../../../plan/ids';
import type { Counts, Plan } from '../../../plan/types';
import { listed } from '../../../plan/words';
import { cardChoices, functionColumns } from './sheet';

/** A row's counts with one set from what was typed. Blank takes it out. */
export function withCount(plan: Plan, counts: Counts, fn: string, typed: string, where: string): Counts {
  const text = typed.trim();
  if (text && !/^\d{1,3}([.,]0+)?$/.test(text))
    throw new InputError(`${where}: “${text}” is not a number of ${fn} units. Type a whole number, or leave it blank.`);
  const next = new Map(Object.entries(counts));
  if (text) next.set(fn, parseInt(text));
  else next.delete(fn);
  const columns = functionColumns(plan, [{ counts: Object.fromEntries(next) }]);
  return Object.fromEntries([...next].sort(([a], [b]) => columns.indexOf(a) - columns.indexOf(b)));
}

/** A card's name as the plan spells it. Blank names none. */
export function cardTyped(plan: Plan, box: PlacedBox | null, typed: string, where: string): string {
  if (/^(mileage( order)?)?$/i.test(typed.trim())) return '';
  const cards = cardChoices(plan, box);
  const name = cards.find((one) => looseKey(one) === looseKey(typed));
  if (name) return name;
  const advice = cards.length > 0 ? `Choose one such as ${listed(cards.slice(0, 3), 3, 'or')}, or add` : 'Add';
  throw new InputError(`${where}: there is no run card “${typed.trim()}”. ${advice} it under Run card.`);
}

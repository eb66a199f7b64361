import { readApparatus } from '../plan/apparatus';
import { functionNamed, isUsualFunction } from '../plan/functions';
import { looseKey } from '../plan/ids';
import type { Counts, Plan } from '../plan/types';

/** What a card's or a response's word for a function means here. */
export interface FunctionMeant {
  name: string;
  /** Some unit serves it, or any county would know it. */
  isKnown: boolean;
}

/** The roster's own word comes first: a chief's Ladder is a Truck, unless the plan itself has ladders. */
export function functionMeant(plan: Plan, word: string): FunctionMeant {
  const served = plan.units.flatMap((unit) => unit.function);
  const own = served.includes(word) ? word : served.find((fn) => looseKey(fn) === looseKey(word));
  const read = readApparatus(word)?.functions ?? [];
  // A response cannot ask for a combined apparatus, but a quint is asked for as the truck.
  const name = own ?? (read.length === 1 ? read[0] : functionNamed(word));
  return { name: name ?? word, isKnown: name !== null || isUsualFunction(word) };
}

/** Columns that come to one function are added up, as Ladder and Tower are. A function named null is left out. */
export function renameCounts(counts: Counts, nameOf: (word: string) => string | null): Counts {
  const sums = new Map<string, number>();
  for (const [word, count] of Object.entries(counts)) {
    const name = nameOf(word);
    if (name !== null) sums.set(name, (sums.get(name) ?? 0) + count);
  }
  return Object.fromEntries(sums);
}

import { boxesNamed, boxesOf, type PlacedBox } from '../../county/boxes';
import { networkOf } from '../../county/network';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import type { LonLat } from '../../geo/types';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import type { Plan } from '../../plan/types';
import { companyOf, inClass, Stems } from './company-numbers';
import { firstDueAt } from './first-due';

const LONGEST_NUMBER = 40;

/** Where a box is, and the box that it is or comes from. */
export interface NumberQuestion {
  position: LonLat | null;
  like: PlacedBox | undefined;
  /** A class of the scheme by name. Blank is its first, for areas. */
  boxClass: string;
}

/** Hands out free box numbers, never the same one twice. */
export class FreeNumbers {
  readonly #plan: Plan;
  readonly #taken: Set<string>;
  #stems: Stems | undefined;

  constructor(plan: Plan) {
    this.#plan = plan;
    // A number that a card or a setup already names would silently bring that with it.
    const names = [
      ...boxesOf(plan).all.flatMap(({ id, agencyBox }) => [id, agencyBox]),
      ...plan['run-cards'].map((row) => row.run_card),
      ...plan.responses.flatMap((row) => row.box),
    ];
    this.#taken = new Set([...new Set(names)].map(looseKey));
  }

  get stems(): Stems {
    return (this.#stems ??= new Stems(this.#plan));
  }

  /** The first of a series that is free. */
  take(series: Iterable<string>): string {
    for (const id of series) {
      if (this.#taken.has(looseKey(id))) continue;
      this.#taken.add(looseKey(id));
      return id;
    }
    throw new Error('A series of box numbers came to an end.');
  }

  next(db: Database, { position, like, boxClass }: NumberQuestion): string {
    const plan = this.#plan;
    const { scheme, classes } = policyOf(plan).numbering;
    const range = classes.find(({ name }) => name === boxClass) ?? classes.at(0);
    if (scheme === 'company-class' && range) {
      const [station] = firstDueAt(db, plan, [{ place: position && networkOf(plan).attach(position), box: like }]);
      if (station && companyOf(station)) return this.take(inClass(this.stems.of(station, position), range));
    }
    return this.take(following(like?.id ?? '0', stationsOf(plan).byId.has(like?.id ?? '')));
  }
}

/** With no scheme, the neighbour's pattern: after 7-1-1 comes 7-1-2, and after Engine 5, Engine 5-2. */
function* following(id: string, isStation: boolean): Generator<string> {
  const [, stem, digits] = (!isStation && /^(|.*[-./])(\d{1,9})$/.exec(id)) || ['', `${id}-`, '1'];
  for (let number = Number(digits) + 1; ; number++) yield stem + String(number).padStart(digits.length, '0');
}

/** A number that a user typed, for a new box or for `own`. */
export function requireFreeNumber(plan: Plan, typed: string, own?: PlacedBox): string {
  const id = typed.trim().replace(/\s+/g, ' ');
  if (!id) throw new InputError('Give the box a number.');
  if (id.length > LONGEST_NUMBER) throw new InputError(`A box number has at most ${LONGEST_NUMBER} characters.`);
  if (/[;*]/.test(id)) throw new InputError('A box number cannot hold ; or *, which setups use to list boxes.');
  const other = boxesNamed(boxesOf(plan), id).find((box) => box !== own);
  if (other) {
    const how = looseKey(other.id) === looseKey(id) ? 'in use' : `the agency’s own id of box ${other.id}`;
    throw new InputError(`The number ${id} is already ${how}. Choose another.`);
  }
  return id;
}

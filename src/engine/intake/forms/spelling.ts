import { rosterOf } from '../../../analysis/county/roster';
import type { BoxForm, Forms } from '../../../formats/forms/types';
import type { Notes } from '../../../formats/intake/notes';
import { functionNamed } from '../../../formats/intake/values/functions';
import { looseKey } from '../../../plan/ids';
import type { Counts, Plan } from '../../../plan/types';
import { agencyFinder, changed } from '../mend/ids';

/** Functions and agencies as the plan spells them. A chief's Ladder is a Truck, unless the plan itself has ladders. */
export function spelled(plan: Plan, forms: Forms, notes: Notes): Forms {
  const counted = [...plan.responses, ...plan['task-forces']].flatMap((row) => Object.keys(row.counts));
  const known = [...new Set([...rosterOf(plan).functions, ...counted])];
  const functionOf = (name: string): string => {
    const fn = known.includes(name)
      ? name
      : (known.find((one) => looseKey(one) === looseKey(name)) ?? functionNamed(name) ?? name);
    if (looseKey(fn) !== looseKey(name))
      notes.add('repaired', 'Functions were given their usual names.', undefined, changed(name, fn));
    return fn;
  };
  const countsOf = (counts: Counts): Counts => {
    // Ladder and Tower columns are both trucks.
    const sums = new Map<string, number>();
    for (const [name, count] of Object.entries(counts))
      sums.set(functionOf(name), (sums.get(functionOf(name)) ?? 0) + count);
    return Object.fromEntries(sums);
  };
  const findAgency = agencyFinder(plan);
  const boxForms = <Row extends { counts: Counts }>(own: BoxForm<Row>[]): BoxForm<Row>[] =>
    own.map((form) => ({
      ...form,
      agency: findAgency(form.agency) ?? form.agency,
      rows: form.rows.map((row) => ({ ...row, counts: countsOf(row.counts) })),
    }));
  return {
    setups: boxForms(forms.setups),
    taskForces: boxForms(forms.taskForces),
    cards: forms.cards.map(({ agency, name, places }) => ({
      agency: findAgency(agency) ?? agency,
      name,
      places: places.map((place) => ({ ...place, function: functionOf(place.function) })),
    })),
  };
}

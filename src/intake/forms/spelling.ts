import { renameCounts } from '../../county/function-names';
import { rosterOf } from '../../county/roster';
import type { BoxForm, Forms } from '../../formats/forms/types';
import type { Notes } from '../../formats/notes';
import { countsNoUnits } from '../../plan/functions';
import type { Counts, Plan } from '../../plan/types';
import { quoted } from '../notes';
import { agencyFinder } from '../repair/ids';
import { functionSpeller, typeSpeller, type Say } from '../repair/names';

/** Functions, incident types and agencies as the plan spells them. */
export function spelled(plan: Plan, forms: Forms, notes: Notes): Forms {
  const say: Say = (kind, message, example) => notes.add(kind, message, undefined, example);
  const [spellFunction, spellType, findAgency] = [functionSpeller(plan), typeSpeller(plan), agencyFinder(plan)];
  const counted = [...plan.responses, ...plan['task-forces']].flatMap((row) => Object.keys(row.counts));
  const inUse = new Set([...rosterOf(plan).functions, ...counted]);
  const functionOf = (word: string): string => (inUse.has(word) ? word : spellFunction(word, say));
  const boxForms = <Row extends { counts: Counts }>(own: BoxForm<Row>[]): BoxForm<Row>[] =>
    own.map((form) => ({
      ...form,
      agency: findAgency(form.agency) ?? form.agency,
      rows: form.rows.map((row) => ({ ...row, counts: renameCounts(row.counts, countedAs) })),
    }));
  // A form's blank columns may have been used to count people.
  const countedAs = (word: string): string | null => {
    if (inUse.has(word) || !countsNoUnits(word)) return functionOf(word);
    say('skipped', 'Columns that count no function were left out.', quoted(word));
    return null;
  };
  const ownTypes = new Set(plan.responses.map((row) => row.incident_type));
  return {
    setups: boxForms(forms.setups).map((form) => ({
      ...form,
      rows: form.rows.map((row) => (ownTypes.has(row.incident_type) ? row : spellType(row, say))),
    })),
    taskForces: boxForms(forms.taskForces),
    cards: forms.cards.map(({ agency, name, places }) => ({
      agency: findAgency(agency) ?? agency,
      name,
      places: places.map((place) => ({ ...place, function: functionOf(place.function) })),
    })),
  };
}

import { functionMeant, renameCounts } from '../../county/function-names';
import type { Note } from '../../formats/source';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { knownType } from '../../plan/policy/type-names';
import { sameValue } from '../../plan/same';
import type { Plan, ResponseRow } from '../../plan/types';
import { quoted } from '../notes';
import { changed } from './ids';
import type { Repair } from './types';

export type Say = (kind: Note['kind'], message: string, example: string) => void;

/** Spells words as the plan's functions, and says so when one fits none. */
export function functionSpeller(plan: Plan): (word: string, say: Say) => string {
  const meanings = new Map<string, ReturnType<typeof functionMeant>>();
  return (word, say) => {
    const meant = meanings.get(word) ?? functionMeant(plan, word);
    meanings.set(word, meant);
    if (!meant.isKnown)
      say('warning', 'Functions are named that are not known, and that no unit serves.', quoted(word));
    if (looseKey(meant.name) !== looseKey(word))
      say('repaired', 'Functions were given their usual names.', changed(word, meant.name));
    return meant.name;
  };
}

/** Spells types as the policy does. One that it does not list is kept, since counties have their own, but is told. */
export function typeSpeller(
  plan: Plan,
): <Row extends Pick<ResponseRow, 'incident_type' | 'alarm'>>(row: Row, say: Say) => Row {
  const { name, incidentTypes } = policyOf(plan);
  const types = ['DEFAULT', ...incidentTypes.map(({ type }) => type)];
  const meanings = new Map<string, ReturnType<typeof knownType>>();
  return (row, say) => {
    const label = row.incident_type;
    if (!meanings.has(label)) meanings.set(label, knownType(types, label));
    const meant = meanings.get(label);
    if (!meant)
      say('assumed', `Types that the ${name} policy does not list were kept as types of their own.`, quoted(label));
    const isAtOdds = meant?.alarm && row.alarm !== '1' && row.alarm !== meant.alarm;
    if (!meant || isAtOdds || looseKey(meant.type) === looseKey(label)) return row;
    say('repaired', 'Incident types were spelled as the policy has them.', changed(label, meant.type));
    return { ...row, incident_type: meant.type, alarm: meant.alarm ?? row.alarm };
  };
}

export const SPELL_TYPES: Repair<'responses'> = {
  against: [],
  repair: (rows, plan, tell) => {
    const spell = typeSpeller(plan);
    return rows.map((row, index) => spell(row, (...note) => tell(index, ...note)));
  },
};

export function spellFunctions<R extends 'responses' | 'task-forces' | 'run-cards' | 'transfers'>(): Repair<R> {
  return {
    against: [],
    repair: (rows, plan, tell) => {
      const spell = functionSpeller(plan);
      return rows.map((row, index) => {
        const say: Say = (...note) => tell(index, ...note);
        const values =
          'counts' in row
            ? { counts: renameCounts(row.counts, (word) => spell(word, say)) }
            : { function: row.function && spell(row.function, say) };
        return sameValue({ ...row, ...values }, row) ? row : { ...row, ...values };
      });
    },
  };
}

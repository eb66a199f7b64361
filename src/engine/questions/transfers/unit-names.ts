import { freeUnitName } from '../../../analysis/what-if/units';
import { findUnit, rosterOf } from '../../../county/roster';
import { SPELL_CARDS } from '../../../intake/repair/cards';
import { splitUnits } from '../../../intake/values/functions';
import { InputError } from '../../../plan/errors';
import { newRow } from '../../../plan/schema';
import { formatCount } from '../../../plan/words';
import { onPlan, type Workbench } from '../../workbench';

const MOST_CHARACTERS = 50_000;

export const newUnitName = onPlan(freeUnitName);

export interface PastedUnits {
  /** As the roster spells them. */
  units: string[];
  /** The names that fit no unit, or more than one. */
  unknown: string[];
}

/** Reads unit names as a dispatch system writes them (`E71 TK6, ENG531`), by the rules for names on a run card. */
export function readPastedUnits({ plan }: Workbench, text: string): PastedUnits {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError(`That is over ${formatCount(MOST_CHARACTERS)} characters. Paste the units' names alone.`);
  }
  const roster = rosterOf(plan);
  const names = text.split(/[\t\r\n,;]+/).flatMap((cell) => (findUnit(roster, cell) ? cell : splitUnits(cell)));
  const rows = SPELL_CARDS.repair(
    names.map((unit) => newRow('run-cards', { unit })),
    plan,
    () => undefined,
  );
  const isKnown = rows.map(({ unit }) => roster.byName.has(unit));
  return {
    units: [...new Set(rows.filter((_, i) => isKnown[i]).map(({ unit }) => unit))],
    unknown: [...new Set(names.filter((_, i) => !isKnown[i]))],
  };
}

import { boxesOf } from '../../../county/boxes';
import type { Database } from '../../../db/database';
import { policyOf } from '../../../plan/policy';
import { stationLabel } from '../../../plan/station-names';
import type { Plan } from '../../../plan/types';
import { classOf, companyOf, inClass, municipalityAt, parseNumber, prefixIn } from '../company-numbers';
import { firstDueAt } from '../first-due';
import { FreeNumbers } from '../numbers';

export interface NumberFault {
  box: string;
  reason: string;
  /** A free number that fits. Blank where the class of a special box, or the first-due company, is not known. */
  suggestion: string;
}

/** The boxes whose numbers break the preset's scheme. A preset with no scheme finds none. */
export function numberFaults(db: Database, plan: Plan): NumberFault[] {
  const { scheme, classes } = policyOf(plan).numbering;
  if (scheme === 'free' || classes.length === 0) return [];
  const { all } = boxesOf(plan);
  const places = all.map((box) => ({ place: box.measure, box }));
  const numbers = new FreeNumbers(plan);
  const [areaClass] = classes;

  return firstDueAt(db, plan, places).flatMap((station, key): NumberFault | [] => {
    const { id, kind, position } = all[key];
    const parsed = parseNumber(id);
    const given = parsed ? classOf(classes, parsed.serial) : undefined;
    const right = kind === 'area' ? areaClass : given === areaClass ? undefined : given;
    const company = station ? companyOf(station) : '';
    const stem = station && company ? numbers.stems.of(station, position) : '';
    const reasons: string[] = [];
    if (!parsed) reasons.push('It is not of the form XX-NN.');
    else if (!given) reasons.push(`No class of box has the number ${parsed.serial}.`);
    else if (given !== right) {
      reasons.push(
        `It is ${kind === 'area' ? 'an area' : 'a special'} box, but its number is in the class “${given.name}”.`,
      );
    }
    if (parsed && station && stem && Number(parsed.stem) !== Number(stem)) {
      reasons.push(
        prefixIn(parsed.stem, company) === null
          ? `${stationLabel(station.id)} is first due, so it should start with ${stem}.`
          : `Company ${company}’s boxes in ${municipalityAt(plan, position) || 'its own municipality'} start with ${stem}.`,
      );
    }
    if (reasons.length === 0) return [];
    return { box: id, reason: reasons.join(' '), suggestion: stem && right ? numbers.take(inClass(stem, right)) : '' };
  });
}

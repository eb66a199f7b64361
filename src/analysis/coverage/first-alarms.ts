import type { Database } from '../../db/database';
import { compareIds } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import type { Period, Plan, Unit } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { rosterOf, spellFunction } from '../county/roster';
import { responsesByBox, type BoxResponse } from '../dispatch/by-box';
import { readType } from '../dispatch/incident-types';
import { findSetup, levelOf } from '../dispatch/responses';
import { stage } from '../stage';
import { closedStations, dutyOf } from './duty';
import { placesFilled } from './muster';
import type { Conditions } from './types';

export interface FirstAlarm {
  sent: (Omit<BoxResponse['units'][number], 'unit'> & { unit: Unit })[];
  /** A function for each place on the alarm, bar those that the whole county could not fill. */
  asked: string[];
  /** Those of them that the card leaves empty. */
  short: string[];
}

export interface FirstAlarms {
  type: string;
  byBox: FirstAlarm[];
  askedInNoBox: string[];
  /** The functions of which some alarm asks more than the county has. */
  unfillable: ReadonlySet<string>;
  notes: string[];
}

const times = (fn: string, count: number): string[] => Array<string>(count).fill(fn);

/** Tells which places the county's units could fill. Closed stations count, or closing one could improve a result. */
function fillableBy(plan: Plan, period: Period): (functions: string[]) => boolean[] {
  const { offers } = dutyOf(plan, { period }, { scale: 'miles', turnout: false });
  const known = new Map<string, boolean[]>();
  return (functions) => {
    const filled = known.get(functions.join(';')) ?? placesFilled(functions, offers);
    known.set(functions.join(';'), filled);
    return filled;
  };
}

const build = stage((db: Database, plan: Plan, type: string, period: Period, closedIds: string): FirstAlarms => {
  const roster = rosterOf(plan);
  const closed: string[] = JSON.parse(closedIds);
  const open =
    closed.length > 0 ? { ...plan, units: roster.units.filter((unit) => !closed.includes(unit.station)) } : plan;
  const responses = responsesByBox(db, open, { type, period });
  const fillable = fillableBy(plan, period);
  const unfillable = new Set<string>();

  const byBox = responses.map(({ units, shortfalls }): FirstAlarm => {
    const sent = units.flatMap((one) => {
      const unit = roster.byName.get(one.unit);
      return unit && !closed.includes(unit.station) ? { ...one, unit } : [];
    });
    const functions = [
      ...sent.map((one) => one.function),
      ...shortfalls.flatMap((one) => times(one.function, one.missing)),
    ];
    const filled = fillable(functions);
    functions.forEach((fn, place) => place >= sent.length && !filled[place] && unfillable.add(fn));
    const short = functions.filter((_, place) => filled[place] && place >= sent.length);
    return { sent, short, asked: functions.filter((_, place) => filled[place]) };
  });

  const counts = Object.entries(levelOf(findSetup(plan, null, type), '1', period)?.counts ?? {});
  const countyWide = counts.flatMap(([fn, count]) => times(spellFunction(roster, fn), count));
  const templated = responses.filter(({ box }) => findSetup(plan, box, type).from === 'template').length;
  const notes = [
    templated > 0
      ? `The plan has no response to ${type} for ${counted(templated, 'box', 'boxes')}, so Boxcard’s template is assumed there.`
      : '',
    unfillable.size > 0
      ? `The first alarm asks for more ${listed([...unfillable].sort(compareIds))} units than the whole roster has. It is judged without those that do not exist.`
      : '',
  ];
  return {
    type,
    byBox,
    askedInNoBox: countyWide.filter((_, place) => fillable(countyWide)[place]),
    unfillable: new Set([...unfillable, ...countyWide.filter((_, place) => !fillable(countyWide)[place])]),
    notes: notes.filter(Boolean),
  };
}, 4);

/** What each box's card sends on the first alarm, with every unit at home. */
export function firstAlarmsOf(db: Database, plan: Plan, conditions: Conditions): FirstAlarms {
  const { type } = readType(plan, conditions.type ?? policyOf(plan).usualType, '1').type;
  const closed = closedStations(plan, conditions).map((station) => station.id);
  return build(db, plan, type, conditions.period ?? 'day', JSON.stringify(closed));
}

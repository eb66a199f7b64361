import { stage } from '../../cache/stage';
import { readType } from '../../county/cards/incident-types';
import { findSetup, levelOf } from '../../county/cards/responses';
import { rosterOf, spellFunction } from '../../county/roster';
import type { Database } from '../../db/database';
import { policyOf } from '../../plan/policy';
import type { Period, Plan, Unit } from '../../plan/types';
import { counted } from '../../plan/words';
import { responsesByBox, type BoxResponse } from '../dispatch/by-box';
import { closedStations } from './duty';
import type { Conditions } from './types';

export interface FirstAlarm {
  sent: (Omit<BoxResponse['units'][number], 'unit'> & { unit: Unit })[];
  /** A function for each place on the alarm, whether or not any unit can fill it. */
  asked: string[];
}

export interface FirstAlarms {
  type: string;
  byBox: FirstAlarm[];
  askedInNoBox: string[];
  /** The keys of the boxes that have no response of their own or the county's. */
  templated: ReadonlySet<number>;
  notes: string[];
}

const times = (fn: string, count: number): string[] => Array<string>(count).fill(fn);

const build = stage((db: Database, plan: Plan, type: string, period: Period, closedIds: string): FirstAlarms => {
  const roster = rosterOf(plan);
  const closed: string[] = JSON.parse(closedIds);
  const open =
    closed.length > 0 ? { ...plan, units: roster.units.filter((unit) => !closed.includes(unit.station)) } : plan;
  const responses = responsesByBox(db, open, { type, period });

  const byBox = responses.map(({ units, shortfalls }): FirstAlarm => {
    const sent = units.flatMap((one) => {
      const unit = roster.byName.get(one.unit);
      return unit && !closed.includes(unit.station) ? { ...one, unit } : [];
    });
    const missing = shortfalls.flatMap((one) => times(one.function, one.missing));
    return { sent, asked: [...units.map((one) => one.function), ...missing] };
  });

  const counts = Object.entries(levelOf(findSetup(plan, null, type), '1', period)?.counts ?? {});
  const askedInNoBox = counts.flatMap(([fn, count]) => times(spellFunction(roster, fn), count));
  const templated = new Set(
    responses.flatMap(({ box }) => (findSetup(plan, box, type).from === 'template' ? box.key : [])),
  );
  const note = `The plan has no response to ${type} for ${counted(templated.size, 'box', 'boxes')}, so Boxcard’s template is assumed there.`;
  return { type, byBox, askedInNoBox, templated, notes: templated.size > 0 ? [note] : [] };
}, 4);

/** What each box's card sends on the first alarm, with every unit at home. */
export function firstAlarmsOf(db: Database, plan: Plan, conditions: Conditions): FirstAlarms {
  const { type } = readType(plan, conditions.type ?? policyOf(plan).usualType, '1').type;
  const closed = closedStations(plan, conditions).map((station) => station.id);
  return build(db, plan, type, conditions.period ?? 'day', JSON.stringify(closed));
}

import { policyOf } from '../../plan/policy';
import type { Unit } from '../../plan/types';
import { counted } from '../../plan/words';
import { rosterOf } from '../county/roster';
import { stationsOf } from '../county/stations';
import { isDue, sharesCrew } from './assignment';
import { fallShort, isEms, orderOn, rosterFunction, type Sending } from './call';

/** Aid that leaves the county must leave some ambulances in it. */
export function keepAmbulances({ call, assignment }: Sending): void {
  const { ambulancesKept } = policyOf(call.plan);
  if (!call.outOfCounty || ambulancesKept === 0) return;
  const fn = rosterFunction(call.plan, 'Ambulance');
  const { absent, standIns } = call.standing;
  const ambulances = rosterOf(call.plan).units.filter(
    (unit) => unit.function.includes(fn) && !absent.has(unit) && !standIns.has(unit),
  );
  const sameCrew = (a: Unit, b: Unit): boolean => a === b || sharesCrew(a, b);
  const leftWithout = (gone: Unit[]): number =>
    ambulances.filter((one) => !gone.some((unit) => sameCrew(one, unit))).length;
  assignment.keptBack = (unit) => {
    const gone = assignment.places.map((place) => place.unit);
    const left = leftWithout([...gone, unit]);
    return left < leftWithout(gone) && left < ambulancesKept ? 'must stay in the county' : '';
  };
}

export function keptBackReason({ call, assignment }: Sending, fn: string): string {
  const { ambulancesKept } = policyOf(call.plan);
  const kept = rosterOf(call.plan).units.some((unit) => unit.function.includes(fn) && assignment.keptBack(unit));
  return kept ? `Aid out of the county must leave ${counted(ambulancesKept, 'ambulance')} in it.` : '';
}

/** A cardiac arrest that would get only EMS units also gets the first-due fire company. */
export function addFireCompany(sending: Sending, runCard: string): void {
  const { call, assignment } = sending;
  const { cardiacArrestAdds } = policyOf(call.plan);
  if (!call.type.cardiacArrest || !cardiacArrestAdds) return;
  if (assignment.places.some((place) => isDue(place) && !isEms(call.plan, place.function))) return;
  const fn = rosterFunction(call.plan, cardiacArrestAdds);
  const place = assignment.callNext(orderOn(sending, runCard, fn), fn, '1');
  if (place?.state === 'sent') place.why = `A cardiac arrest adds the first-due fire company: ${place.why}`;
  else fallShort(sending, fn, 1, place?.why);
}

/** A second call in one agency's area goes to the next-due company as well as to the home company. */
export function addNextDue(sending: Sending, runCard: string, fn: string): void {
  const { call, assignment } = sending;
  const isAway = (unit: Unit): boolean => assignment.agencyOf(unit) !== call.box?.agency;
  if (assignment.places.some((place) => isDue(place) && isAway(place.unit))) return;
  const others = orderOn(sending, runCard, fn).filter((due) => isAway(due.unit));
  const place = assignment.callNext(others, fn, '1');
  if (place?.state === 'sent') place.why = `Next due, for a second call in this area: ${place.why}`;
}

/** In a storm a low-priority call gets the home agency's first unit, and waits for it if it is busy. */
export function callHomeUnit(sending: Sending, runCard: string, fn: string): void {
  const { call, assignment } = sending;
  const { absent, standIns, movedTo } = call.standing;
  const all = orderOn(sending, runCard, fn);
  const isHome = ({ station }: { station: string }): boolean =>
    stationsOf(call.plan).byId.get(station)?.agency === call.box?.agency;
  for (const due of [...all.filter(isHome), ...all.filter((one) => !isHome(one))]) {
    const absence = absent.get(due.unit);
    if (absence?.kind === 'busy' && !standIns.has(due.unit) && !movedTo.has(due.unit)) {
      const why = `${due.why}. It ${absence.why}, and in a storm a low-priority call waits`;
      return void assignment.add({ unit: due.unit, function: fn, alarm: '1', why, state: 'waiting', dues: all });
    }
    const place = assignment.callNext([due], fn, '1');
    if (place) return void (place.dues = all);
  }
}

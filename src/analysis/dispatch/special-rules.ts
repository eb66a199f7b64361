import { rosterOf, sharesCrew } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { policyOf } from '../../plan/policy';
import type { Unit } from '../../plan/types';
import { counted } from '../../plan/words';
import { isDue } from './assignment';
import { fallShort, isEms, isHome, orderOn, rosterFunction, type Sending } from './call';

/** Aid that leaves the county must leave some ambulances in it. */
export function keepAmbulances({ call, assignment }: Sending): void {
  const { ambulancesKept } = policyOf(call.plan);
  if (!call.outOfCounty || ambulancesKept === 0) return;
  const fn = rosterFunction(call.plan, 'Ambulance');
  const { absent, standIns } = call.availability;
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

/** What a company with no engine free may bring to a cardiac arrest. */
const OTHER_FIRST_RESPONDERS = ['Rescue', 'Squad', 'Truck'];

/** A cardiac arrest gets the box's own fire company. If that cannot come, and no other is due, it gets the next. */
export function addFireCompany(sending: Sending, runCard: string): void {
  const { call, assignment } = sending;
  const { plan, box, type } = call;
  const { cardiacArrestAdds } = policyOf(plan);
  if (!type.cardiacArrest || !cardiacArrestAdds) return;
  const going = assignment.places.filter((place) => isDue(place) && !isEms(plan, place.function));
  const { byId } = stationsOf(plan);
  if (going.some(({ unit }) => byId.get(assignment.stationOf(unit))?.agency === box?.agency)) return;

  const usual = rosterFunction(plan, cardiacArrestAdds);
  for (const fn of new Set([usual, ...OTHER_FIRST_RESPONDERS])) {
    const all = orderOn(sending, runCard, fn);
    const own = all.filter((due) => isHome(call, due)).map((due) => ({ ...due, wholeStation: false }));
    const place = assignment.callNext(own, fn, '1');
    if (place)
      return void Object.assign(place, {
        dues: all,
        why: `A cardiac arrest adds the box's own fire company: ${place.why}`,
      });
  }
  if (going.length > 0) return;
  const place = assignment.callNext(orderOn(sending, runCard, usual), usual, '1');
  const reason = `A cardiac arrest adds a fire company${box ? ", and the box's own has no unit that can come" : ''}`;
  if (place?.state === 'sent') place.why = `${reason}: ${place.why}`;
  else fallShort(sending, usual, 1, place?.why);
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

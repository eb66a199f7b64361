import { policyOf } from '../../plan/policy';
import { counted } from '../../plan/words';
import { isDue, type Slot } from './assignment';
import { isEms, type Sending } from './call';

function minutesToWait({ call, assignment }: Sending, failed: Slot): number {
  const { minutes, companyRespondedMinutes, nonEmergencyMinutes, emsMinutes } = policyOf(call.plan).noResponse;
  if (emsMinutes !== null && (call.type.ems || isEms(call.plan, failed.function))) return emsMinutes;
  if (call.type.nonEmergency) return nonEmergencyMinutes;
  const company = assignment.agencyOf(failed.unit);
  const responded = assignment.places.some(
    (place) =>
      isDue(place) &&
      place.state !== 'late' &&
      !call.failing?.has(place.unit) &&
      assignment.agencyOf(place.unit) === company,
  );
  return responded ? companyRespondedMinutes : minutes;
}

/** Each unit that was just called and does not respond gives way to the next on its card, which may fail in turn. */
export function replaceSilentUnits(sending: Sending): void {
  const { call, assignment, noResponse } = sending;
  for (const place of assignment.places) {
    if (!call.failing?.has(place.unit) || !isDue(place) || place.state === 'waiting') continue;
    const { unit } = place.unit;
    place.state = call.underControl ? 'excused' : 'failed';
    if (call.underControl) {
      noResponse.push({ unit, afterMinutes: null, replacedBy: null });
      continue;
    }
    const afterMinutes = minutesToWait(sending, place);
    const dues = place.dues.length > 0 ? place.dues : call.order(null, place.function);
    const next = assignment.callNext(dues, place.function, place.alarm, Infinity);
    const stepsIn = next?.state === 'sent' ? next : null;
    if (stepsIn) {
      stepsIn.state = 'late';
      stepsIn.why += `; ${unit} did not respond in ${counted(afterMinutes, 'minute')}`;
    }
    noResponse.push({ unit, afterMinutes, replacedBy: stepsIn?.unit.unit ?? null });
  }
}

import type { Database } from '../../db/database';
import type { Overlay } from '../../geo/overlay';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { addressDuplicate } from './address-duplicate';
import { addressOffRange } from './address-off-range';
import { agencyNoTalkgroup } from './agency-no-talkgroup';
import { boxGap } from './box-gap';
import { boxNoRoute } from './box-no-route';
import { boxNoWater } from './box-no-water';
import { boxOverlap } from './box-overlap';
import { boxSliver } from './box-sliver';
import { boxDuplicate, boxNumber, streetDuplicate } from './county-rules';
import { defaultResponse } from './default-response';
import { sixPlaces, type Check, type Finding } from './finding';
import { firstAlarm } from './first-alarm';
import { guideBoxMismatch } from './guide-box-mismatch';
import { guideMatchRate } from './guide-match-rate';
import { guideNotOnMap } from './guide-not-on-map';
import { guideOverlap } from './guide-overlap';
import { idBecameDate } from './id-became-date';
import { invalidPolygon } from './invalid-polygon';
import { layersFarApart } from './layers-far-apart';
import { measurePointMisleads } from './measure-point-misleads';
import { misspelledType } from './misspelled-type';
import { oneWayTrap } from './one-way-trap';
import { outOfService } from './out-of-service';
import { rangeOverlap } from './range-overlap';
import { rangeParity } from './range-parity';
import { roadDisconnected } from './road-disconnected';
import { roadNearMiss } from './road-near-miss';
import { roadsNotSplit } from './roads-not-split';
import { specialBoxUnplaced } from './special-box-unplaced';
import { stationAccess } from './station-access';
import { stationUnplaced } from './station-unplaced';
import { unknownBox } from './unknown-box';
import { unknownCard } from './unknown-card';
import { unknownFunction } from './unknown-function';
import { unknownStation } from './unknown-station';
import { unknownUnit } from './unknown-unit';
import { CHECK_WORDS, SEVERITIES } from './words';

export const CHECKS: readonly Check[] = [
  ...[layersFarApart, idBecameDate, invalidPolygon, boxGap, boxSliver, boxOverlap, boxNoRoute, specialBoxUnplaced],
  ...[measurePointMisleads, stationUnplaced, stationAccess, roadsNotSplit, roadDisconnected, oneWayTrap, roadNearMiss],
  ...[rangeOverlap, rangeParity, streetDuplicate, addressDuplicate, addressOffRange],
  ...[guideOverlap, guideBoxMismatch, guideNotOnMap, guideMatchRate],
  ...[unknownUnit, unknownStation, unknownBox, unknownCard, unknownFunction, misspelledType, outOfService],
  ...[firstAlarm, defaultResponse, boxNoWater, agencyNoTalkgroup],
];
const CODES = Object.keys(CHECK_WORDS);

/**
 * Everything wrong with the plan, the worst first. The database is wanted only where `checksNeedCards`. `faults` is for
 * a caller that has run `CHECKS` itself, one at a time.
 */
export function runChecks(
  plan: Plan,
  overlay: Overlay,
  db?: Database,
  faults = CHECKS.flatMap((check) => check(plan, overlay)),
): Finding[] {
  const exceptions = new Set(plan.exceptions.map(({ code, key }) => `${code} ${key}`));
  const seen = new Map<string, number>();
  const byCards = db ? [...boxDuplicate(db, plan), ...boxNumber(db, plan)] : [];
  const findings = [...faults, ...byCards].map((fault): Finding => {
    const { code, severity, message, position, key: ownKey, ...extras } = fault;
    // Identical rows give identical faults, and marking one as known must not hide the next.
    const count = (seen.get(`${code} ${ownKey}`) ?? 0) + 1;
    seen.set(`${code} ${ownKey}`, count);
    const key = count > 1 ? `${ownKey} (${count})` : ownKey;
    const [lon, lat] = position?.map(sixPlaces) ?? [null, null];
    return { code, severity, message, lon, lat, key, known: exceptions.has(`${code} ${key}`), ...extras };
  });
  return findings.sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      CODES.indexOf(a.code) - CODES.indexOf(b.code) ||
      compareIds(a.key, b.key),
  );
}

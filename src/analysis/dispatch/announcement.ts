import { stationsOf } from '../../county/stations';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { isOneOf } from '../../plan/policy/classes';
import { fillPhrase, type ANNOUNCEMENT_FIELDS } from '../../plan/policy/phrases';
import { ALARMS } from '../../plan/schema';
import { listed } from '../../plan/words';
import type { Sending } from './call';
import type { Incident } from './scene';
import type { Dispatch, Talkgroups } from './types';
import { ALARM_LABELS } from './words';

/** The home company, when a second call in its area alerts it though none of its units is free. */
export function idleHomeCompany({ call, assignment }: Sending): string {
  const { plan, box, secondCall } = call;
  if (!secondCall || !box || !policyOf(plan).secondCallAlertsNextDue) return '';
  if (assignment.places.some(({ unit, state }) => state !== 'empty' && assignment.agencyOf(unit) === box.agency))
    return '';
  return plan.agencies.find((row) => row.agency === box.agency)?.name || `Company ${box.agency}`;
}

/** Who is alerted now: not those on the incident already, nor one that is called later for a unit that fails. */
function alerted(sending: Sending): string[] {
  const { plan } = sending.call;
  const names = sending.assignment.places.flatMap(({ unit, state }) => {
    if (state === 'empty') return stationsOf(plan).byId.get(unit.station)?.name ?? [];
    return state === 'earlier' || state === 'late' || state === 'waiting' ? [] : unit.unit;
  });
  return [...new Set([idleHomeCompany(sending), ...names])].filter(Boolean);
}

export function announce(
  sending: Sending,
  { location, box, type, alarm }: Incident,
  { primary, ops }: Talkgroups,
): Pick<Dispatch, 'announcement' | 'preAlert' | 'onResponse'> {
  const { parts, onResponse, preAlert, preAlertTypes } = policyOf(sending.call.plan).announcement;
  const site = box?.kind === 'special' ? box.name : '';
  const level = alarm === '1' ? '' : ALARM_LABELS[alarm];
  const fields: Record<(typeof ANNOUNCEMENT_FIELDS)[number], string> = {
    units: alerted(sending).join(', '),
    box: box?.id ?? '',
    municipality: location.community ?? '',
    site: location.label?.includes(site) ? '' : site,
    address: location.label ?? '',
    // A corner's address has named them already.
    crossStreets: location.method === 'corner' ? '' : listed(location.crossStreets),
    nature: type.type,
    alarm: level,
    working: alarm === 'W' ? 'Working' : level && `Working, ${level.toLowerCase()}`,
    primary: primary ?? '',
    ops: ops ?? '',
  };
  const read = (phrases: readonly string[]): string | null => {
    const filled = phrases.map((phrase) => fillPhrase(phrase, fields).replace(/\.$/, '')).filter(Boolean);
    return fields.units && filled.length > 0 ? `${filled.join('. ')}.` : null;
  };
  const isNew = !sending.call.assigned?.length && (alarm === '1' || alarm === 'W');
  return {
    announcement: read(parts),
    preAlert: isNew && isOneOf(type, preAlertTypes) ? read(preAlert) : null,
    onResponse: read(onResponse),
  };
}

export function promptsFor({ call, assignment }: Sending, { box, type, alarm, units }: Incident): string[] {
  const companies = new Set(units.map((unit) => assignment.stationOf(unit))).size;
  const site = looseKey(box?.kind === 'special' ? box.name : '');
  const due = policyOf(call.plan).prompts.filter(
    ({ types, fromAlarm = '1', sites = [], fromCompanies = 0, outOfCounty }) =>
      (types.length === 0 || isOneOf(type, types)) &&
      ALARMS.indexOf(alarm) >= ALARMS.indexOf(fromAlarm) &&
      (sites.length === 0 || sites.some((word) => site.includes(looseKey(word)))) &&
      companies >= fromCompanies &&
      (!outOfCounty || call.outOfCounty),
  );
  return [...new Set(due.map(({ text }) => text))];
}

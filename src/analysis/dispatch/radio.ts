import type { PlacedBox } from '../../county/boxes';
import { stationsOf } from '../../county/stations';
import { agencyTalkgroup, boxTalkgroups, talkgroupsOf, type Membership } from '../../county/talkgroups';
import type { Database } from '../../db/database';
import { policyOf } from '../../plan/policy';
import { isOneOf } from '../../plan/policy/classes';
import { ALARMS } from '../../plan/schema';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import type { Incident, RunningIncident } from './scene';
import type { Talkgroups } from './types';
import { ALARM_LABELS } from './words';

export function primaryOf(db: Database, plan: Plan, box: PlacedBox | null): Membership {
  return box ? boxTalkgroups(db, plan)[box.key] : agencyTalkgroup(plan, '');
}

export function agenciesOn(plan: Plan, { units }: Incident): string[] {
  return [...new Set(units.map((unit) => stationsOf(plan).byId.get(unit.station)?.agency ?? ''))];
}

/** Why the incident needs an ops talkgroup, or '' when it does not. */
function needForOps(plan: Plan, incident: Incident, extended: boolean): string {
  const { fromAlarm, fromUnits, types } = policyOf(plan).ops;
  const { alarm, type, units } = incident;
  const agencies = agenciesOn(plan, incident).length;
  if (agencies === 0) return '';
  if (agencies > 1) return `${counted(agencies, 'agency', 'agencies')} are on the incident.`;
  if (fromAlarm === '1') return 'Every incident is worked on one.';
  if (ALARMS.indexOf(alarm) >= ALARMS.indexOf(fromAlarm)) return `It is a ${ALARM_LABELS[alarm].toLowerCase()}.`;
  if (units.length >= fromUnits) return `${counted(units.length, 'unit is', 'units are')} on the incident.`;
  return extended ? 'It will run long.' : isOneOf(type, types) ? `${type.type} always gets one.` : '';
}

/** One agency's private or municipal talkgroup, or the municipal one that several share. */
function localTalkgroup(plan: Plan, incident: Incident): string | null {
  const rows = agenciesOn(plan, incident).map((id) => plan.agencies.find((row) => row.agency === id));
  const municipal = new Set(rows.map((row) => row?.municipal_talkgroup));
  return (rows.length === 1 && rows[0]?.private_talkgroup) || (municipal.size === 1 && [...municipal][0]) || null;
}

/** The primary's first free ops talkgroup, then any free one. */
export function assignTalkgroups(
  db: Database,
  plan: Plan,
  incident: Incident,
  running: readonly RunningIncident[],
  extended = false,
): Talkgroups {
  const primary = primaryOf(db, plan, incident.box).talkgroup;
  const local = localTalkgroup(plan, incident);
  const need = needForOps(plan, incident, extended);
  if (!need) {
    const why = incident.units.length === 0 ? '' : `One agency uses ${local ?? 'its private or municipal talkgroup'}.`;
    return { primary, ops: null, noneFree: false, local, why };
  }
  const all = talkgroupsOf(plan);
  const own = all.find((row) => row.talkgroup === primary)?.ops ?? [];
  const every = [...own, ...all.flatMap((row) => row.ops)];
  const ops = every.find((name) => !running.some((other) => other.ops === name)) ?? null;
  const sentences = [
    need,
    ops && !own.includes(ops) ? `${primary} has no ops talkgroup free.` : '',
    ops ? '' : every.length > 0 ? 'No ops talkgroup is free.' : 'The plan names no ops talkgroups.',
    local && agenciesOn(plan, incident).length > 1 ? `They share ${local}, and may use it instead.` : '',
  ];
  return { primary, ops, noneFree: ops === null, local, why: sentences.filter(Boolean).join(' ') };
}

import { formatCoordinates } from '../../address/text/coordinates';
import { findType } from '../../county/cards/incident-types';
import { DEFAULT_TYPE } from '../../county/cards/responses';
import { locate, type Location } from '../../county/locate/locate';
import type { LonLat } from '../../geo/types';
import type { Alarm, Plan } from '../../plan/types';
import { parseAlarm } from '../values/alarms';
import type { CadCall } from './types';

/** A CAD's open call, in the plan's terms. */
export interface FeedIncident {
  call: string;
  /** Finds the place again. `label` is how it is shown. */
  address: string;
  label: string;
  position: LonLat | null;
  box: string | null;
  /** Always one that the plan can dispatch. */
  type: string;
  /** The CAD's own word, where the plan has no such type. */
  unknownType: string;
  alarm: Alarm;
  startedAt: number | null;
  assumed: string[];
}

/** By its address, else by the CAD's own point. */
function placeOf(plan: Plan, { address, position }: CadCall): Location {
  const byAddress = locate(plan, address).location;
  if (byAddress.status === 'matched' || !position) return byAddress;
  const { location: byPoint, place } = locate(plan, formatCoordinates(position));
  if (!place) return byAddress;
  if (!address) return place.street ? { ...byPoint, label: `Near ${place.street}` } : byPoint;
  return { ...byPoint, label: address, notes: ['The plan cannot place this address, so the CAD’s point is used.'] };
}

function typeOfCall(plan: Plan, written: string): { type?: string; alarm?: Alarm } {
  const { callTypes } = plan.settings;
  const known = (name: string): string | undefined =>
    Object.hasOwn(callTypes, name) ? (findType(plan, callTypes[name]) ?? DEFAULT_TYPE) : findType(plan, name);
  const [, stem, level] = /^(.+)[-\s]([1-5])A$/i.exec(written) ?? [];
  if (known(written) || !stem) return { type: known(written) };
  return { type: known(stem), alarm: level as Alarm };
}

export function incidentOf(plan: Plan, call: CadCall): FeedIncident {
  const { status, query, label, lon, lat, box, notes } = placeOf(plan, call);
  const { type, alarm } = typeOfCall(plan, call.type);
  const stated = parseAlarm(call.alarm);
  const unplaced = `The address is ${status === 'ambiguous' ? 'ambiguous' : 'not found'}, so its next alarm is not known. Its units still count as busy.`;
  const untyped = call.type ? `“${call.type}” is none of the plan’s types` : 'The CAD gives no type';
  return {
    call: call.id,
    address: query ?? call.address,
    label: label ?? (call.address || `Call ${call.id}`),
    position: lon === null || lat === null ? null : [lon, lat],
    box,
    type: type ?? DEFAULT_TYPE,
    unknownType: type ? '' : call.type,
    alarm: (stated === '1' ? null : stated) ?? alarm ?? '1',
    startedAt: call.startedAt,
    assumed: [
      ...(status === 'matched' ? notes : [unplaced]),
      ...(type ? [] : [`${untyped}, so the default response is assumed.`]),
      ...(stated || /^0?$/.test(call.alarm) ? [] : [`“${call.alarm}” is no alarm level that Boxcard knows.`]),
    ],
  };
}

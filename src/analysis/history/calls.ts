import { perObject } from '../../cache/remember';
import { boxesOf } from '../../county/boxes';
import { agenciesOf, type NamedArea } from '../../county/demand/areas';
import type { AreaKind } from '../../county/demand/types';
import { callPlacesOf } from '../../county/history/places';
import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { periodOfStamp } from '../../plan/alarms';
import { compareIds } from '../../plan/ids';
import { policyOf, typeOf } from '../../plan/policy';
import { DAY, HOUR } from '../../plan/stamps';
import type { Period, Plan } from '../../plan/types';
import { gridOf } from './grid';

/** Texts, and for each call the index of its own. */
export interface Keyed {
  names: string[];
  keys: Int32Array;
}

function keyed(texts: readonly string[]): Keyed {
  const names = [...new Set(texts)].sort(compareIds);
  const keyOf = new Map(names.map((name, key) => [name, key]));
  return { names, keys: Int32Array.from(texts, (text) => keyOf.get(text) ?? -1) };
}

export const prioritiesOf = perObject((calls: Plan['calls']) => keyed(calls.map(({ priority }) => priority)));

/** Many dispatch systems have one such word for every medical call, which no policy lists. */
const MEDICAL = /\b(medical|ems|ambulance|[ab]ls)\b/i;

export const typesOf = planStage((plan): Keyed & { isEms: boolean[] } => {
  const [{ callTypes }, policy] = [plan.settings, policyOf(plan)];
  const types = keyed(plan.calls.map(({ type }) => (Object.hasOwn(callTypes, type) && callTypes[type]) || type));
  return { ...types, isEms: types.names.map((name) => Boolean(typeOf(policy, name).ems) || MEDICAL.test(name)) };
});

/** For each kind of area, the areas, and by call the index of its own or -1. */
export const areasOf = planStage((plan): Record<AreaKind, { areas: NamedArea[]; keys: Int32Array }> => {
  const [{ box, municipality, municipalities }, boxes, agencies] = [
    callPlacesOf(plan),
    boxesOf(plan).all,
    agenciesOf(plan),
  ];
  const agencyOfBox = boxes.map(({ agency }) => agencies.findIndex(({ id }) => id === agency));
  return {
    agency: { areas: agencies, keys: box.map((key) => agencyOfBox[key] ?? -1) },
    municipality: { areas: municipalities.map((name) => ({ id: name, name })), keys: municipality },
    box: { areas: boxes.map(({ id }) => ({ id, name: `Box ${id}` })), keys: box },
  };
});

export const hourOf = (seconds: number): number => Math.floor(seconds / HOUR) % 24;
/** Monday is 0. 1970 began on a Thursday. */
export const weekdayOf = (seconds: number): number => (Math.floor(seconds / DAY) + 3) % 7;
/** A call with no time is taken to be by day. */
export const periodOf = (seconds: number): Period => periodOfStamp(seconds) ?? 'day';

function monthOf(seconds: number): number {
  const date = new Date(seconds * 1000);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** The columns of `history_calls`, which chosen.sql describes. */
export const callColumns = planStage((plan) => {
  const [{ received }, areas, types] = [historyOf(plan), areasOf(plan), typesOf(plan)];
  const { cell, lon, lat } = gridOf(plan);
  const calls = new Int32Array(received.length).map((_, call) => call);
  const timed = (part: (seconds: number) => number): Int32Array =>
    calls.map((call) => (Number.isNaN(received[call]) ? -1 : part(received[call])));
  return {
    call_key: calls,
    day: timed((seconds) => Math.floor(seconds / DAY)),
    month: timed(monthOf),
    weekday: timed(weekdayOf),
    hour: timed(hourOf),
    is_night: timed((seconds) => Number(periodOf(seconds) === 'night')),
    priority_key: prioritiesOf(plan.calls).keys,
    type_key: types.keys,
    is_ems: types.keys.map((key) => Number(types.isEms[key])),
    agency_key: areas.agency.keys,
    municipality_key: areas.municipality.keys,
    box_key: areas.box.keys,
    cell,
    lon,
    lat,
  };
});

import { findSetup, levelOf } from '../../county/cards/responses';
import { requireUnit, rosterOf } from '../../county/roster';
import { isLevel, isUpTo } from '../../plan/alarms';
import { compareFunctions } from '../../plan/functions';
import { policyOf } from '../../plan/policy';
import { ALARMS } from '../../plan/schema';
import type { Alarm, Counts } from '../../plan/types';
import { Assignment, isDue, type Slot } from './assignment';
import {
  askedCounts,
  fallShort,
  fillTo,
  isEms,
  orderOn,
  rosterFunction,
  type CallForUnits,
  type Sending,
} from './call';
import { replaceSilentUnits } from './no-response';
import { addFireCompany, addNextDue, keepAmbulances, keptBackReason } from './special-rules';
import { firstAlarmShrinks, sendShrunk, shrinks, shrunkTotals, stormNote } from './storm';
import { callEscorts, callTaskForces } from './task-forces';
import { ALARM_LABELS } from './words';

export interface Level {
  alarm: Alarm;
  runCard: string;
  /** Totals on the incident. Null when the level is not set up. */
  totals: Map<string, number> | null;
}

type Asked = Pick<CallForUnits, 'plan' | 'box' | 'type' | 'alarm' | 'period'>;

/** In the order that they are filled. An EMS call fills its EMS places first, since a crew may be shared. */
export function totalsInOrder({ plan, type }: Pick<Asked, 'plan' | 'type'>, counts: Counts): Map<string, number> {
  const isFirst = ([fn]: [string, number]): number => Number(Boolean(type.ems) && isEms(plan, fn));
  return new Map([...askedCounts(plan, counts)].sort((a, b) => isFirst(b) - isFirst(a)));
}

/** Every level up to the alarm, before any storm alert. */
export function levelsOf({ plan, box, type, period, alarm: highest }: Asked): Level[] {
  const setup = findSetup(plan, box, type.type);
  return ALARMS.filter((alarm) => isUpTo(alarm, highest)).map((alarm): Level => {
    const level = levelOf(setup, alarm, period);
    const totals = level && totalsInOrder({ plan, type }, level.counts);
    return { alarm, runCard: level?.runCard ?? '', totals };
  });
}

/** A task force that was called before this alarm is an addition, so the alarm's totals are on top of it. */
function aboveTaskForces({ places }: Assignment, level: Level): Level {
  const added = (fn: string): number => places.filter((one) => one.function === fn && !isLevel(one.alarm)).length;
  return { ...level, totals: level.totals && new Map([...level.totals].map(([fn, total]) => [fn, total + added(fn)])) };
}

/** Where the only tanker left is a pumper-tanker that was called as an engine, it goes as the tanker and the next engine comes. */
function recastCombinedUnits(sending: Sending, called: Slot[], runCard: string, fn: string, total: number): void {
  const { assignment } = sending;
  for (const place of called) {
    if (assignment.count(fn) >= total) return;
    if (place.state !== 'sent' || place.function === fn) continue;
    const dues = orderOn(sending, runCard, fn);
    const due = dues.find(({ unit }) => unit === place.unit);
    const others = place.dues.filter(({ wholeStation }) => !wholeStation);
    const next = due && assignment.callNext(others, place.function, place.alarm);
    if (!next) continue;
    next.why += `; ${place.unit.unit} is needed as ${fn}`;
    Object.assign(place, { function: fn, dues, why: `${due.why}; no other ${fn} can come` });
  }
}

function fillTotals(sending: Sending, { alarm, runCard, totals }: Level): void {
  const { assignment } = sending;
  const earlier = assignment.places.length;
  for (const [fn, total] of totals ?? []) fillTo(assignment, orderOn(sending, runCard, fn), fn, alarm, total);
  const called = assignment.places.slice(earlier);
  for (const [fn, total] of totals ?? []) recastCombinedUnits(sending, called, runCard, fn, total);
}

function sendLevel(sending: Sending, { alarm, runCard, totals }: Level): void {
  const { call, assignment, waves } = sending;
  const wave = { alarm, label: ALARM_LABELS[alarm], note: '' };
  waves.push(wave);
  // A higher alarm keeps the units that the shrunken first alarm sent.
  if (alarm === '1' && totals && firstAlarmShrinks(call)) sendShrunk(sending, runCard, totals);
  if (!shrinks(call)) fillTotals(sending, { alarm, runCard, totals });
  if (alarm === '1') {
    const [first] = totals?.keys() ?? [];
    addFireCompany(sending, runCard);
    const alertsNextDue = call.secondCall && policyOf(call.plan).secondCallAlertsNextDue && !firstAlarmShrinks(call);
    if (first && alertsNextDue) addNextDue(sending, runCard, first);
  }
  replaceSilentUnits(sending);
  callEscorts(sending, alarm);

  if (assignment.places.some((place) => place.alarm === alarm && isDue(place))) return;
  if (!totals) wave.note = 'This level is not set up here, so it adds nothing.';
  else if (shrinks(call) && alarm !== '1') wave.note = 'It adds nothing during a storm alert.';
  else if (
    [...totals].every(
      ([fn, total]) => assignment.places.filter((one) => one.function === fn && isDue(one)).length >= total,
    )
  )
    wave.note = totals.size > 0 ? 'Its totals are met already, so it adds nothing.' : 'It asks for no units.';
}

/** A first alarm of zeros is obeyed, but it must not pass for a response. */
function nameEmptyResponse(sending: Sending): void {
  const { call, assignment, shortfalls } = sending;
  if (assignment.places.length > 0 || shortfalls.length > 0 || call.struck) return;
  const fn = rosterFunction(call.plan, call.type.ems ? 'Ambulance' : 'Engine');
  fallShort(sending, fn, 1, `The response asks for no unit at all by ${call.period}. Correct its setup.`);
}

function nameShortfalls(sending: Sending, levels: Level[]): void {
  for (const fn of new Set(levels.flatMap(({ totals }) => [...(totals?.keys() ?? [])]))) {
    const most = Math.max(...levels.map(({ totals }) => totals?.get(fn) ?? 0));
    const places = sending.assignment.places.filter((place) => place.function === fn);
    const filled = places.filter((place) => isDue(place) || place.state === 'excused');
    const empty = places.filter(({ state }) => state === 'empty').map(({ why }) => why);
    if (most > filled.length)
      fallShort(sending, fn, most - filled.length, empty.join(' ') || keptBackReason(sending, fn));
  }
}

function startSending(call: CallForUnits): Sending {
  const assignment = new Assignment(call.plan, call.availability);
  return { call, assignment, waves: [], shortfalls: [], noResponse: [], notes: [] };
}

/** Just these totals, in card order, with nothing that the call's type or the policy would add to them. */
export function sendTotals(call: CallForUnits, level: Level): Sending {
  const sending = startSending(call);
  fillTotals(sending, level);
  replaceSilentUnits(sending);
  nameShortfalls(sending, [level]);
  return sending;
}

/** Walks through every level up to the call's alarm, and then its task forces. No step takes a unit away. */
export function send(call: CallForUnits): Sending {
  const { plan } = call;
  const sending = startSending(call);
  const { assignment } = sending;
  for (const one of call.assigned ?? []) {
    const unit = requireUnit(rosterOf(plan), one.unit);
    if (assignment.places.some((place) => place.unit === unit)) continue;
    const fn = rosterFunction(plan, one.function ?? unit.function.toSorted(compareFunctions)[0]);
    assignment.add({
      unit,
      function: fn,
      alarm: one.alarm ?? '1',
      why: 'Already on the incident',
      state: 'earlier',
      dues: [],
    });
  }
  keepAmbulances(sending);

  // What a storm alert held back from the first alarm goes when the alarm is raised.
  const struck = call.struck === '1' && firstAlarmShrinks(call) && !shrinks(call) ? undefined : call.struck;
  const levels = levelsOf(call)
    .filter(({ alarm }) => !(struck && isUpTo(alarm, struck)))
    .map((level) => aboveTaskForces(assignment, level));
  for (const level of levels) sendLevel(sending, level);
  const shrunk = levels.flatMap((level) =>
    level.alarm === '1' && level.totals ? { ...level, totals: shrunkTotals(call, level.totals) } : [],
  );
  nameShortfalls(sending, shrinks(call) ? shrunk : levels);
  nameEmptyResponse(sending);
  callTaskForces(sending);
  sending.notes.push(stormNote(call));
  return sending;
}

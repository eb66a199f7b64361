import { policyOf } from '../../plan/policy';
import { isOneOf } from '../../plan/policy/classes';
import { ALARMS } from '../../plan/schema';
import type { Alarm } from '../../plan/types';
import { counted } from '../../plan/words';
import { requireUnit, rosterOf } from '../county/roster';
import { isLevel, isUpTo } from './alarms';
import { Assignment, isDue } from './assignment';
import { askedCounts, fallShort, fillTo, orderOn, rosterFunction, type Call, type Sending } from './call';
import { replaceSilentUnits } from './no-response';
import { findSetup, levelOf } from './responses';
import { addFireCompany, addNextDue, callHomeUnit, keepAmbulances, keptBackReason } from './special-rules';
import { callEscorts, callTaskForces } from './task-forces';
import { ALARM_LABELS } from './words';

export interface Level {
  alarm: Alarm;
  runCard: string;
  /** Totals on the incident. Null when the level is not set up. */
  totals: Map<string, number> | null;
}

type Asked = Pick<Call, 'plan' | 'box' | 'type' | 'alarm' | 'period' | 'storm'>;

const shrinks = ({ plan, storm, type }: Asked): boolean =>
  Boolean(storm) && !isOneOf(type, policyOf(plan).storm.fullResponse);

/** Every level up to the alarm, all from one setup. */
export function levelsOf(call: Asked): Level[] {
  const { plan, box, type, period } = call;
  const setup = findSetup(plan, box, type.type);
  const levels = ALARMS.slice(0, ALARMS.indexOf(call.alarm) + 1).map((alarm): Level => {
    const level = levelOf(setup, alarm, period);
    return { alarm, runCard: level?.runCard ?? '', totals: level && askedCounts(plan, level.counts) };
  });
  if (!shrinks(call)) return levels;
  const { units } = policyOf(plan).storm;
  const first = [...(levels[0].totals ?? [])].slice(0, 1).map(([fn, count]) => [fn, Math.min(count, units)] as const);
  return levels.map((level, i) => ({ ...level, totals: level.totals && new Map(i === 0 ? first : []) }));
}

/** A task force that was called before this alarm is an addition, so the alarm's totals are on top of it. */
function aboveTaskForces({ places }: Assignment, level: Level): Level {
  const added = (fn: string): number => places.filter((one) => one.function === fn && !isLevel(one.alarm)).length;
  return { ...level, totals: level.totals && new Map([...level.totals].map(([fn, total]) => [fn, total + added(fn)])) };
}

function sendLevel(sending: Sending, { alarm, runCard, totals }: Level): void {
  const { call, assignment, waves } = sending;
  const wave = { alarm, label: ALARM_LABELS[alarm], note: '' };
  waves.push(wave);
  const waits = shrinks(call) && call.type.lowPriority;
  for (const [fn, total] of totals ?? []) {
    if (waits && assignment.count(fn) === 0) callHomeUnit(sending, runCard, fn);
    fillTo(assignment, orderOn(sending, runCard, fn), fn, alarm, total);
  }
  if (alarm === '1' && !shrinks(call)) {
    const [first] = totals?.keys() ?? [];
    addFireCompany(sending, runCard);
    if (first && call.secondCall && policyOf(call.plan).secondCallAlertsNextDue) addNextDue(sending, runCard, first);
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

/** Walks through every level up to the call's alarm, and then its task forces. No step takes a unit away. */
export function send(call: Call): Sending {
  const { plan } = call;
  const assignment = new Assignment(plan, call.standing);
  const sending: Sending = { call, assignment, waves: [], shortfalls: [], noResponse: [], notes: [] };
  for (const one of call.assigned ?? []) {
    const unit = requireUnit(rosterOf(plan), one.unit);
    if (assignment.places.some((place) => place.unit === unit)) continue;
    const fn = rosterFunction(plan, one.function ?? unit.function[0]);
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

  const levels = levelsOf(call)
    .filter(({ alarm }) => !(call.struck && isUpTo(alarm, call.struck)))
    .map((level) => aboveTaskForces(assignment, level));
  for (const level of levels) sendLevel(sending, level);
  nameShortfalls(sending, levels);
  callTaskForces(sending);
  if (shrinks(call)) {
    sending.notes.push(`In a storm alert this type gets no more than ${counted(policyOf(plan).storm.units, 'unit')}.`);
  }
  return sending;
}

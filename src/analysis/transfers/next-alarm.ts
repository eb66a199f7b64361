import type { Database } from '../../db/database';
import { isUpTo } from '../../plan/alarms';
import { ALARMS } from '../../plan/schema';
import type { Alarm, Plan } from '../../plan/types';
import { isDue } from '../dispatch/assignment';
import { callFor } from '../dispatch/incident';
import { sceneAt } from '../dispatch/scene';
import { send } from '../dispatch/send';
import type { Situation } from './types';

const NOON = 12 * 60;

/**
 * Of the units that higher alarms would bring, those due next: up to the first numbered alarm that brings any. A
 * working-fire upgrade is only half a step, so the second alarm's units are kept along with its own.
 */
export function dueNext(higher: readonly { unit: string; alarm: string }[], alarm: Alarm): string[] {
  const next = ALARMS.find(
    (level) => level !== 'W' && !isUpTo(level, alarm) && higher.some((due) => due.alarm === level),
  );
  const last = next ?? (alarm === '1' ? 'W' : null);
  return last ? higher.filter((due) => isUpTo(due.alarm, last)).map((due) => due.unit) : [];
}

/** The free units that any open incident would call if its next alarm were struck now. */
export function nextAlarmUnits(db: Database, plan: Plan, situation: Situation): string[] {
  const { busy, moved, incidents = [], minuteOfDay = NOON } = situation;
  const due = incidents.flatMap(({ address, type, alarm, assigned }) => {
    const scene = sceneAt(plan, address);
    if (!scene.place) return [];
    const others = busy.filter((name) => !assigned.some(({ unit }) => unit === name));
    const call = callFor(db, plan, { address, type, minuteOfDay, assigned, busy: others, moved }, scene, []);
    const places = send({ ...call, alarm: '5', struck: alarm }).assignment.places.filter(
      (place) => isDue(place) && place.state !== 'earlier',
    );
    return dueNext(
      places.map((place) => ({ unit: place.unit.unit, alarm: place.alarm })),
      alarm,
    );
  });
  return [...new Set(due)];
}

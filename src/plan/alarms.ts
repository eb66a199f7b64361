import { ALARMS } from './schema';
import { DAY } from './stamps';
import type { Alarm, Period } from './types';

/** False for a task force's name. */
export const isLevel = (wave: string): wave is Alarm => ALARMS.includes(wave as Alarm);

/** What is no level, such as a blank, is below them all. */
export const isUpTo = (alarm: string, highest: Alarm): boolean =>
  ALARMS.indexOf(alarm as Alarm) <= ALARMS.indexOf(highest);

/** Day is 06:00 up to 18:00. */
export function periodAt(minuteOfDay: number): Period {
  return minuteOfDay >= 6 * 60 && minuteOfDay < 18 * 60 ? 'day' : 'night';
}

/** Of wall-clock seconds, as in stamps.ts. Null for a time that is not known. */
export const periodOfStamp = (seconds: number): Period | null =>
  Number.isNaN(seconds) ? null : periodAt((((seconds % DAY) + DAY) % DAY) / 60);

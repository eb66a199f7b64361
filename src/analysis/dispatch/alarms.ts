import { ALARMS } from '../../plan/schema';
import type { Alarm } from '../../plan/types';

/** False for a task force's name. */
export const isLevel = (wave: string): wave is Alarm => ALARMS.includes(wave as Alarm);

/** What is no level, such as a blank, is below them all. */
export const isUpTo = (alarm: string, highest: Alarm): boolean =>
  ALARMS.indexOf(alarm as Alarm) <= ALARMS.indexOf(highest);

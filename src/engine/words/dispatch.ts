export { isLevel, isUpTo } from '../../analysis/dispatch/alarms';
export {
  ALARM_LABELS,
  ASSUMES_HYDRANTS,
  closerText,
  lackingText,
  noResponseText,
  shortfallText,
} from '../../analysis/dispatch/words';
export { TYPE_CLASSES, TYPE_FLAGS } from '../../plan/policy/classes';
export { ANNOUNCEMENT_FIELDS, COMMAND_FIELDS } from '../../plan/policy/phrases';

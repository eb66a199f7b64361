export { ALARM_LABELS, closerText, noResponseText, shortfallText } from '../../analysis/dispatch/words';
export { TYPE_CLASSES, TYPE_FLAGS } from '../../plan/policy/classes';
export { ANNOUNCEMENT_FIELDS, COMMAND_FIELDS } from '../../plan/policy/phrases';

import type { Picker } from './picker';

const STATUS =
  '(unit|apparatus|app|vehicle|fleet|station|sta|facility|fac|site|service|svc|operational|oper|op|current|lifecycle)?(status|stat)(desc|code)?|disposition|availability|lifecycle';
const FLAGS = '(is)?(in)?active|(is)?(in|outof)(service|svc)|oos|(is)?(retired|proposed|closed)';

/** A unit's row may have both a Status and a Reserve column. In a station's row, Reserve lists its reserve units. */
export function pickStatus(picker: Picker, isUnitRow = false): void {
  const columns = picker.named(isUnitRow ? `${STATUS}|${FLAGS}|reserve|spare` : `${STATUS}|${FLAGS}`);
  if (columns.length) picker.set('status', columns);
}

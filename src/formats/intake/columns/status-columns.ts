import type { Picker } from './picker';

const STATUS =
  '(unit|apparatus|app|vehicle|fleet|station|sta|facility|fac|site|service|svc|operational|oper|op|current|lifecycle)?(status|stat)(desc|code)?|disposition|availability|lifecycle';
const FLAGS = '(is)?(in)?active|(is)?(in|outof)(service|svc)|oos|(is)?(retired|reserve|spare|proposed|closed)';

/** A roster may have both a Status and a Reserve column, and either can take a unit out of service. */
export function pickStatus(picker: Picker): void {
  const columns = picker.named(`${STATUS}|${FLAGS}`);
  if (columns.length) picker.set('status', columns);
}

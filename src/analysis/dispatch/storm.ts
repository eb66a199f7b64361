import { policyOf } from '../../plan/policy';
import { isOneOf } from '../../plan/policy/classes';
import { counted } from '../../plan/words';
import { fillTo, isEms, isHome, orderOn, rosterFunction, type CallForUnits, type Sending } from './call';
import { replaceSilentUnits } from './no-response';

type Asked = Pick<CallForUnits, 'plan' | 'type' | 'alarm' | 'storm'>;
type Totals = ReadonlyMap<string, number>;

export function firstAlarmShrinks({ plan, storm, type }: Asked): boolean {
  const { fullResponse, keepLifeAtRisk } = policyOf(plan).storm;
  const isAtRisk = Boolean(type.lifeAtRisk || type.cardiacArrest);
  return Boolean(storm) && !isOneOf(type, fullResponse) && !(keepLifeAtRisk && isAtRisk);
}

/** Whether a storm alert leaves this call with less than its full response. */
export function shrinks(call: Asked): boolean {
  return firstAlarmShrinks(call) && (call.alarm === '1' || !policyOf(call.plan).storm.keepHigherAlarms);
}

/** The fire functions and the EMS functions that are asked for, each with the one to send first. */
function choices({ plan }: Asked, totals: Totals): { functions: string[]; count: number }[] {
  const { emsFunctions, storm } = policyOf(plan);
  const fire = [...totals.keys()].filter((fn) => !isEms(plan, fn));
  const ems = [...new Set(emsFunctions.map((name) => rosterFunction(plan, name)))].filter((fn) => totals.has(fn));
  return [
    { functions: fire, count: Math.min(storm.units, totals.get(fire[0]) ?? 0) },
    { functions: ems, count: 1 },
  ].filter(({ functions }) => functions.length > 0);
}

export function shrunkTotals(call: Asked, totals: Totals): Map<string, number> {
  return new Map(choices(call, totals).map(({ functions, count }) => [functions[0], count]));
}

/** A low-priority call gets the home agency's first unit. If that is busy it waits. */
function callHomeUnit(sending: Sending, runCard: string, fn: string): void {
  const { call, assignment } = sending;
  const { absent, standIns, movedTo } = call.availability;
  const all = orderOn(sending, runCard, fn);
  for (const due of [...all.filter((one) => isHome(call, one)), ...all.filter((one) => !isHome(call, one))]) {
    const absence = absent.get(due.unit);
    if (absence?.kind === 'busy' && !standIns.has(due.unit) && !movedTo.has(due.unit)) {
      const why = `${due.why}. It ${absence.why}, and in a storm a low-priority call waits`;
      return void assignment.add({ unit: due.unit, function: fn, alarm: '1', why, state: 'waiting', dues: all });
    }
    const place = assignment.callNext([due], fn, '1');
    if (place) return void (place.dues = all);
  }
}

/** One fire unit and one EMS unit. Where none of the first choice can come, another function that is asked for does. */
export function sendShrunk(sending: Sending, runCard: string, totals: Totals): void {
  const { call, assignment } = sending;
  for (const { functions, count } of choices(call, totals)) {
    functions.some((fn, i) => {
      if (call.type.lowPriority && assignment.count(fn) === 0) callHomeUnit(sending, runCard, fn);
      fillTo(assignment, orderOn(sending, runCard, fn), fn, '1', i === 0 ? count : 1);
      return assignment.count(fn) > 0;
    });
  }
  replaceSilentUnits(sending);
  if (!shrinks(call)) assignment.stopWaiting();
}

export function stormNote(call: Asked): string {
  if (!call.storm) return '';
  if (!shrinks(call)) return 'This call keeps its full response in a storm alert.';
  const fire = counted(policyOf(call.plan).storm.units, 'fire unit');
  return `In a storm alert this type gets no more than ${fire} and 1 EMS unit.`;
}

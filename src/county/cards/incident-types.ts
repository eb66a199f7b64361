import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { policyOf, typeOf, type IncidentType } from '../../plan/policy';
import { ALARMS } from '../../plan/schema';
import type { Alarm, Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { planStage } from '../plan-stage';
import { DEFAULT_TYPE } from './responses';

/** The policy's incident types, and any others that the plan's responses name. */
export const incidentTypes = planStage((plan): string[] => {
  const names = [
    ...policyOf(plan).incidentTypes.map((one) => one.type),
    ...plan.responses.map((row) => row.incident_type),
  ];
  const byKey = new Map([[DEFAULT_TYPE, DEFAULT_TYPE]]);
  for (const name of new Set(names)) if (!byKey.has(looseKey(name))) byKey.set(looseKey(name), name);
  return [...byKey.values()].slice(1);
});

const wordsOf = (name: string): string[] => looseKey(name).match(/[\p{L}\d]+/gu) ?? [];

export function findType(plan: Plan, name: string): string | undefined {
  const types = [...incidentTypes(plan), DEFAULT_TYPE];
  const words = wordsOf(name).join(' ');
  return types.find((one) => looseKey(one) === looseKey(name)) ?? types.find((one) => wordsOf(one).join(' ') === words);
}

function unknownType(plan: Plan, name: string): InputError {
  const shared = (type: string): number => wordsOf(name).filter((word) => looseKey(type).includes(word)).length;
  const alike = incidentTypes(plan)
    .filter(shared)
    .sort((a, b) => shared(b) - shared(a));
  const advice = listed(alike.length > 0 ? alike : incidentTypes(plan), 5, 'or');
  return new InputError(
    `"${name}" is no incident type of the ${policyOf(plan).name} policy or this plan. Try ${advice}.`,
  );
}

/** The type and the alarm that were asked for. `BUILDING-DWELLING-2A` is that type at alarm 2. */
export function readType(plan: Plan, name: string, asked?: Alarm): { type: IncidentType; alarm: Alarm } {
  if (asked && !ALARMS.includes(asked))
    throw new InputError(`"${asked}" is no alarm. Give ${listed(ALARMS, 6, 'or')}.`);
  const whole = findType(plan, name);
  if (whole) return { type: { ...typeOf(policyOf(plan), whole), type: whole }, alarm: asked ?? '1' };
  const [, stem, level] = /^(.+)[-\s]([1-5])A$/.exec(looseKey(name)) ?? [];
  if (!stem || !findType(plan, stem)) throw unknownType(plan, name);
  if (asked && asked !== level) {
    throw new InputError(`"${name}" means alarm ${level}, but alarm ${asked} was asked for. Give only one of them.`);
  }
  return readType(plan, stem, level as Alarm);
}

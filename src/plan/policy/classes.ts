import { looseKey } from '../ids';
import type { IncidentType } from './schema';

/** The flags of an incident type, each with the words that mean all such types in a list of types. */
export const TYPE_CLASSES = {
  structureFire: 'any structure fire',
  rescue: 'any rescue',
  nonEmergency: 'any non-emergency',
  lowPriority: 'any low priority',
  ems: 'any EMS call',
  cardiacArrest: 'any cardiac arrest',
  lifeAtRisk: 'any life at risk',
} as const;

export type TypeFlag = keyof typeof TYPE_CLASSES;

export const TYPE_FLAGS = Object.keys(TYPE_CLASSES) as TypeFlag[];

/** Whether a policy's list of types and classes takes in this type. */
export function isOneOf(type: IncidentType, list: readonly string[]): boolean {
  const names = [type.type, ...TYPE_FLAGS.filter((flag) => type[flag]).map((flag) => TYPE_CLASSES[flag])].map(looseKey);
  return list.some((name) => names.includes(looseKey(name)));
}

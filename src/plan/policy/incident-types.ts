import { looseKey } from '../ids';
import { isOneOf, TYPE_FLAGS } from './classes';
import { PRESETS } from './presets';
import { presumedFlags } from './presumed-flags';
import type { IncidentType, Policy, Timer } from './schema';

const familyOf = (type: string): string => looseKey(type.split('-')[0]);

export function listedType(policy: Policy, name: string): IncidentType | undefined {
  return policy.incidentTypes.find((one) => looseKey(one.type) === looseKey(name));
}

/**
 * A type's flags. A plan's responses may name types that its policy does not list. Such a type is flagged as another
 * preset flags it, else as all of its family are (`BUILDING-GARAGE` as the other `BUILDING-` types) and as its
 * words suggest.
 */
export function typeOf(policy: Policy, name: string): IncidentType {
  const known = listedType(policy, name) ?? PRESETS.map((preset) => listedType(preset, name)).find(Boolean);
  if (known) return known;
  const family = policy.incidentTypes.filter((one) => familyOf(one.type) === familyOf(name));
  const shared = TYPE_FLAGS.filter((flag) => family.length > 0 && family.every((one) => one[flag]));
  const flags = [...shared, ...presumedFlags(name)];
  return { type: name, response: '', ...Object.fromEntries(flags.map((flag) => [flag, true])) };
}

/** The clocks that can run on an incident of this type. */
export function timersFor(policy: Policy, name: string): Timer[] {
  return policy.timers.filter(({ types }) => types.length === 0 || isOneOf(typeOf(policy, name), types));
}

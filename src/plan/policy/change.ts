import { InputError } from '../errors';
import { looseKey } from '../ids';
import { sameValue } from '../same';
import { listed } from '../words';
import { ANNOUNCEMENT_FIELDS, COMMAND_FIELDS, fieldsIn } from './phrases';
import { policyOf, requirePreset } from './policy';
import type { IncidentType, Policy, PolicyRules } from './schema';
import type { PolicySettings } from './settings';

function requireDistinct(what: string, names: string[]): void {
  const twice = names.find((name, i) => names.findIndex((other) => looseKey(other) === looseKey(name)) !== i);
  if (twice) throw new InputError(`The policy already has the ${what} "${twice}". Give this one another name.`);
}

function requireFields(phrases: string[], fields: readonly string[]): void {
  const unknown = phrases.flatMap(fieldsIn).find((name) => !fields.includes(name));
  const known = fields.map((name) => `{${name}}`);
  if (unknown) throw new InputError(`There is no field {${unknown}} here. Use ${listed(known, Infinity, 'or')}.`);
}

const isFire = ({ type, structureFire, nonEmergency }: IncidentType): boolean =>
  structureFire || (!nonEmergency && /\b(wild)?fire\b/i.test(type));

function requireSense({ incidentTypes, template, taskForces, announcement, command, usualType }: Policy): void {
  const types = incidentTypes.map(({ type }) => type);
  requireDistinct('incident type', types);
  requireDistinct(
    'response',
    template.map(({ name }) => name),
  );
  requireDistinct(
    'task force',
    taskForces.map(({ name }) => name),
  );
  requireFields([...announcement.parts, ...announcement.onResponse, ...announcement.preAlert], ANNOUNCEMENT_FIELDS);
  requireFields([...command.usual, ...command.alone, ...command.second, ...command.unified], COMMAND_FIELDS);
  if (!types.includes(usualType))
    throw new InputError(`${usualType} is the usual structure fire. Choose another first.`);
  const responseOf = (name: string): Policy['template'][number] =>
    template.find((one) => one.name === name) ?? template[0];
  for (const { name, levels } of [
    template[0],
    ...incidentTypes.filter(isFire).map((one) => responseOf(one.response)),
  ]) {
    if (!levels.some(({ alarm, counts }) => alarm === '1' && counts.Engine > 0)) {
      throw new InputError(`The response "${name}" is sent to fires, so its first alarm needs an engine.`);
    }
  }
}

/** Where a value is in a policy: `['noResponse', 'minutes']`. An index just past a list's end adds to it. */
export type PolicyPath = readonly (string | number)[];

function withValue(within: unknown, [key, ...rest]: PolicyPath, value: unknown): unknown {
  const own = rest.length > 0 ? withValue((within as Record<string, unknown>)[key], rest, value) : value;
  if (Array.isArray(within)) return within.toSpliced(Number(key), 1, ...(own === undefined ? [] : [own]));
  const entries = Object.entries({ ...(within as object), [key]: own });
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined));
}

/** The settings with one value changed. Only what differs from the preset is stored. */
export function changedSettings(
  settings: PolicySettings,
  path: PolicyPath,
  value: unknown,
): Pick<PolicySettings, 'policy'> {
  const preset = requirePreset(settings.preset);
  const part = path[0] as keyof PolicyRules;
  const rules = withValue(policyOf({ settings }), path, value) as PolicyRules;
  const changed = Object.entries({ ...settings.policy, [part]: rules[part] }).filter(
    ([key, own]) => !sameValue(own, preset[key as keyof PolicyRules]),
  );
  const policy = Object.fromEntries(changed);
  requireSense(policyOf({ settings: { ...settings, policy } }));
  return { policy };
}

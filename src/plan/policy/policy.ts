import * as v from 'valibot';
import { InputError } from '../errors';
import { looseKey } from '../ids';
import { listed } from '../words';
import { completeChanges } from './complete';
import { PRESETS } from './presets';
import { POLICY, type Policy } from './schema';
import type { PolicySettings } from './settings';

export function requirePreset(name: string): Policy {
  const key = (text: string): string => looseKey(text).replace(/\W/g, '');
  const preset = PRESETS.find((one) => key(one.name) === key(name));
  if (preset) return preset;
  const names = PRESETS.map((one) => one.name);
  throw new InputError(`There is no policy preset "${name}". Choose ${listed(names, Infinity, 'or')}.`);
}

function merge({ preset: name, policy: changes }: PolicySettings): Policy {
  const preset = requirePreset(name);
  const merged = v.safeParse(POLICY, { ...preset, ...completeChanges(preset, changes) });
  if (merged.success) return { ...preset, ...merged.output };
  const [issue] = merged.issues;
  const cause = issue.message.startsWith('is ') ? issue.message : 'is missing or of the wrong kind';
  throw new InputError(`The policy setting "${v.getDotPath(issue)}" ${cause}. Correct it, or choose the preset again.`);
}

const known = new WeakMap<object, Map<string, Policy>>();

/** The plan's preset with its user's changes. It is the very same value until they change, so stages can key on it. */
export function policyOf({ settings }: { settings: PolicySettings }): Policy {
  // A manifest that was edited by hand may say null.
  const key = settings.policy ?? settings;
  const byPreset = known.get(key) ?? new Map<string, Policy>();
  const policy = byPreset.get(settings.preset) ?? merge(settings);
  known.set(key, byPreset.set(settings.preset, policy));
  return policy;
}

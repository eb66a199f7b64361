import { looseKey } from '../ids';
import { presumedFlags } from './presumed-flags';
import type { IncidentType, Policy, PolicyRules } from './schema';

/** Settings that a stored part may lack, since earlier releases did not have them. */
const MAY_BE_ABSENT = {
  storm: ['keepLifeAtRisk', 'keepHigherAlarms'],
  command: ['unified', 'unifiedTypes'],
} as const;

function completeType(preset: Policy, type: IncidentType): IncidentType {
  const usual = preset.incidentTypes.find((one) => looseKey(one.type) === looseKey(String(type?.type)));
  const lifeAtRisk = usual ? usual.lifeAtRisk : presumedFlags(String(type?.type)).includes('lifeAtRisk');
  return {
    ...type,
    ...(lifeAtRisk && type.lifeAtRisk === undefined && { lifeAtRisk }),
    ...(usual?.alarmsOnForm && !type.alarmsOnForm && { alarmsOnForm: usual.alarmsOnForm }),
  };
}

/** A user's changed parts are stored whole. What one leaves unsaid is as the preset has it. They are not yet checked. */
export function completeChanges(preset: Policy, changes: Partial<PolicyRules> | null): object {
  const parts = (['storm', 'command'] as const).flatMap((part) => {
    const usual = Object.entries(preset[part]).filter(([key]) => MAY_BE_ABSENT[part].some((one) => one === key));
    return changes?.[part] ? [[part, { ...Object.fromEntries(usual), ...changes[part] }]] : [];
  });
  const types = changes?.incidentTypes;
  return {
    ...changes,
    ...Object.fromEntries(parts),
    ...(Array.isArray(types) && { incidentTypes: types.map((type) => completeType(preset, type)) }),
  };
}

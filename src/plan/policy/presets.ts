import cumberland from '../../../data/presets/cumberland.json' with { type: 'json' };
import general from '../../../data/presets/general.json' with { type: 'json' };
import lancaster from '../../../data/presets/lancaster.json' with { type: 'json' };
import lycoming from '../../../data/presets/lycoming.json' with { type: 'json' };
import princeGeorge from '../../../data/presets/prince-george.json' with { type: 'json' };
import type { Policy } from './schema';

/** Each county's file holds what is known of its procedures. general.json is our own choice for the rest. */
export const PRESETS = ([lancaster, cumberland, lycoming, princeGeorge] as Partial<Policy>[]).map(
  (own) => ({ ...general, ...own, taskForces: [...general.taskForces, ...(own.taskForces ?? [])] }) as Policy,
);

/** The one that a new plan starts with. For an open plan, use `policyOf`. */
export const [PRESET] = PRESETS;

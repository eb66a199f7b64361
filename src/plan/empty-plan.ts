import { FEED_DEFAULTS } from './feed-settings';
import { HISTORY_DEFAULTS } from './history-settings';
import { POLICY_DEFAULTS } from './policy/settings';
import { ROLES } from './schema';
import { STANDARD_DEFAULTS } from './standards/settings';
import { TRAVEL_DEFAULTS } from './travel/model';
import type { Plan, Proposals, Role } from './types';

export const NO_PROPOSALS: Proposals = { proposals: [], openProposal: '', adoptions: [] };

export const EMPTY_PLAN: Plan = {
  name: 'New plan',
  fictional: false,
  settings: {
    ignoreOneWays: false,
    joinCrossings: false,
    joinOverpasses: false,
    measureTo: 'centre',
    ...POLICY_DEFAULTS,
    ...STANDARD_DEFAULTS,
    ...HISTORY_DEFAULTS,
    ...FEED_DEFAULTS,
    ...TRAVEL_DEFAULTS,
  },
  sources: {},
  ...NO_PROPOSALS,
  ...(Object.fromEntries(ROLES.map((role) => [role, []])) as unknown as Record<Role, never[]>),
};

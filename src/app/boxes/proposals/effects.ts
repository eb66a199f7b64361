import type { Effect } from '../../../analysis/compare/types';

/** How each effect on an address is named and coloured, in the order drawn. */
export const EFFECTS: Record<Effect, { label: string; token: string }> = {
  same: { label: 'First due is as near as before', token: 'series-5' },
  closer: { label: 'First due is closer', token: 'series-0' },
  farther: { label: 'First due is farther', token: 'series-1' },
  reached: { label: 'Now has a route', token: 'series-2' },
  'cut-off': { label: 'No route', token: 'danger' },
};

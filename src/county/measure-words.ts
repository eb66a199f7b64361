import type { Settings } from '../plan/types';

export type DemandBasis = 'addresses' | 'estimated-addresses' | 'road-miles';

export const MEASURE_CHOICES: Record<Settings['measureTo'], { label: string; about: string }> = {
  centre: { label: 'Its centre', about: 'The nearest road to the middle of the box.' },
  addresses: {
    label: 'The average position of its addresses',
    about: 'One point still, but among the houses. It needs address points.',
  },
  demand: {
    label: 'All its addresses, by mean miles',
    about: 'No one point decides the order. Without address points it uses the ranges, and else the roads.',
  },
};

/** A count from ranges is far too high, so these follow a share and never a number. */
export const SHARE_NOUNS: Record<DemandBasis, string> = {
  addresses: 'addresses',
  'estimated-addresses': 'addresses (estimated from ranges)',
  'road-miles': 'roads',
};

/** Rounding never makes "all", "half" or "none" of what is not. */
export function shareText(share: number): string {
  if (share > 0 && share < 0.01) return 'under 1%';
  const overHalf = share - 0.5;
  if (Math.abs(overHalf) > 1e-9 && Math.abs(overHalf) <= 0.005) return `just ${overHalf > 0 ? 'over' : 'under'} 50%`;
  return share > 0.99 && share < 1 ? 'over 99%' : `${Math.round(share * 100)}%`;
}

/** What a box's miles are. `meanOver` is null when they are to one point. */
export const milesMeaning = (meanOver: DemandBasis | null | undefined): string =>
  meanOver ? `mean road miles to all the box’s ${SHARE_NOUNS[meanOver]}` : 'road miles to the box’s measure point';

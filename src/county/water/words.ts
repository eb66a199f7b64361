import type { Hydrant } from '../../plan/types';
import { formatCount } from '../../plan/words';

export const NO_HYDRANTS = 'The plan has no hydrants loaded, so it cannot say who depends on hauled water.';

/** "Hydrant 12", "Suction point Mill Pond", "A hydrant". */
export function hydrantName({ hydrant, kind }: Pick<Hydrant, 'hydrant' | 'kind'>): string {
  if (!hydrant) return kind === 'suction' ? 'A suction point' : 'A hydrant';
  return /hydrant|suction/i.test(hydrant) ? hydrant : `${kind === 'suction' ? 'Suction point' : 'Hydrant'} ${hydrant}`;
}

/** Rounded down, so that a flow which misses its target never reads as meeting it. */
export const wholeGpm = (flow: number): number => Math.floor(flow + 1e-6);

export const gpmText = (flow: number): string => `${formatCount(flow)} gpm`;

export const feetText = (feet: number): string => `${formatCount(feet)} ft`;

/** What ISO asks of hauled water. */
export interface FlowTarget {
  gpm: number;
  startMinutes: number;
  lastsMinutes: number;
}

export function timingText({ startMinutes, lastsMinutes }: FlowTarget): string {
  const lasts = lastsMinutes === 120 ? 'two hours' : `${lastsMinutes} minutes`;
  return `from ${startMinutes} minutes after the first arrival, for ${lasts}`;
}

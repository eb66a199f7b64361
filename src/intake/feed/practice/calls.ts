import type { LonLat } from '../../../geo/types';

/** Times are wall-clock seconds, as in plan/stamps.ts. */
export interface PracticeCall {
  type: string;
  position: LonLat | null;
  received: number;
  runs: { unit: string; dispatched: number; cleared: number }[];
}

export interface PracticeDay {
  /** In order of receipt. */
  calls: PracticeCall[];
  /** The first dispatch of the call that took the most units. */
  largestAt: number;
}

export const firstDispatch = ({ runs }: PracticeCall): number => Math.min(...runs.map((run) => run.dispatched));

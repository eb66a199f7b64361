import type { Call, UnitRun } from '../../plan/types';

/** A call on its way into a plan. What it has beyond a `Call` is used up there, and the address is never stored. */
export interface LoadedCall extends Call {
  runs?: UnitRun[];
  /** Only for a call with no coordinates. */
  address?: string;
  isEmergency?: boolean;
}

import type { Demand } from '../../county/demand/types';
import type { FlowTarget } from '../../county/water/words';
import type { LonLat } from '../../geo/types';
import type { Period } from '../../plan/types';

/** How a place gets its water on the first alarm, the best first. All but the first depend on hauled water. */
export const WATER_BANDS = ['hydranted', 'enough', 'short', 'noTanker', 'noRoute'] as const;

export type WaterBand = (typeof WATER_BANDS)[number];

/** Amounts of demand. */
export interface WaterScore {
  total: number;
  /** Hydranted. */
  covered: number;
  /** From 0 to 1. Null with no demand. */
  share: number | null;
  hauled: number;
  /** Of the hauled, what the cards do not give the flow in time. That includes the next two. */
  short: number;
  noTanker: number;
  /** A tanker cannot get there, or to a fill site and back. */
  noRoute: number;
  /** The hauled place with the least timed flow. */
  worst: { label: string; position: LonLat; flow: number } | null;
}

export interface AreaWater extends WaterScore {
  /** Blank for the demand that is in no such area. */
  id: string;
  name: string;
}

export interface WaterVerdict extends WaterScore {
  title: string;
  source: string;
  /** The standard names no share to reach. */
  met: null;
  limitFeet: number;
  flowTarget: FlowTarget;
  basis: Demand['basis'];
  area: string;
  /** The first alarm that is judged. */
  type: string;
  period: Period;
  /** Some tank or rate is not the unit's own. The notes say which. */
  figuresAssumed: boolean;
  notes: string[];
}

import type { FlowTarget } from '../../../county/water/words';
import type { Line } from '../../../geo/types';
import type { Hydrant } from '../../../plan/types';

export interface NearHydrant extends Omit<Hydrant, 'status'> {
  /** Of hose, along the roads. */
  feet: number;
}

export interface Fill extends Omit<Hydrant, 'status'> {
  street: string;
  milesThere: number;
  milesBack: number;
  route: Line;
}

/** Flows are whole gallons a minute. */
export interface HauledWater {
  /** Null when no tanker can drive to a working source and back. */
  fillSite: Fill | null;
  /** Those that are due. A flow of 0 is no route. */
  tankers: { unit: string; tank: number; tankAssumed: boolean; cycleMinutes: number; flow: number }[];
  /** What they keep up between them, once all are running. */
  flow: number;
  /** How much of that starts soon enough and lasts long enough. */
  timedFlow: number;
  target: FlowTarget;
  met: boolean;
  /** The next free tankers on the card that would bring each flow to the target. Null when they would not. */
  moreForFlow: string[] | null;
  moreForTimedFlow: string[] | null;
}

export interface WaterSupply {
  hydranted: boolean;
  limitFeet: number;
  /** The nearest few within the limit. */
  hydrants: NearHydrant[];
  /** Null where it is hydranted. */
  hauled: HauledWater | null;
  /** What was assumed. */
  notes: string[];
}

import { perObject } from '../cache/remember';
import type { Call, Plan } from './types';

export type PlacedCall = Call & { lon: number; lat: number };

const isPlaced = (call: Call): call is PlacedCall => call.lon !== null && call.lat !== null;

/** Only these count as demand. */
export const placedCalls = perObject((calls: Plan['calls']): readonly PlacedCall[] =>
  calls.every(isPlaced) ? calls : calls.filter(isPlaced),
);

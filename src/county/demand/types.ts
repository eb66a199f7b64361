import type { AddressPoint } from '../../plan/types';
import type { RoadPieces } from '../../routing/pieces';
import type { Spots } from '../../routing/types';

export type Weighing = (typeof WEIGHINGS)[number];

/** An address point, a call or a census block's centre. */
export type DemandPoint = Pick<AddressPoint, 'lon' | 'lat'> & Partial<AddressPoint>;

/** What is to be covered. The first spots are the pieces of road, which the map shows even when they weigh nothing. */
export interface Demand extends Spots {
  basis: Weighing | 'estimated-addresses';
  weight: Float64Array;
  pieces: RoadPieces;
  /** The part of each piece's weight that lies on the left side of its road. */
  leftWeight: Float64Array;
  /** The spots that follow the pieces. */
  points: readonly DemandPoint[];
}

export const WEIGHINGS = ['addresses', 'calls', 'population', 'road-miles'] as const;

export const AREA_KINDS = ['agency', 'municipality', 'box'] as const;

export type AreaKind = (typeof AREA_KINDS)[number];

/** Part of the county. An agency's area is the boxes that it is the home agency of. */
export interface AreaChoice {
  kind: AreaKind;
  id: string;
}

import { SIDE_OFFSET_MILES } from '../../address/ranges';
import { pointAlong, type Side } from '../../geo/line';
import type { LonLat } from '../../geo/types';
import type { RoadNetwork } from '../../routing/network';
import type { RoadPieces } from '../../routing/pieces';

export const SIDES: readonly Side[] = ['left', 'right'];

/** Demand is counted on pieces of road about 200 ft long. */
export const PIECE_MILES = 0.04;

/** A point just off one side of a piece of road, which tells the box or census block that the side is in. */
export function besidePiece({ graph, ways }: RoadNetwork, pieces: RoadPieces, piece: number, side: Side): LonLat {
  const edge = pieces.edge[piece];
  const alongMiles = graph.edgeStartMiles[edge] + pieces.alongMiles[piece];
  return pointAlong(
    ways[graph.edgeRoad[edge]].line,
    alongMiles,
    side === 'left' ? SIDE_OFFSET_MILES : -SIDE_OFFSET_MILES,
  );
}

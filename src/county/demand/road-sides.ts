import { pointAlong, type Side } from '../../geo/line';
import { FEET_PER_MILE } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { RoadNetwork } from '../../routing/network';
import type { RoadPieces } from '../../routing/pieces';

export const SIDES: readonly Side[] = ['left', 'right'];

/** Clear of a border drawn down the street, and short of the next street over. */
const OFFSET_MILES = 25 / FEET_PER_MILE;

/** A point just off one side of a piece of road, which tells the box or census block that the side is in. */
export function besidePiece({ graph, ways }: RoadNetwork, pieces: RoadPieces, piece: number, side: Side): LonLat {
  const edge = pieces.edge[piece];
  const alongMiles = graph.edgeStartMiles[edge] + pieces.alongMiles[piece];
  return pointAlong(ways[graph.edgeRoad[edge]].line, alongMiles, side === 'left' ? OFFSET_MILES : -OFFSET_MILES);
}

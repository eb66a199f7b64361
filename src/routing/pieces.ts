import type { Line } from '../geo/types';
import type { RoadNetwork } from './network';
import type { Spots } from './types';

/** The ordinary roads cut into short pieces, each known by the spot at its middle. */
export interface RoadPieces extends Spots {
  miles: Float64Array;
}

export function cutIntoPieces(network: RoadNetwork, longestMiles: number): RoadPieces {
  const { edgeCount, edgeRoad, edgeMiles } = network.graph;
  const countOn = (edge: number): number =>
    network.isOrdinary(edgeRoad[edge]) ? Math.ceil(edgeMiles[edge] / longestMiles) : 0;
  let total = 0;
  for (let edge = 0; edge < edgeCount; edge++) total += countOn(edge);
  const pieces = { edge: new Int32Array(total), alongMiles: new Float64Array(total), miles: new Float64Array(total) };
  for (let edge = 0, piece = 0; edge < edgeCount; edge++) {
    const count = countOn(edge);
    for (let i = 0; i < count; i++, piece++) {
      pieces.edge[piece] = edge;
      pieces.miles[piece] = edgeMiles[edge] / count;
      pieces.alongMiles[piece] = (i + 0.5) * pieces.miles[piece];
    }
  }
  return pieces;
}

/** The chosen pieces as lines, with neighbours on one edge joined. */
export function pieceLines(network: RoadNetwork, pieces: RoadPieces, chosen: (piece: number) => boolean): Line[] {
  const lines: Line[] = [];
  for (let piece = 0; piece < pieces.edge.length; piece++) {
    if (!chosen(piece)) continue;
    const edge = pieces.edge[piece];
    const half = pieces.miles[piece] / 2;
    const fromMiles = pieces.alongMiles[piece] - half;
    while (pieces.edge[piece + 1] === edge && chosen(piece + 1)) piece++;
    lines.push(network.lineOf([{ edge, fromMiles, toMiles: pieces.alongMiles[piece] + half }]));
  }
  return lines;
}

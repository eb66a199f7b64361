import { pointAlong, sliceLine } from '../geo/line';
import { lineIndexOf, type LineHit, type LineIndex } from '../geo/line-index';
import { FEET_PER_MILE } from '../geo/measure';
import type { Line, LonLat } from '../geo/types';
import { largestNetwork } from './components';
import { buildGraph } from './graph';
import type { Leg } from './search';
import {
  isLimitedAccess,
  type Attachment,
  type Graph,
  type GraphOptions,
  type Spot,
  type Spots,
  type Way,
} from './types';

/** A cut-off road gives way to a connected one this near the point. */
const PASS_OVER_MILES = 500 / FEET_PER_MILE;

/** The road graph together with its geometry: it turns points into spots, and drives into lines. */
export class RoadNetwork {
  readonly ways: readonly Way[];
  readonly index: LineIndex;
  readonly graph: Graph;
  /** Edges of the largest network are 1. */
  readonly connected: Uint8Array;
  /** Roads that a point may attach to are 1. */
  readonly #ordinary: Uint8Array;

  constructor(ways: readonly Way[], options: GraphOptions) {
    this.ways = ways;
    this.index = lineIndexOf(ways);
    this.graph = buildGraph(ways, this.index, options);
    this.connected = largestNetwork(this.graph);
    this.#ordinary = new Uint8Array(ways.length).map((_, road) =>
      Number(this.hasEdges(road) && !isLimitedAccess(ways[road])),
    );
  }

  hasEdges(road: number): boolean {
    return this.graph.roadFirstEdge[road + 1] > this.graph.roadFirstEdge[road];
  }

  /** Whether a station or an address can join this road: it is driven, and is no freeway or ramp. */
  readonly isOrdinary = (road: number): boolean => this.#ordinary[road] === 1;

  /** Null only when there is no ordinary road at all. */
  attach(point: LonLat): Attachment | null {
    const hit = this.index.nearest(point, this.isOrdinary);
    if (!hit) return null;
    const nearest = this.attachAt(hit);
    if (!nearest.island) return nearest;
    for (const other of this.index.within(point, PASS_OVER_MILES, this.isOrdinary)) {
      const attachment = this.attachAt(other);
      if (!attachment.island) return { ...attachment, passedOverRoad: nearest.road };
    }
    return nearest;
  }

  attachAll(points: readonly LonLat[]): Spots {
    return spotsOf(points, (point) => this.attach(point));
  }

  /** The hit must be on a road that has edges. */
  attachAt({ index: road, position, alongMiles, offMiles }: LineHit): Attachment {
    const { edge, alongMiles: alongEdge } = this.spotOnRoad(road, alongMiles);
    const island = !this.connected[edge];
    return { edge, alongMiles: alongEdge, road, position, hopMiles: offMiles, passedOverRoad: null, island };
  }

  spotOnRoad(road: number, alongMiles: number): Spot {
    const { roadFirstEdge, edgeStartMiles, edgeMiles } = this.graph;
    let edge = roadFirstEdge[road];
    while (edge + 1 < roadFirstEdge[road + 1] && edgeStartMiles[edge + 1] < alongMiles) edge++;
    return { edge, alongMiles: Math.max(0, Math.min(edgeMiles[edge], alongMiles - edgeStartMiles[edge])) };
  }

  positionOf({ edge, alongMiles }: Spot): LonLat {
    return pointAlong(this.ways[this.graph.edgeRoad[edge]].line, this.graph.edgeStartMiles[edge] + alongMiles);
  }

  lineOf(legs: readonly Leg[]): Line {
    return legs.flatMap(({ edge, fromMiles, toMiles }, i) => {
      const start = this.graph.edgeStartMiles[edge];
      const line = sliceLine(this.ways[this.graph.edgeRoad[edge]].line, start + fromMiles, start + toMiles);
      return i === 0 ? line : line.slice(1);
    });
  }
}

export function spotsOf<Item>(items: readonly Item[], spotOf: (item: Item) => Spot | null): Spots {
  const spots = { edge: new Int32Array(items.length), alongMiles: new Float64Array(items.length) };
  items.forEach((item, i) => {
    const spot = spotOf(item);
    spots.edge[i] = spot?.edge ?? -1;
    spots.alongMiles[i] = spot?.alongMiles ?? 0;
  });
  return spots;
}

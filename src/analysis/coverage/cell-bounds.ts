import { stage } from '../../cache/stage';
import type { RoadNetwork } from '../../routing/network';
import { Search } from '../../routing/search';
import { edgeLength, type Graph, type Origin } from '../../routing/types';

/** The least and most miles that a drive to anywhere in each cell can be. */
export interface CellBounds {
  low: Float64Array;
  high: Float64Array;
}

export interface Cells {
  count: number;
  ofEdge: Int32Array;
  boundsFrom(origin: Origin, closed: Uint8Array | null): CellBounds;
}

/** About a mile. */
const CELL_DEGREES = 0.015;

function measureBounds(graph: Graph, { count, ofEdge }: Cells, origin: Origin, closed: Uint8Array | null): CellBounds {
  const { nodeMiles } = new Search(graph, origin, { closed });
  const [low, high] = [new Float64Array(count).fill(Infinity), new Float64Array(count)];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const cell = ofEdge[edge];
    const from = nodeMiles[graph.edgeFrom[edge]];
    const to = nodeMiles[graph.edgeTo[edge]];
    low[cell] = Math.min(low[cell], from, to);
    high[cell] = closed?.[edge] ? Infinity : Math.max(high[cell], Math.max(from, to) + edgeLength(graph, edge));
  }
  low[ofEdge[origin.edge]] = 0;
  return { low, high };
}

/** Sorts the edges into small cells, in each of which only a few stations can matter. */
export const cellsOf = stage((network: RoadNetwork, graph: Graph): Cells => {
  const keys = new Map<string, number>();
  const ofEdge = network.graph.edgeRoad.map((road, edge) => {
    const [lon, lat] = network.ways[road].line[0];
    // One loose driveway would leave its whole cell with no upper bound.
    const key = `${Math.floor(lon / CELL_DEGREES)} ${Math.floor(lat / CELL_DEGREES)} ${network.connected[edge]}`;
    if (!keys.has(key)) keys.set(key, keys.size);
    return keys.get(key) ?? 0;
  });
  const known = new WeakMap<Origin, Map<Uint8Array | null, CellBounds>>();
  const cells: Cells = {
    count: keys.size,
    ofEdge,
    boundsFrom(origin, closed) {
      const byClosure = known.get(origin) ?? new Map<Uint8Array | null, CellBounds>();
      const bounds = byClosure.get(closed) ?? measureBounds(graph, cells, origin, closed);
      known.set(origin, byClosure.set(closed, bounds));
      return bounds;
    },
  };
  return cells;
}, 4);

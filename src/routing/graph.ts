import type { LineIndex } from '../geo/line-index';
import { findJunctions } from './junctions';
import { AGAINST_LINE, WITH_LINE, type Arcs, type Graph, type GraphOptions, type Way } from './types';

const FLOW = { B: WITH_LINE | AGAINST_LINE, FT: WITH_LINE, TF: AGAINST_LINE };

type Edges = Omit<Graph, 'lines' | 'outgoing' | 'incoming' | 'edgeWeight'>;

function buildArcs(edges: Edges, from: Int32Array, to: Int32Array): Arcs {
  const eachArc = (visit: (tail: number, head: number, edge: number) => void): void => {
    for (let edge = 0; edge < edges.edgeCount; edge++) {
      if (edges.edgeFlow[edge] & WITH_LINE) visit(from[edge], to[edge], edge);
      if (edges.edgeFlow[edge] & AGAINST_LINE) visit(to[edge], from[edge], edge);
    }
  };
  const first = new Int32Array(edges.nodeCount + 1);
  eachArc((tail) => first[tail + 1]++);
  for (let node = 0; node < edges.nodeCount; node++) first[node + 1] += first[node];
  const count = first[edges.nodeCount];
  const arcs = { first, head: new Int32Array(count), edge: new Int32Array(count), miles: new Float64Array(count) };
  const next = first.slice();
  eachArc((tail, head, edge) => {
    const arc = next[tail]++;
    arcs.head[arc] = head;
    arcs.edge[arc] = edge;
    arcs.miles[arc] = edges.edgeMiles[edge];
  });
  return arcs;
}

export function buildGraph(ways: readonly Way[], index: LineIndex, options: GraphOptions): Graph {
  const { first, alongMiles, id, joined } = findJunctions(ways, index, options);
  let edgeCount = 0;
  for (let road = 0; road < ways.length; road++) edgeCount += Math.max(0, first[road + 1] - first[road] - 1);
  const edges: Edges = {
    nodeCount: 0,
    edgeCount,
    roadFirstEdge: new Int32Array(ways.length + 1),
    edgeRoad: new Int32Array(edgeCount),
    edgeFrom: new Int32Array(edgeCount),
    edgeTo: new Int32Array(edgeCount),
    edgeStartMiles: new Float64Array(edgeCount),
    edgeMiles: new Float64Array(edgeCount),
    edgeFlow: new Uint8Array(edgeCount),
  };
  const nodes = new Int32Array(joined.size).fill(-1);
  const nodeOf = (id: number): number => {
    const junction = joined.find(id);
    if (nodes[junction] < 0) nodes[junction] = edges.nodeCount++;
    return nodes[junction];
  };

  for (let road = 0, edge = 0; road < ways.length; road++) {
    for (let cut = first[road] + 1; cut < first[road + 1]; cut++, edge++) {
      edges.edgeRoad[edge] = road;
      edges.edgeFrom[edge] = nodeOf(id[cut - 1]);
      edges.edgeTo[edge] = nodeOf(id[cut]);
      edges.edgeStartMiles[edge] = alongMiles[cut - 1];
      edges.edgeMiles[edge] = alongMiles[cut] - alongMiles[cut - 1];
      edges.edgeFlow[edge] = FLOW[options.ignoreOneWays ? 'B' : ways[road].oneway];
    }
    edges.roadFirstEdge[road + 1] = edge;
  }
  return {
    ...edges,
    lines: ways.map(({ line }) => line),
    outgoing: buildArcs(edges, edges.edgeFrom, edges.edgeTo),
    incoming: buildArcs(edges, edges.edgeTo, edges.edgeFrom),
    edgeWeight: null,
  };
}

/** The same roads, on which a search finds the least weight instead of the fewest miles. */
export function weighedGraph(graph: Graph, edgeWeight: Float64Array): Graph {
  const weighed = (arcs: Arcs): Arcs => ({
    ...arcs,
    miles: arcs.miles.map((miles, arc) => miles * edgeWeight[arcs.edge[arc]]),
  });
  return { ...graph, edgeWeight, outgoing: weighed(graph.outgoing), incoming: weighed(graph.incoming) };
}

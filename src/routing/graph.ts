import type { LineIndex } from '../geo/line-index';
import { findJunctions } from './junctions';
import { AGAINST_LINE, WITH_LINE, type Arcs, type Graph, type GraphOptions, type Way } from './types';

const FLOW = { B: WITH_LINE | AGAINST_LINE, FT: WITH_LINE, TF: AGAINST_LINE };

type Edges = Omit<Graph, 'outgoing' | 'incoming'>;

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
  const { cuts, joined } = findJunctions(ways, index, options.joinCrossings);
  const edgeCount = cuts.reduce((sum, roadCuts) => sum + Math.max(0, roadCuts.length - 1), 0);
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

  let edge = 0;
  cuts.forEach((roadCuts, road) => {
    for (let i = 1; i < roadCuts.length; i++, edge++) {
      edges.edgeRoad[edge] = road;
      edges.edgeFrom[edge] = nodeOf(roadCuts[i - 1].id);
      edges.edgeTo[edge] = nodeOf(roadCuts[i].id);
      edges.edgeStartMiles[edge] = roadCuts[i - 1].alongMiles;
      edges.edgeMiles[edge] = roadCuts[i].alongMiles - roadCuts[i - 1].alongMiles;
      edges.edgeFlow[edge] = FLOW[options.ignoreOneWays ? 'B' : ways[road].oneway];
    }
    edges.roadFirstEdge[road + 1] = edge;
  });
  return {
    ...edges,
    outgoing: buildArcs(edges, edges.edgeFrom, edges.edgeTo),
    incoming: buildArcs(edges, edges.edgeTo, edges.edgeFrom),
  };
}

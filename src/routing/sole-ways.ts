import type { Graph } from './types';
import { UnionFind } from './union-find';

/** An edge that is the only link between two parts of the roads, whichever way its traffic runs. */
export interface SoleWay {
  edge: number;
  /** It leaves the core of its network, and is behind no other sole way. */
  outermost: boolean;
  /** The nodes behind it are those whose place in `order` is from `first` up to `end`. */
  first: number;
  end: number;
}

export interface SoleWays {
  /** For each node, its place in a depth-first walk. */
  order: Int32Array;
  ways: SoleWay[];
}

/** A depth-first walk from each root that is not yet reached (Tarjan's bridges). It keeps its own stack. */
function walk(graph: Graph, edgesAt: number[][], roots: Iterable<number>): SoleWays {
  const order = new Int32Array(graph.nodeCount).fill(-1);
  const earliest = new Int32Array(graph.nodeCount);
  const ways: SoleWay[] = [];
  let count = 0;
  for (const root of roots) {
    if (order[root] >= 0) continue;
    order[root] = earliest[root] = count++;
    const stack = [{ node: root, via: -1, next: 0 }];
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      const edge = edgesAt[top.node][top.next++];
      if (edge === undefined) {
        stack.pop();
        const parent = stack.at(-1)?.node;
        if (parent === undefined) continue;
        earliest[parent] = Math.min(earliest[parent], earliest[top.node]);
        if (earliest[top.node] > order[parent])
          ways.push({ edge: top.via, outermost: false, first: order[top.node], end: count });
      } else if (edge !== top.via) {
        const other = graph.edgeFrom[edge] + graph.edgeTo[edge] - top.node;
        if (order[other] >= 0) {
          earliest[top.node] = Math.min(earliest[top.node], order[other]);
        } else {
          order[other] = earliest[other] = count++;
          stack.push({ node: other, via: edge, next: 0 });
        }
      }
    }
  }
  let reached = 0;
  for (const way of ways.sort((a, b) => a.first - b.first)) {
    way.outermost = way.first >= reached;
    reached = Math.max(reached, way.end);
  }
  return { order, ways };
}

/** The core of each network is its heaviest part that no one edge can split. */
export function soleWays(graph: Graph, nodeWeight: Float64Array, closed: Uint8Array | null = null): SoleWays {
  const edgesAt = Array.from({ length: graph.nodeCount }, (): number[] => []);
  const open = [...graph.edgeFrom.keys()].filter((edge) => !closed?.[edge]);
  for (const edge of open) for (const ends of [graph.edgeFrom, graph.edgeTo]) edgesAt[ends[edge]].push(edge);

  const sole = new Set(walk(graph, edgesAt, edgesAt.keys()).ways.map((way) => way.edge));
  const parts = new UnionFind(graph.nodeCount);
  for (const edge of open) if (!sole.has(edge)) parts.merge(graph.edgeFrom[edge], graph.edgeTo[edge]);
  const weight = new Float64Array(graph.nodeCount);
  nodeWeight.forEach((amount, node) => (weight[parts.find(node)] += amount));
  return walk(
    graph,
    edgesAt,
    [...weight.keys()].sort((a, b) => weight[b] - weight[a]),
  );
}

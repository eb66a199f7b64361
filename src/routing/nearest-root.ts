import { NodeHeap } from './heap';
import type { Graph, Spots } from './types';

/**
 * The nearest of many spots to everywhere, along the roads in either direction, whatever their one-ways. It is one
 * search, started from all of them at once.
 */
export class NearestRoot {
  readonly #graph: Graph;
  readonly #roots: Spots;
  readonly #rootsOnEdge = new Map<number, number[]>();
  readonly #nodeMiles: Float64Array;
  readonly #nodeRoot: Int32Array;

  constructor(graph: Graph, roots: Spots, limitMiles = Infinity) {
    this.#graph = graph;
    this.#roots = roots;
    this.#nodeMiles = new Float64Array(graph.nodeCount).fill(Infinity);
    this.#nodeRoot = new Int32Array(graph.nodeCount).fill(-1);
    const heap = new NodeHeap();
    const reach = (node: number, miles: number, root: number): void => {
      if (miles >= this.#nodeMiles[node] || miles > limitMiles) return;
      this.#nodeMiles[node] = miles;
      this.#nodeRoot[node] = root;
      heap.push(node, miles);
    };
    roots.edge.forEach((edge, root) => {
      if (edge < 0) return;
      const others = this.#rootsOnEdge.get(edge);
      if (others) others.push(root);
      else this.#rootsOnEdge.set(edge, [root]);
      reach(graph.edgeFrom[edge], roots.alongMiles[root], root);
      reach(graph.edgeTo[edge], graph.edgeMiles[edge] - roots.alongMiles[root], root);
    });
    while (heap.size > 0) {
      const miles = heap.leastKey;
      const node = heap.pop();
      if (miles > this.#nodeMiles[node]) continue;
      for (const { first, head, edge } of [graph.outgoing, graph.incoming]) {
        for (let arc = first[node]; arc < first[node + 1]; arc++)
          reach(head[arc], miles + graph.edgeMiles[edge[arc]], this.#nodeRoot[node]);
      }
    }
  }

  /** A root of -1, at Infinity, when none is reached. */
  at(edge: number, alongMiles: number): { root: number; miles: number } {
    const nearest = { root: -1, miles: Infinity };
    if (edge < 0) return nearest;
    const offer = (root: number, miles: number): void => {
      if (miles < nearest.miles) [nearest.root, nearest.miles] = [root, miles];
    };
    const [from, to] = [this.#graph.edgeFrom[edge], this.#graph.edgeTo[edge]];
    offer(this.#nodeRoot[from], this.#nodeMiles[from] + alongMiles);
    offer(this.#nodeRoot[to], this.#nodeMiles[to] + this.#graph.edgeMiles[edge] - alongMiles);
    for (const root of this.#rootsOnEdge.get(edge) ?? [])
      offer(root, Math.abs(this.#roots.alongMiles[root] - alongMiles));
    return nearest;
  }
}

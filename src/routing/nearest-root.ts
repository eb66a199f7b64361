import { NodeHeap } from './heap';
import { milesAlong } from './search';
import type { Graph, Spots } from './types';

interface Options {
  /** Go no farther than this. */
  limitMiles?: number;
  /** Measure the drive to the roots, by the one-ways and around these closed edges. Otherwise any road goes either way. */
  driving?: { closed: Uint8Array | null };
}

/** The nearest of many spots to everywhere, along the roads. It is one search, started from all of them at once. */
export class NearestRoot {
  readonly #graph: Graph;
  readonly #roots: Spots;
  readonly #driving: Options['driving'];
  readonly #rootsOnEdge = new Map<number, number[]>();
  readonly #nodeMiles: Float64Array;
  readonly #nodeRoot: Int32Array;

  constructor(graph: Graph, roots: Spots, { limitMiles = Infinity, driving }: Options = {}) {
    this.#graph = graph;
    this.#roots = roots;
    this.#driving = driving;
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
      if (!this.#rootsOnEdge.get(edge)?.push(root)) this.#rootsOnEdge.set(edge, [root]);
      reach(graph.edgeFrom[edge], this.#along(edge, 0, roots.alongMiles[root]), root);
      reach(graph.edgeTo[edge], this.#along(edge, graph.edgeMiles[edge], roots.alongMiles[root]), root);
    });
    const ways = driving ? [graph.incoming] : [graph.incoming, graph.outgoing];
    while (heap.size > 0) {
      const miles = heap.leastKey;
      const node = heap.pop();
      if (miles > this.#nodeMiles[node]) continue;
      for (const arcs of ways) {
        for (let arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++)
          if (!driving?.closed?.[arcs.edge[arc]]) reach(arcs.head[arc], miles + arcs.miles[arc], this.#nodeRoot[node]);
      }
    }
  }

  /** A root of -1, at Infinity, when none is reached. */
  at(edge: number, alongMiles: number): { root: number; miles: number } {
    const nearest = { root: -1, miles: Infinity };
    if (edge < 0) return nearest;
    const offer = (root: number, toMiles: number, onward: number): void => {
      const miles = this.#along(edge, alongMiles, toMiles) + onward;
      if (miles >= nearest.miles) return;
      nearest.root = root;
      nearest.miles = miles;
    };
    const [from, to] = [this.#graph.edgeFrom[edge], this.#graph.edgeTo[edge]];
    offer(this.#nodeRoot[from], 0, this.#nodeMiles[from]);
    offer(this.#nodeRoot[to], this.#graph.edgeMiles[edge], this.#nodeMiles[to]);
    for (const root of this.#rootsOnEdge.get(edge) ?? []) offer(root, this.#roots.alongMiles[root], 0);
    return nearest;
  }

  #along(edge: number, fromMiles: number, toMiles: number): number {
    return this.#driving
      ? milesAlong(this.#graph, this.#driving.closed, edge, fromMiles, toMiles)
      : Math.abs(toMiles - fromMiles);
  }
}

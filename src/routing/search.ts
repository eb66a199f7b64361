import { NodeHeap } from './heap';
import { AGAINST_LINE, startLength, weightOfEdge, WITH_LINE, type Graph, type Origin, type Spot } from './types';

export interface SearchOptions {
  /** Find the miles to the root from everywhere, instead of from the root. */
  inbound?: boolean;
  /** Edges that may not be driven are 1. */
  closed?: Uint8Array | null;
  /** Go no farther than this. */
  limitMiles?: number;
  /** Go through a node only when it is reached in fewer miles than it has here. */
  ceiling?: Float64Array;
}

/** A stretch of one edge, in miles from its start, in the order driven. */
export interface Leg {
  edge: number;
  fromMiles: number;
  toMiles: number;
}

/** A spot this near a junction is at it, whichever way its own edge runs. About 2 inches. */
const AT_NODE_MILES = 3e-5;

/** `#via` for a node that was reached straight from the root, along the root's edge. */
const BY_ROOT_START = -1;
const BY_ROOT_END = -2;

/** The miles driven between two spots of one edge, or Infinity where that may not be driven. */
export function milesAlong(
  graph: Graph,
  closed: Uint8Array | null,
  edge: number,
  fromMiles: number,
  toMiles: number,
): number {
  const miles = Math.abs(toMiles - fromMiles);
  const length = miles * weightOfEdge(graph, edge);
  if (miles <= AT_NODE_MILES) return length;
  return graph.edgeFlow[edge] & (toMiles > fromMiles ? WITH_LINE : AGAINST_LINE) && !closed?.[edge] ? length : Infinity;
}

/** Shortest drives between one spot and everywhere else (Dijkstra). No route is Infinity. */
export class Search {
  readonly nodeMiles: Float64Array;
  /** The nodes that it got to, nearest first. */
  readonly reached: number[] = [];
  readonly #graph: Graph;
  readonly #root: Spot;
  readonly #startMiles: number;
  readonly #inbound: boolean;
  readonly #closed: Uint8Array | null;
  readonly #via: Int32Array;

  constructor(graph: Graph, root: Spot | Origin, options: SearchOptions = {}) {
    this.#graph = graph;
    this.#root = root;
    this.#startMiles = 'startMiles' in root ? startLength(graph, root) : 0;
    this.#inbound = options.inbound ?? false;
    this.#closed = options.closed ?? null;
    this.nodeMiles = new Float64Array(graph.nodeCount).fill(Infinity);
    this.#via = new Int32Array(graph.nodeCount);
    this.#run(options.limitMiles ?? Infinity, options.ceiling ?? null);
  }

  milesAt(edge: number, alongMiles: number): number {
    return Math.min(this.#direct(edge, alongMiles), this.#byStart(edge, alongMiles), this.#byEnd(edge, alongMiles));
  }

  /** Whether any spot on this edge might be reached: a quick test before many calls of `milesAt`. */
  touches(edge: number): boolean {
    const { edgeFrom, edgeTo } = this.#graph;
    return (
      this.nodeMiles[edgeFrom[edge]] < Infinity || this.nodeMiles[edgeTo[edge]] < Infinity || edge === this.#root.edge
    );
  }

  /** All the edges that it touches, in order. */
  touchedEdges(): Int32Array {
    const edges = [this.#root.edge];
    for (const { first, edge } of [this.#graph.outgoing, this.#graph.incoming]) {
      for (const node of this.reached) for (let arc = first[node]; arc < first[node + 1]; arc++) edges.push(edge[arc]);
    }
    return Int32Array.from(edges)
      .sort()
      .filter((edge, i, all) => edge !== all[i - 1]);
  }

  /** The drive between the root and a spot, in the order driven, or null for no route. */
  legs({ edge, alongMiles }: Spot): Leg[] | null {
    const miles = this.milesAt(edge, alongMiles);
    if (miles === Infinity) return null;
    const { edgeFrom, edgeTo, edgeMiles } = this.#graph;
    const root = this.#root;
    // The walk goes from the spot to the root, which is the order driven only for an inbound search.
    const legs: Leg[] = [];
    if (miles === this.#direct(edge, alongMiles)) {
      legs.push({ edge, fromMiles: alongMiles, toMiles: root.alongMiles });
    } else {
      const byStart = miles === this.#byStart(edge, alongMiles);
      legs.push({ edge, fromMiles: alongMiles, toMiles: byStart ? 0 : edgeMiles[edge] });
      let node = byStart ? edgeFrom[edge] : edgeTo[edge];
      for (let via = this.#via[node]; via >= 0; via = this.#via[node]) {
        const atStart = edgeFrom[via] === node;
        legs.push({ edge: via, fromMiles: atStart ? 0 : edgeMiles[via], toMiles: atStart ? edgeMiles[via] : 0 });
        node = atStart ? edgeTo[via] : edgeFrom[via];
      }
      const fromMiles = this.#via[node] === BY_ROOT_START ? 0 : edgeMiles[root.edge];
      legs.push({ edge: root.edge, fromMiles, toMiles: root.alongMiles });
    }
    if (this.#inbound) return legs;
    return legs.reverse().map((leg) => ({ edge: leg.edge, fromMiles: leg.toMiles, toMiles: leg.fromMiles }));
  }

  /** The miles for the search to spread along one edge, or Infinity where it may not. */
  #spread(edge: number, fromMiles: number, toMiles: number): number {
    return this.#inbound
      ? milesAlong(this.#graph, this.#closed, edge, toMiles, fromMiles)
      : milesAlong(this.#graph, this.#closed, edge, fromMiles, toMiles);
  }

  #direct(edge: number, alongMiles: number): number {
    if (edge !== this.#root.edge) return Infinity;
    return this.#startMiles + this.#spread(edge, this.#root.alongMiles, alongMiles);
  }

  #byStart(edge: number, alongMiles: number): number {
    return this.nodeMiles[this.#graph.edgeFrom[edge]] + this.#spread(edge, 0, alongMiles);
  }

  #byEnd(edge: number, alongMiles: number): number {
    return this.nodeMiles[this.#graph.edgeTo[edge]] + this.#spread(edge, this.#graph.edgeMiles[edge], alongMiles);
  }

  #run(limitMiles: number, ceiling: Float64Array | null): void {
    const graph = this.#graph;
    const { first, head, edge, miles: arcMiles } = this.#inbound ? graph.incoming : graph.outgoing;
    const { nodeMiles } = this;
    const via = this.#via;
    const closed = this.#closed;
    const heap = new NodeHeap();
    const reach = (node: number, miles: number, by: number): void => {
      if (miles >= nodeMiles[node] || miles > limitMiles || (ceiling && miles >= ceiling[node])) return;
      nodeMiles[node] = miles;
      via[node] = by;
      heap.push(node, miles);
    };

    const rootEdge = this.#root.edge;
    reach(graph.edgeFrom[rootEdge], this.#direct(rootEdge, 0), BY_ROOT_START);
    reach(graph.edgeTo[rootEdge], this.#direct(rootEdge, graph.edgeMiles[rootEdge]), BY_ROOT_END);
    while (heap.size > 0) {
      const miles = heap.leastKey;
      const node = heap.pop();
      if (miles > nodeMiles[node]) continue;
      this.reached.push(node);
      for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
        const total = miles + arcMiles[arc];
        if (total < nodeMiles[head[arc]] && (closed === null || closed[edge[arc]] === 0))
          reach(head[arc], total, edge[arc]);
      }
    }
  }
}

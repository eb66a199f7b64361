import { NodeHeap } from '../heap';
import type { Arcs, Graph } from '../types';

/**
 * The junctions in an order of removal. Removing one ties its remaining neighbours together by shortcuts, so every
 * shortest drive climbs in rank and then descends (a customisable contraction hierarchy). It depends only on which
 * roads meet, so one order serves every set of closures. Junctions are known here by their ranks.
 */
export interface Hierarchy {
  rankOf: Int32Array;
  /** For each rank, its links from `first[rank]` up to `first[rank + 1]`. */
  first: Int32Array;
  /** The higher end of each link, ascending within a rank. The first is its parent, and all are its ancestors. */
  upper: Int32Array;
}

function neighboursOf({ nodeCount, edgeCount, edgeFrom, edgeTo }: Graph): number[][] {
  const neighbours = Array.from({ length: nodeCount }, (): number[] => []);
  for (let edge = 0; edge < edgeCount; edge++) {
    const [from, to] = [edgeFrom[edge], edgeTo[edge]];
    if (from === to || neighbours[from].includes(to)) continue;
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return neighbours;
}

/** Always takes the junction with the fewest neighbours. */
function removeAll(neighbours: number[][]): Int32Array {
  const rankOf = new Int32Array(neighbours.length).fill(-1);
  const besideRemoved = new Int32Array(neighbours.length).fill(-1);
  const heap = new NodeHeap();
  neighbours.forEach((own, node) => heap.push(node, own.length));
  for (let rank = 0; heap.size > 0;) {
    const count = heap.leastKey;
    const node = heap.pop();
    if (rankOf[node] >= 0 || count !== neighbours[node].length) continue;
    rankOf[node] = rank++;
    besideRemoved[node] = node;
    const around = neighbours[node];
    for (const other of around) besideRemoved[other] = node;
    for (const other of around) neighbours[other] = neighbours[other].filter((next) => besideRemoved[next] !== node);

    // A neighbour with no others of its own needs no new shortcut, and goes at once.
    const staying = around.filter((other) => neighbours[other].length > 0);
    for (const other of around) if (neighbours[other].length === 0) rankOf[other] = rank++;
    for (const other of staying) {
      for (const next of staying) if (next !== other) neighbours[other].push(next);
      heap.push(other, neighbours[other].length);
    }
  }
  return rankOf;
}

/** A junction's links are its roads to higher ones, and the links of the junctions whose parent it is. */
function linkUp(graph: Graph, rankOf: Int32Array): Hierarchy {
  const { nodeCount, outgoing, incoming } = graph;
  const nodeAt = new Int32Array(nodeCount);
  rankOf.forEach((rank, node) => (nodeAt[rank] = node));
  const [firstChild, nextChild, linkedFrom] = [0, 1, 2].map(() => new Int32Array(nodeCount).fill(-1));
  const first = new Int32Array(nodeCount + 1);
  let upper = new Int32Array(4 * nodeCount);
  let count = 0;
  const link = (rank: number, other: number): void => {
    if (other <= rank || linkedFrom[other] === rank) return;
    linkedFrom[other] = rank;
    if (count === upper.length) {
      const larger = new Int32Array(2 * count);
      larger.set(upper);
      upper = larger;
    }
    // Most junctions have a few links, and the rest get theirs nearly in order, so an insertion sort has little to do.
    let at = count++;
    for (; at > first[rank] && upper[at - 1] > other; at--) upper[at] = upper[at - 1];
    upper[at] = other;
  };
  const linkRoads = (rank: number, arcs: Arcs): void => {
    const node = nodeAt[rank];
    for (let arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) link(rank, rankOf[arcs.head[arc]]);
  };
  for (let rank = 0; rank < nodeCount; rank++) {
    for (let child = firstChild[rank]; child >= 0; child = nextChild[child]) {
      for (let at = first[child]; at < first[child + 1]; at++) link(rank, upper[at]);
    }
    linkRoads(rank, outgoing);
    linkRoads(rank, incoming);
    first[rank + 1] = count;
    if (count === first[rank]) continue;
    const parent = upper[first[rank]];
    nextChild[rank] = firstChild[parent];
    firstChild[parent] = rank;
  }
  return { rankOf, first, upper: upper.slice(0, count) };
}

/** With no `rankOf`, a good order is worked out. */
export function buildHierarchy(graph: Graph, rankOf?: Int32Array | null): Hierarchy {
  return linkUp(graph, rankOf ?? removeAll(neighboursOf(graph)));
}

export function parentOf({ first, upper }: Hierarchy, rank: number): number {
  return first[rank] < first[rank + 1] ? upper[first[rank]] : -1;
}

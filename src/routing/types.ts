import type { Line, LonLat } from '../geo/types';

/** What routing needs to know of a road. */
export interface Way {
  line: Line;
  oneway: 'B' | 'FT' | 'TF';
  class: string;
  status: string;
  from_level: number | null;
  to_level: number | null;
}

export interface GraphOptions {
  ignoreOneWays: boolean;
  joinCrossings: boolean;
  joinOverpasses: boolean;
}

/** Bits of `Graph.edgeFlow`. */
export const WITH_LINE = 1;
export const AGAINST_LINE = 2;

/** For each node, the arcs from `first[node]` up to `first[node + 1]`. */
export interface Arcs {
  first: Int32Array;
  head: Int32Array;
  edge: Int32Array;
  miles: Float64Array;
}

/** An edge is the stretch of one road between two junctions. A road's edges are numbered in order along it. */
export interface Graph {
  /** By road. A road of another graph is the same road if it has the very same line. */
  lines: readonly Line[];
  nodeCount: number;
  edgeCount: number;
  roadFirstEdge: Int32Array;
  edgeRoad: Int32Array;
  edgeFrom: Int32Array;
  edgeTo: Int32Array;
  /** From the start of its road. */
  edgeStartMiles: Float64Array;
  edgeMiles: Float64Array;
  edgeFlow: Uint8Array;
  outgoing: Arcs;
  incoming: Arcs;
  /**
   * By edge, what a mile of it counts for, such as minutes. Arcs and every search's "miles" are then in that unit.
   * Places along an edge stay in miles.
   */
  edgeWeight: Float64Array | null;
}

export const weightOfEdge = ({ edgeWeight }: Graph, edge: number): number => (edgeWeight ? edgeWeight[edge] : 1);

export const edgeLength = (graph: Graph, edge: number): number => graph.edgeMiles[edge] * weightOfEdge(graph, edge);

/** The farthest that a drive of some length could go. */
export const mostMiles = ({ edgeWeight }: Graph, length: number): number =>
  edgeWeight ? length / edgeWeight.reduce((least, weight) => Math.min(least, weight), Infinity) : length;

/** The miles before the loaded roads count as those of the road that they join. */
export const startLength = (graph: Graph, { edge, startMiles }: Origin): number =>
  startMiles * weightOfEdge(graph, edge);

/** A place on the graph. */
export interface Spot {
  edge: number;
  /** From the start of the edge. */
  alongMiles: number;
}

/** Where a drive starts, and the miles already driven to get there. */
export interface Origin extends Spot {
  startMiles: number;
}

/** Many spots, kept flat. An edge of -1 is a point that no road could take. */
export interface Spots {
  edge: Int32Array;
  alongMiles: Float64Array;
}

/** Where a point joins the roads. */
export interface Attachment extends Spot {
  road: number;
  position: LonLat;
  /** From the point to the road. It is reported, never counted. */
  hopMiles: number;
  /** The nearer road that was passed over for being cut off, if any. */
  passedOverRoad: number | null;
  /** The road cannot be reached both ways from the largest network. */
  island: boolean;
}

export const isDriven = (way: Way): boolean => way.class !== 'path' && way.status === 'open';

export const isLimitedAccess = (way: Way): boolean => way.class === 'freeway' || way.class === 'ramp';

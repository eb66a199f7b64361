import type { Position } from 'geojson';
import { checkRoadCount, checkRowCount } from '../../limits';
import { isFixedBarrier } from './barriers';
import { NO_TAGS, type OsmSource, type Tags } from './elements';
import { isLake, isSite, isStream, roadClassOf } from './tags';

export interface Feature {
  /** As OpenStreetMap's own site names it: `way 123`. */
  id: string;
  tags: Tags;
  /** The node ids of each of its ways. A way that the file lacks has none. */
  ways: number[][];
}

/** What a plan can use of an OpenStreetMap file. */
export interface Extract {
  roads: Feature[];
  /** Stations and addresses. One that is a node has a single way of that one node. */
  sites: Feature[];
  water: Feature[];
  /** How many ways with each `highway` value are no roads. */
  otherHighways: Map<string, number>;
  /** Where the fixed barriers are, each as `String(position)`. */
  barriers: Set<string>;
  /** Undefined for a node that the file lacks, as at the edge of a cut-out. */
  positionOf: (node: number) => Position | undefined;
}

/** Reads relations, then ways, then nodes, so that only what is used is held and the file's order does not matter. */
export function extract(source: OsmSource, onPass: (pass: number) => void): Extract {
  const [roads, sites, water]: Feature[][] = [[], [], []];
  const otherHighways = new Map<string, number>();
  const keep = (kind: string, id: number, tags: Tags, ways: number[][]): void => {
    if (isSite(tags)) checkRowCount(sites.push({ id: `${kind} ${id}`, tags, ways }));
    if (isLake(tags) || isStream(tags)) water.push({ id: `${kind} ${id}`, tags, ways });
  };

  onPass(0);
  const memberNodes = new Map<number, number[]>();
  source.relations((id, ways, tags) => {
    if (tags.type !== 'multipolygon' || !(isSite(tags) || isLake(tags))) return;
    for (const way of ways) if (!memberNodes.has(way)) memberNodes.set(way, []);
    keep(
      'relation',
      id,
      tags,
      ways.map((way) => memberNodes.get(way) ?? []),
    );
  });

  onPass(1);
  source.ways((id, nodes, tags) => {
    const member = memberNodes.get(id);
    if (member?.length === 0) for (const node of nodes) member.push(node);
    if (roadClassOf(tags)) checkRoadCount(roads.push({ id: `way ${id}`, tags, ways: [nodes] }));
    else if (tags.highway) otherHighways.set(tags.highway, (otherHighways.get(tags.highway) ?? 0) + 1);
    keep('way', id, tags, [nodes]);
  });

  onPass(2);
  const ids = sortedNodes([roads, sites, water].flat());
  const coordinates = new Float64Array(ids.length * 2).fill(NaN);
  const siteNodes = new Map<number, Position>();
  const barriers = new Set<string>();
  source.nodes((id, lon, lat, tags) => {
    const index = indexIn(ids, id);
    if (index >= 0) coordinates.set([lon, lat], index * 2);
    if (tags === NO_TAGS) return;
    if (index >= 0 && isFixedBarrier(tags)) barriers.add(String([lon, lat]));
    if (!isSite(tags)) return;
    siteNodes.set(id, [lon, lat]);
    checkRowCount(sites.push({ id: `node ${id}`, tags, ways: [[id]] }));
  });
  const positionOf = (node: number): Position | undefined => {
    const index = indexIn(ids, node);
    const position = index < 0 ? siteNodes.get(node) : [coordinates[index * 2], coordinates[index * 2 + 1]];
    return position?.every(Number.isFinite) ? position : undefined;
  };
  return { roads, sites, water, otherHighways, barriers, positionOf };
}

/** Every use of a node, in order of id. A state has more nodes than a Map can hold. */
export function sortedNodes(features: readonly Feature[]): Float64Array {
  const ways = features.flatMap((feature) => feature.ways);
  const ids = new Float64Array(ways.reduce((sum, way) => sum + way.length, 0));
  let at = 0;
  for (const way of ways) for (const node of way) ids[at++] = node;
  return ids.sort();
}

/** The first place of an id among sorted ids, or -1. */
export function indexIn(ids: Float64Array, id: number): number {
  let [low, high] = [0, ids.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ids[middle] < id) low = middle + 1;
    else high = middle;
  }
  return ids[low] === id ? low : -1;
}

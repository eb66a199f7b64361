import { newRow } from '../../../src/plan/schema';
import type { Road } from '../../../src/plan/types';
import type { District } from '../boxes/districts';
import { lonLatOf, pathMiles, type Point } from '../ground/plane';
import { isRoad, type Edge, type Node, type Street } from '../ground/street';
import type { StreetMap } from '../ground/street-map';
import { groupBy } from '../lists';
import type { Random } from '../random';
import { StreetNames } from '../street-names';

/** A road from one junction to the next. Odd numbers are on its left. */
export interface Segment {
  road: Road;
  street: Street;
  path: Point[];
  nodes: [Node, Node];
  left: District;
  right: District;
}

export function endsSegment({ edges, cut }: Node): boolean {
  if (cut || edges.length !== 2) return true;
  const [a, b] = edges;
  return a.street !== b.street || a.prefix !== b.prefix || a.oneway !== b.oneway;
}

/** Names the streets and cuts them into segments, each street's in the order of its house numbers. */
export function cutSegments(map: StreetMap, districtOf: readonly District[], random: Random): Segment[] {
  const names = new StreetNames(random);
  const streets = groupBy(map.edges.filter(isRoad), (edge) => edge.street);
  return [...streets].flatMap(([street, edges]) => {
    const communities = new Set(
      edges.flatMap(({ left, right }) => [left, right].map((face) => districtOf[face].community)),
    );
    const name = names.claim(street, [...communities]);
    street.alias = street.alias.filter((alias) => names.reserve(alias, [...communities]));
    const runs: Edge[][] = [];
    for (const edge of edges.sort((p, q) => p.prefix.localeCompare(q.prefix, 'en') || p.from - q.from)) {
      const run = runs.at(-1);
      if (run?.at(-1)?.b === edge.a && !endsSegment(edge.a)) run.push(edge);
      else runs.push([edge]);
    }
    return runs.map((run) => segmentOf(run, name, districtOf));
  });
}

function segmentOf(run: Edge[], name: string, districtOf: readonly District[]): Segment {
  const [{ a, street, prefix, oneway, from, ...faces }, { b, to }] = [run[0], run[run.length - 1]];
  const [left, right] = [districtOf[faces.left], districtOf[faces.right]];
  const path = [a.at, ...run.map((edge) => edge.b.at)];
  const [low, high] = [from, to].map((number) => 2 * Math.round(number / 2));
  const onSpan = pathMiles(path) < 0.16 && [a, b].some((node) => node.edges.some((edge) => edge.street.margin > 0));
  const numbered = !onSpan && high - low >= 4;
  const road = newRow('roads', {
    name: prefix ? `${prefix} ${name}` : name,
    alias: street.alias,
    ...(numbered && { left_from: low + 1, left_to: high - 1, right_from: Math.max(2, low), right_to: high - 2 }),
    left_community: left.community,
    right_community: right.community,
    oneway,
    class: street.class,
    line: path.map(lonLatOf),
  });
  return { road, street, path, nodes: [a, b], left, right };
}

import { perObject } from '../../cache/remember';
import { nearestOnLine } from '../../geo/line';
import { lineIndexOf } from '../../geo/line-index';
import { boundsOf, FEET_PER_MILE, lineMiles, padBounds } from '../../geo/measure';
import type { Line, LonLat } from '../../geo/types';
import type { Road, Tables } from '../../plan/types';
import type { AddressIndex } from '../address-index';

/** A spot where one road meets another. */
export interface Junction {
  other: number;
  position: LonLat;
  /** From the start of the road that was asked about. */
  alongMiles: number;
  otherAlongMiles: number;
}

const SNAP_MILES = 3 / FEET_PER_MILE;
/** About half an inch: coordinates that differ by less were rounded from one vertex. */
const SAME_DEGREES = 1e-7;

const isSame = (a: LonLat, b: LonLat): boolean =>
  Math.abs(a[0] - b[0]) <= SAME_DEGREES && Math.abs(a[1] - b[1]) <= SAME_DEGREES;

const endsOf = ({ line, from_level, to_level }: Road): [LonLat, number][] => [
  [line[0], from_level ?? 0],
  [line[line.length - 1], to_level ?? 0],
];

/** Between its ends a road may be on the level of either. */
function isOnLevel(road: Road, position: LonLat, level: number): boolean {
  const ends = endsOf(road);
  const here = ends.filter(([end]) => isSame(end, position));
  return (here.length > 0 ? here : ends).some(([, its]) => its === level);
}

/** The roads that one end joins: those with a vertex there, or if there are none, those within 3 ft. */
function joinedAt(roads: Tables['roads'], road: number, end: LonLat, level: number): number[] {
  const near = lineIndexOf(roads)
    .within(end, SNAP_MILES, (other) => other !== road)
    .filter((hit) => isOnLevel(roads[hit.index], hit.position, level))
    .map((hit) => hit.index);
  const sharing = near.filter((other) => roads[other].line.some((vertex) => isSame(vertex, end)));
  return sharing.length > 0 ? sharing : near;
}

const isAtGrade = (road: Road): boolean => road.class !== 'freeway' && road.class !== 'ramp';

function crossings(a: Line, b: Line): LonLat[] {
  const found: LonLat[] = [];
  for (let i = 1; i < a.length; i++) {
    const [ax, ay] = [a[i][0] - a[i - 1][0], a[i][1] - a[i - 1][1]];
    for (let j = 1; j < b.length; j++) {
      const [bx, by] = [b[j][0] - b[j - 1][0], b[j][1] - b[j - 1][1]];
      const [dx, dy] = [b[j - 1][0] - a[i - 1][0], b[j - 1][1] - a[i - 1][1]];
      const s = (dx * by - dy * bx) / (ax * by - ay * bx);
      const t = (dx * ay - dy * ax) / (ax * by - ay * bx);
      if (s >= 0 && s <= 1 && t >= 0 && t <= 1) found.push([a[i - 1][0] + s * ax, a[i - 1][1] + s * ay]);
    }
  }
  return found;
}

function findJunctions(roads: Tables['roads'], road: number, joinCrossings: boolean): Junction[] {
  const { line } = roads[road];
  const junctions: Junction[] = [];
  const add = (other: number, position: LonLat, alongMiles: number): void => {
    if (junctions.some((known) => known.other === other && Math.abs(known.alongMiles - alongMiles) <= SNAP_MILES))
      return;
    junctions.push({
      other,
      position,
      alongMiles,
      otherAlongMiles: nearestOnLine(roads[other].line, position).alongMiles,
    });
  };
  endsOf(roads[road]).forEach(([end, level], which) => {
    for (const other of joinedAt(roads, road, end, level)) add(other, end, which === 0 ? 0 : lineMiles(line));
  });
  const bounds = padBounds(boundsOf(line) ?? [0, 0, 0, 0], SNAP_MILES);
  const isInBounds = ([lon, lat]: LonLat): boolean =>
    lon >= bounds[0] && lat >= bounds[1] && lon <= bounds[2] && lat <= bounds[3];
  for (const other of lineIndexOf(roads).touching(bounds, (index) => index !== road)) {
    for (const [end, level] of endsOf(roads[other])) {
      if (!isInBounds(end) || junctions.some((known) => known.other === other && isSame(known.position, end))) continue;
      const foot = nearestOnLine(line, end);
      if (foot.offMiles <= SNAP_MILES && joinedAt(roads, other, end, level).includes(road))
        add(other, end, foot.alongMiles);
    }
    if (!joinCrossings || !isAtGrade(roads[road]) || !isAtGrade(roads[other])) continue;
    for (const position of crossings(line, roads[other].line)) {
      const levels = [0, ...endsOf(roads[road]).map(([, level]) => level)];
      const meets = levels.some((level) => [road, other].every((each) => isOnLevel(roads[each], position, level)));
      if (meets) add(other, position, nearestOnLine(line, position).alongMiles);
    }
  }
  return junctions.sort((a, b) => a.alongMiles - b.alongMiles || a.other - b.other);
}

const knownJunctions = perObject<Tables['roads'], Map<number, Junction[]>[]>(() => [new Map(), new Map()]);

/** Where a road meets others, in order along it. An overpass is no junction. Only roads asked about are worked out. */
export function junctionsOf({ tables: { roads }, joinCrossings }: AddressIndex, road: number): Junction[] {
  const known = knownJunctions(roads)[Number(joinCrossings)];
  const junctions = known.get(road) ?? findJunctions(roads, road, joinCrossings);
  known.set(road, junctions);
  return junctions;
}

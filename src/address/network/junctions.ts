import { perObject } from '../../cache/remember';
import { nearestOnLine } from '../../geo/line';
import { lineIndexOf } from '../../geo/line-index';
import { boundsOf, FEET_PER_MILE, lineMiles, padBounds } from '../../geo/measure';
import { runsOn } from '../../geo/runs-on';
import type { Line, LonLat } from '../../geo/types';
import { isBuilt, isStreet } from '../../plan/road-status';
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
function joinedAt(
  roads: Tables['roads'],
  road: number,
  end: LonLat,
  level: number,
  counts: (road: number) => boolean,
): number[] {
  const near = lineIndexOf(roads)
    .within(end, SNAP_MILES, (other) => other !== road && counts(other))
    .filter((hit) => isOnLevel(roads[hit.index], hit.position, level))
    .map((hit) => hit.index);
  const sharing = near.filter((other) => roads[other].line.some((vertex) => isSame(vertex, end)));
  return sharing.length > 0 ? sharing : near;
}

const isAtGrade = (road: Road): boolean => road.class !== 'freeway' && road.class !== 'ramp';

/** Whether a freeway and a street both run on through a vertex that has no level, as `routing/overpasses.ts` has it. */
function isOverpass(roads: Tables['roads'], position: LonLat): boolean {
  const meeting = lineIndexOf(roads)
    .touching(padBounds([...position, ...position], SNAP_MILES))
    .map((index) => roads[index])
    .filter(isStreet)
    .flatMap((road) => road.line.flatMap((at, vertex) => (isSame(at, position) ? { ...road, vertex } : [])));
  const hasLevel = ({ line, vertex, from_level, to_level }: (typeof meeting)[number]): boolean => {
    if (vertex === 0 || vertex === line.length - 1) return (vertex === 0 ? from_level : to_level) !== null;
    return from_level !== null && from_level === to_level;
  };
  const freeways = meeting.filter((road) => road.class === 'freeway');
  return !meeting.some(hasLevel) && runsOn(freeways) && runsOn(meeting.filter(isAtGrade));
}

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

function findJunctions({ tables: { roads }, joinCrossings, joinOverpasses }: AddressIndex, road: number): Junction[] {
  const { line } = roads[road];
  const junctions: Junction[] = [];
  const counts = (other: number): boolean => isBuilt(roads[other]) || !isBuilt(roads[road]);
  const add = (other: number, position: LonLat, alongMiles: number): void => {
    if (junctions.some((known) => known.other === other && Math.abs(known.alongMiles - alongMiles) <= SNAP_MILES))
      return;
    if (!joinOverpasses && isAtGrade(roads[road]) !== isAtGrade(roads[other]) && isOverpass(roads, position)) return;
    junctions.push({
      other,
      position,
      alongMiles,
      otherAlongMiles: nearestOnLine(roads[other].line, position).alongMiles,
    });
  };
  endsOf(roads[road]).forEach(([end, level], which) => {
    for (const other of joinedAt(roads, road, end, level, counts)) add(other, end, which === 0 ? 0 : lineMiles(line));
  });
  const bounds = padBounds(boundsOf(line) ?? [0, 0, 0, 0], SNAP_MILES);
  const isInBounds = ([lon, lat]: LonLat): boolean =>
    lon >= bounds[0] && lat >= bounds[1] && lon <= bounds[2] && lat <= bounds[3];
  for (const other of lineIndexOf(roads).touching(bounds, (index) => index !== road && counts(index))) {
    for (const [end, level] of endsOf(roads[other])) {
      if (!isInBounds(end) || junctions.some((known) => known.other === other && isSame(known.position, end))) continue;
      const foot = nearestOnLine(line, end);
      if (foot.offMiles <= SNAP_MILES && joinedAt(roads, other, end, level, counts).includes(road))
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

const knownJunctions = perObject<Tables['roads'], Map<number, Junction[]>[]>(() => []);

/**
 * Where a road meets others, in order along it. An overpass is no junction, and a built road meets none that is
 * not built. Only roads asked about are worked out.
 */
export function junctionsOf(index: AddressIndex, road: number): Junction[] {
  const bySettings = knownJunctions(index.tables.roads);
  const known = (bySettings[Number(index.joinCrossings) + 2 * Number(index.joinOverpasses)] ??= new Map());
  const junctions = known.get(road) ?? findJunctions(index, road);
  known.set(road, junctions);
  return junctions;
}

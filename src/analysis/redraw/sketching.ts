import { stage } from '../../cache/stage';
import { networkOf } from '../../county/network';
import type { Fabric } from '../../geo/fabric/patch';
import { nearestOnLine, pointAlong } from '../../geo/line';
import { FEET_PER_MILE, milesBetween, padBounds } from '../../geo/measure';
import type { Line, LonLat } from '../../geo/types';
import { least } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { RoadNetwork } from '../../routing/network';
import { Search } from '../../routing/search';

export interface Snap {
  position: LonLat;
  /** "Main St & 2nd Ave", "Border", or '' when nothing is in reach. */
  snappedTo: string;
}

/** A click this near a road is on it. A border that was drawn down a street is often several feet out. */
const ON_LINE_MILES = 15 / FEET_PER_MILE;
/** A way round that is longer than this many times the straight line is not what two clicks mean. */
const LONGEST_DETOUR = 4;

const isOn = (line: Line, point: LonLat): boolean => nearestOnLine(line, point).offMiles <= ON_LINE_MILES;

/** The vertices at which a ring turns by 30° or more. The others only shape a curve. */
function bendsOf(ring: Line): LonLat[] {
  const heading = (a: LonLat, b: LonLat): number => Math.atan2(b[1] - a[1], b[0] - a[0]);
  return ring.slice(1).filter((at, i) => {
    const turn = heading(at, ring[i + 2] ?? ring[1]) - heading(ring[i], at);
    return Math.cos(turn) < Math.cos(Math.PI / 6);
  });
}

/**
 * The spot that a pointer means: a junction or a border's corner if one is in reach, else the nearest border or road.
 * The `held` borders are being dragged, and would only snap back to where they were.
 */
export function snapPoint(plan: Plan, fabric: Fabric, point: LonLat, reachMiles: number, held: Line[] = []): Snap {
  const { index, graph } = networkOf(plan);
  const hits = index.within(point, reachMiles);
  const rings = fabric
    .touching(padBounds([...point, ...point], reachMiles))
    .flatMap((box) => (fabric.areas.get(box) ?? []).flat());
  const junctions = hits.flatMap(({ index: road }) => {
    const { line } = plan.roads[road];
    const inner = graph.edgeStartMiles.slice(graph.roadFirstEdge[road] + 1, graph.roadFirstEdge[road + 1]);
    return [line[0], line[line.length - 1], ...Array.from(inner, (miles) => pointAlong(line, miles))];
  });
  const onRoads = hits.map(({ position }) => position);
  const onBorders = rings.map((ring) => nearestOnLine(ring, point).position);

  const inReach = (position: LonLat): boolean => milesBetween(position, point) <= reachMiles;
  const isFree = (position: LonLat): boolean => inReach(position) && !held.some((line) => isOn(line, position));
  const spots = [
    [...junctions.filter(inReach), ...rings.flatMap(bendsOf).filter(isFree)],
    [...onBorders.filter(isFree), ...onRoads],
  ].find((tier) => tier.length > 0);
  if (!spots) return { position: point, snappedTo: '' };
  const position = least(spots, (spot) => milesBetween(spot, point));
  const names = new Set(index.within(position, ON_LINE_MILES).map((hit) => plan.roads[hit.index].name));
  const unnamed = rings.some((ring) => isOn(ring, position)) ? 'Border' : 'Road';
  return { position, snappedTo: [...names].filter(Boolean).slice(0, 2).join(' & ') || unnamed };
}

/** A border may run against a one-way street, and turn where one road passes over another. */
const anyWayNetwork = stage(
  (roads: Plan['roads']) => new RoadNetwork(roads, { ignoreOneWays: true, joinCrossings: true, joinOverpasses: true }),
  1,
);

/** The shortest way along the roads between two points on them. Otherwise it is the straight line. */
export function traceRoads(plan: Plan, from: LonLat, to: LonLat): Line {
  const network = anyWayNetwork(plan.roads);
  const [start, end] = [from, to].map((point) => {
    const hit = network.index.nearest(point, (road) => network.hasEdges(road), ON_LINE_MILES);
    return hit && network.spotOnRoad(hit.index, hit.alongMiles);
  });
  const limitMiles = LONGEST_DETOUR * milesBetween(from, to);
  const search = start && end && new Search(network.graph, start, { limitMiles });
  const legs = search && search.milesAt(end.edge, end.alongMiles) <= limitMiles && search.legs(end);
  return [from, ...(legs ? network.lineOf(legs) : []), to];
}

import type { MileMarker, Road } from '../../../src/plan/types';
import { UnionFind } from '../../../src/routing/union-find';
import { scatter, type Land } from '../ground/land';
import { ahead, distance, headingOf } from '../ground/plane';
import { isRoad, type Node, type Street } from '../ground/street';
import type { StreetMap } from '../ground/street-map';
import type { Town } from '../ground/towns';
import { addTo, best } from '../lists';
import type { PlaceNames } from '../place-names';
import type { Size } from '../sizes';
import { layCountryRoads, layCrossings, layLanes, layRiverRoads } from './country-roads';
import { buildFreeway, cutAround } from './freeway';
import { layGrid } from './grid';
import { layHighways } from './highways';
import { endsSegment } from './segments';
import { laySuburbs } from './suburbs';

export interface Network {
  villages: Town[];
  /** The middle of each river bridge. */
  bridges: Node[];
  /** Freeways and ramps are not on the street map, where they would join the roads that they cross. */
  freeways: Road[];
  markers: MileMarker[];
}

const VILLAGES_PER_CITY = 12;
const HALF_BRIDGE_MILES = 0.15;

/** Grows the roads in the order that a real county's grew: towns, highways, farm roads, then suburbs. */
export function growRoads(land: Land, towns: readonly Town[], size: Size, names: PlaceNames): Network {
  const { map } = land;
  const highwayBridges = layHighways(land, new Map(towns.map((town) => [town, layGrid(land, town, true)])));
  for (const town of towns) layAdditions(land, town);
  for (const river of land.rivers) layRiverRoads(land, river);
  layCountryRoads(land, 1.2, 'minor');
  for (const river of land.rivers) layCrossings(land, river, highwayBridges, 4.2);
  const overpasses = crossingsOf(map, 'median').map((node) => node.at);
  for (const freeway of land.freeways) layCrossings(land, freeway, overpasses, 1.5);
  layCountryRoads(land, 0.75, 'minor');
  for (const room of [0.5, 0.36]) layCountryRoads(land, room, 'local');
  const villages = layVillages(land, towns, size.scale * VILLAGES_PER_CITY, names);
  layLanes(land);
  dropStrays(map);
  const segmentEnds = map.nodes.filter(endsSegment).flatMap((node) => node.edges.filter(isRoad));
  laySuburbs(land, towns, size.segments - segmentEnds.length / 2);
  map.keep((edge) => edge.street.kind !== 'lake');

  const bridges = crossingsOf(map, 'river');
  for (const bridge of bridges) cutAround(map, bridge, HALF_BRIDGE_MILES);
  const crossroads = crossingsOf(map, 'median');
  const built = land.freeways.map((course, i) => buildFreeway(land, course, crossroads, `I-${62 - 2 * i}`));
  return {
    villages,
    bridges,
    freeways: built.flatMap((one) => one.roads),
    markers: built.flatMap((one) => one.markers),
  };
}

function crossingsOf(map: StreetMap, kind: Street['kind']): Node[] {
  return map.nodes.filter(({ edges }) => edges.some(isRoad) && edges.some((edge) => edge.street.kind === kind));
}

/** Later grids at the edge of town, each at its own angle. */
function layAdditions(land: Land, town: Town): void {
  const { random } = land;
  const bearings = town.kind === 'city' ? [-1.1, 0.1, 1.2] : town.radius > 0.4 ? [random.between(0, 2 * Math.PI)] : [];
  for (const bearing of bearings) {
    const at = ahead(town.at, town.heading + bearing, town.radius * 1.15);
    const heading = town.heading + random.sign() * random.between(0.3, 0.7);
    layGrid(land, { ...town, at, heading, radius: Math.min(0.46, town.radius * 0.6) }, false);
  }
}

/** A few blocks at a country crossroads, far from any town. */
function layVillages(land: Land, towns: readonly Town[], count: number, names: PlaceNames): Town[] {
  const villages: Town[] = [];
  for (const point of scatter(land, 0.8)) {
    if (villages.length >= count) break;
    const junction = land.map.junctionNear(point, 0.3);
    const road = junction?.edges.find((edge) => edge.street.class === 'minor' || edge.street.class === 'major');
    if (!junction || !road || land.map.nearestOf(point, 1, (edge) => edge.street.kind === 'border')) continue;
    if ([towns, villages].some((places) => places.some((place) => distance(place.at, point) < 2.7))) continue;
    const heading = headingOf(road.a.at, road.b.at);
    const village: Town = { kind: 'village', name: names.town(), at: junction.at, heading, radius: 0.2 };
    layGrid(land, village, false);
    villages.push(village);
  }
  return villages;
}

/** Removes the roads that never came to join the rest. */
function dropStrays(map: StreetMap): void {
  const pieces = new UnionFind(map.nodes.length);
  const roads = map.edges.filter(isRoad);
  for (const { a, b } of roads) pieces.merge(a.id, b.id);
  const sizes = new Map<number, number>();
  for (const { a } of roads) addTo(sizes, pieces.find(a.id), 1);
  const [largest] = best([...sizes], ([, count]) => count);
  map.keep((edge) => !isRoad(edge) || pieces.find(edge.a.id) === largest);
}

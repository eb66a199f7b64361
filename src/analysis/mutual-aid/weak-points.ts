import { stage } from '../../cache/stage';
import { scopeOf } from '../../county/demand/areas';
import { weightOf } from '../../county/demand/place-weights';
import { placesOf, positionOfPlace, streetOfEdge, type Places } from '../../county/demand/places';
import { DEMAND_NOUNS } from '../../county/demand/words';
import { closedEdges, networkOf } from '../../county/network';
import { stationsOf } from '../../county/stations';
import { boundsOf } from '../../geo/measure';
import { groupBy } from '../../plan/group';
import { figureOf } from '../../plan/standards/figures';
import { stationLabel } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { spotsOf } from '../../routing/network';
import { groupWithinMiles } from '../../routing/reach';
import { Search } from '../../routing/search';
import { soleWays, type SoleWay } from '../../routing/sole-ways';
import type { Origin } from '../../routing/types';
import { dutyOf } from '../coverage/duty';
import { mainStreets } from '../coverage/pockets';
import { hundredths } from '../coverage/score';
import type { Conditions } from '../coverage/types';
import { bridgeName, bridgesOf, type Bridge } from './bridges';
import type { WeakPoint, WeakPoints } from './types';

/** A weak point, and the places that hang on it. */
type Found = Pick<WeakPoint, 'kind' | 'id' | 'name' | 'position' | 'effect'> & { members: number[] };

interface Review {
  plan: Plan;
  places: Places;
  holds: Uint8Array;
  /** By station key. Null for one with no available fire unit. */
  origins: (Origin | null)[];
  limitMiles: number;
  bridges: Map<number, Bridge>;
}

/** Every cul-de-sac is a sole way in, so only those with the most behind them are listed. */
const MOST_ROADS = 10;

function atEdge({ plan, bridges }: Review, edge: number): Omit<Found, 'effect' | 'members'> {
  const [network, bridge, street] = [networkOf(plan), bridges.get(edge), streetOfEdge(plan, edge)];
  return {
    kind: bridge ? 'bridge' : 'road',
    id: `edge-${edge}`,
    name: bridgeName(street, bridge),
    position: network.positionOf(bridge ?? { edge, alongMiles: network.graph.edgeMiles[edge] / 2 }),
  };
}

/** Stations and bridges without which some places have no station within the limit. */
function keepingWithinLimit(review: Review, skipped: Set<number>): Found[] {
  const { plan, places, holds, origins, limitMiles } = review;
  const [{ graph }, closed] = [networkOf(plan), closedEdges(plan, 'Engine')];
  const reach = groupWithinMiles(graph, origins, places, limitMiles, closed);
  const served = [...holds.keys()].filter((place) => holds[place] && reach.groupOf[place] > 0);
  const groups = [...groupBy(served, (place) => reach.groupOf[place])].map(([group, members]) => ({
    stations: reach.origins[group],
    members,
  }));

  const stations = groups
    .filter((group) => group.stations.length === 1)
    .map(({ stations: [key], members }): Found => {
      const { id, name, position } = stationsOf(plan).all[key];
      const label = name.includes(id) ? name : `${stationLabel(id)} (${name})`;
      return { kind: 'station', id: `station-${id}`, name: label, position, effect: 'beyond-limit', members };
    });

  const bridges = [...review.bridges.values()].filter(({ edge }) => !skipped.has(edge));
  // A station can use a bridge only if it reaches one of its ends within the limit.
  const ends = bridges.flatMap(({ edge }) => [0, graph.edgeMiles[edge]].map((alongMiles) => ({ edge, alongMiles })));
  const users = groupWithinMiles(
    graph,
    origins,
    spotsOf(ends, (end) => end),
    limitMiles,
    closed,
  );
  return stations.concat(
    bridges.map(({ edge }, i): Found => {
      const near = new Set([0, 1].flatMap((end) => users.origins[users.groupOf[2 * i + end]]));
      const shut = (closed ?? new Uint8Array(graph.edgeCount)).with(edge, 1);
      const searches = new Map<number, Search>();
      const reaches = (station: number, place: number): boolean => {
        const origin = origins[station];
        if (origin && !searches.has(station))
          searches.set(station, new Search(graph, origin, { closed: shut, limitMiles }));
        return (searches.get(station)?.milesAt(places.edge[place], places.alongMiles[place]) ?? Infinity) <= limitMiles;
      };
      const members = groups
        // A station on the bridge's own stretch of road can still leave by one end, which a closed edge would deny it.
        .filter((group) => group.stations.every((station) => near.has(station) && origins[station]?.edge !== edge))
        .flatMap((group) =>
          group.members.filter(
            (place) => places.edge[place] !== edge && !group.stations.some((station) => reaches(station, place)),
          ),
        );
      return { ...atEdge(review, edge), effect: 'beyond-limit', members };
    }),
  );
}

/** Bridges and roads that are the only way into an area. */
function onlyWaysIn(review: Review): Map<number, Found> {
  const { plan, places, holds, origins, bridges } = review;
  const { graph } = networkOf(plan);
  const nodeWeight = new Float64Array(graph.nodeCount);
  places.edge.forEach((edge, place) => {
    if (edge >= 0) nodeWeight[graph.edgeFrom[edge]] += places.weight[place];
  });
  const { order, ways } = soleWays(graph, nodeWeight, closedEdges(plan, 'Engine'));
  // By its earlier end, so that a sole way is not behind itself.
  const placeOf = (edge: number): number => Math.min(order[graph.edgeFrom[edge]], order[graph.edgeTo[edge]]);
  const byOrder = groupBy(
    [...holds.keys()].filter((place) => holds[place] && places.edge[place] >= 0),
    (place) => placeOf(places.edge[place]),
  );
  const behind = ({ first, end }: SoleWay): number[] =>
    Array.from({ length: end - first }, (_, i) => byOrder.get(first + i) ?? []).flat();

  const listed = ways
    .filter((way) => way.outermost || bridges.has(way.edge))
    .map((way) => {
      const members = behind(way);
      return { way, members, weight: weightOf(places, members) };
    });
  const crossings = listed.filter(({ way }) => bridges.has(way.edge));
  // The road up to a bridge adds nothing to the bridge.
  const leadsToBridge = ({ way, weight }: (typeof listed)[number]): boolean =>
    crossings.some((other) => other.way.first >= way.first && other.way.end <= way.end && other.weight >= weight / 2);
  const roads = listed
    .filter((one) => !leadsToBridge(one))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_ROADS);
  return new Map(
    [...crossings, ...roads].map(({ way, members }) => {
      const hasStation = origins.some(
        (origin) => origin && placeOf(origin.edge) >= way.first && placeOf(origin.edge) < way.end,
      );
      return [way.edge, { ...atEdge(review, way.edge), effect: hasStation ? 'no-aid' : 'cut-off', members }];
    }),
  );
}

const find = stage((plan: Plan, json: string): [WeakPoints, Map<string, number[]>] => {
  const conditions: Conditions = JSON.parse(json);
  const places = placesOf(plan, conditions.weigh);
  const { fireStations } = dutyOf(plan, conditions, { scale: 'miles', turnout: false });
  const stations = stationsOf(plan);
  const limitMiles = figureOf(plan.settings, 'iso-station.miles');
  const review: Review = {
    plan,
    places,
    limitMiles,
    holds: scopeOf(plan, places, conditions.area).holds,
    origins: stations.origins.map((origin, key) => (fireStations.includes(stations.all[key]) ? origin : null)),
    bridges: bridgesOf(networkOf(plan), plan.roads, plan.water),
  };
  const sole = onlyWaysIn(review);
  const found = [...sole.values(), ...keepingWithinLimit(review, new Set(sole.keys()))].filter(
    ({ members }) => weightOf(places, members) >= 0.05,
  );
  const points = found.map(({ members, ...point }): WeakPoint => ({
    ...point,
    demand: hundredths(weightOf(places, members)),
    streets: mainStreets(plan, places, members),
    bounds: boundsOf([
      ...members.map((place) => positionOfPlace(plan, places, place)),
      ...(point.position ? [point.position] : []),
    ]) ?? [0, 0, 0, 0],
  }));
  const notes =
    plan.water.length > 0 ? [] : ['No rivers are loaded, so a bridge is known only when its road is named as one.'];
  const { basis } = places.demand;
  const blank = !places.weight.some((weight, place) => weight > 0 && review.holds[place])
    ? `There are no ${DEMAND_NOUNS[basis]} here to judge.`
    : fireStations.length === 0
      ? 'No station has an available fire unit, so there is no cover to lose.'
      : '';
  return [
    { basis, blank, limitMiles, points: points.sort((a, b) => b.demand - a.demand), notes },
    new Map(found.map(({ id, members }) => [id, members.map((place) => places.piece[place])])),
  ];
});

/** What hangs on one station, bridge or road, the most demand first, and the pieces of road that hang on each. */
export function weakPointsOf(
  plan: Plan,
  { period, weigh, closeStations, area }: Conditions,
): [WeakPoints, pieces: Map<string, number[]>] {
  return find(plan, JSON.stringify({ period, weigh, closeStations, area }));
}

import { planAssumptions } from '../../../county/assumptions';
import { boxesOf } from '../../../county/boxes';
import { DEMAND_NOTES } from '../../../county/demand/demand';
import { leadingWeighing } from '../../../county/demand/leading';
import { placesOf, streetOfEdge, type Places } from '../../../county/demand/places';
import type { Demand } from '../../../county/demand/types';
import { closedEdges, networkOf } from '../../../county/network';
import { stationsOf } from '../../../county/stations';
import type { Database } from '../../../db/database';
import type { Line } from '../../../geo/types';
import { groupBy } from '../../../plan/group';
import type { Plan } from '../../../plan/types';
import { Search } from '../../../routing/search';
import { firstDueAt, leadFunction } from '../first-due';
import { nearestStations } from './due-stations';
import MISFITS from './misfits.sql?raw';

/** The part of one street in one box that some other station is nearer to than the first due. */
export interface Misfit {
  street: string;
  box: string;
  /** Stations, by id. */
  firstDue: string;
  nearest: string;
  demand: number;
  /** Each address times the miles that its first due drives beyond the nearest station's. */
  lost: number;
  worstMiles: number;
  /** The first due has no route to some of it. */
  unreached: boolean;
  lines: Line[];
}

export interface Misfits {
  basis: Demand['basis'];
  demand: number;
  lost: number;
  /** False when no place has both a first due and a route from some station, so that nothing was compared. */
  judged: boolean;
  /** The worst first. Those with no demand come last. */
  streets: Misfit[];
  notes: string[];
}

type Row = Record<'street' | 'box' | 'station' | 'demand' | 'lost' | 'worst', number> & { unreached: boolean };

/** About 50 ft. Two stations this close in miles are equally near. */
const TIE_MILES = 0.01;

function linesOf(plan: Plan, { demand: { pieces } }: Places, chosen: number[]): Line[] {
  const sorted = [...new Set(chosen)].filter((piece) => piece >= 0).sort((a, b) => a - b);
  const legs: { edge: number; fromMiles: number; toMiles: number }[] = [];
  sorted.forEach((piece, i) => {
    const [edge, along, half] = [pieces.edge[piece], pieces.alongMiles[piece], pieces.miles[piece] / 2];
    const last = legs.at(-1);
    if (last?.edge === edge && sorted[i - 1] === piece - 1) last.toMiles = along + half;
    else legs.push({ edge, fromMiles: along - half, toMiles: along + half });
  });
  return legs.map((leg) => networkOf(plan).lineOf([leg]));
}

export function misfits(db: Database, plan: Plan): Misfits {
  const places = placesOf(plan, leadingWeighing(plan));
  const nearest = nearestStations(plan, places, 1);
  const [boxes, stations] = [boxesOf(plan).all, stationsOf(plan)];
  const wanted = boxes.map((box) => ({ place: box.measure, box }));
  const firstDue = firstDueAt(db, plan, wanted).map((station) => station?.key ?? -1);
  const dueAt = (place: number): number => firstDue[places.box[place]] ?? -1;

  const astray = [...places.edge.keys()].filter((place) => ![-1, dueAt(place)].includes(nearest.origin[place]));
  const closed = closedEdges(plan, leadFunction(plan));
  const found = [...groupBy(astray, dueAt)].flatMap(([station, own]) => {
    if (station < 0) return [];
    const origin = stations.origins[station];
    const search = origin && new Search(networkOf(plan).graph, origin, { closed });
    return own.flatMap((place) => {
      const extra = (search?.milesAt(places.edge[place], places.alongMiles[place]) ?? Infinity) - nearest.miles[place];
      const street = streetOfEdge(plan, places.edge[place]);
      return extra > TIE_MILES ? { place, extra, street, box: places.box[place], station: nearest.origin[place] } : [];
    });
  });

  const names = [...new Set(found.map(({ street }) => street))].sort();
  const streetKeys = new Map(names.map((name, key) => [name, key]));
  db.load('misfit_places', {
    street_key: Int32Array.from(found, ({ street }) => streetKeys.get(street) ?? -1),
    box_key: Int32Array.from(found, ({ box }) => box),
    station_key: Int32Array.from(found, ({ station }) => station),
    weight: Float64Array.from(found, ({ place }) => places.weight[place]),
    extra_miles: Float64Array.from(found, ({ extra }) => extra),
  });
  const members = groupBy(found, ({ street, box, station }) => `${streetKeys.get(street)} ${box} ${station}`);
  const streets = db.query<Row>(MISFITS).map(({ street, box, station, demand, lost, worst, unreached }): Misfit => {
    const pieces = (members.get(`${street} ${box} ${station}`) ?? []).map(({ place }) => places.piece[place]);
    return {
      street: names[street],
      box: boxes[box].id,
      firstDue: stations.all[firstDue[box]].id,
      nearest: stations.all[station].id,
      ...{ demand, lost, worstMiles: worst, unreached, lines: linesOf(plan, places, pieces) },
    };
  });
  const total = (key: 'demand' | 'lost'): number => streets.reduce((sum, street) => sum + street[key], 0);
  const { basis } = places.demand;
  const notes = [...planAssumptions(plan), ...DEMAND_NOTES[basis]];
  const judged = places.edge.some((_, place) => dueAt(place) >= 0 && nearest.origin[place] >= 0);
  return { basis, judged, demand: total('demand'), lost: total('lost'), streets, notes };
}

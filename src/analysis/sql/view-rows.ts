import { planAssumptions } from '../../county/assumptions';
import { boxesOf } from '../../county/boxes';
import { agenciesOf } from '../../county/demand/areas';
import { DEMAND_NOTES, demandOf } from '../../county/demand/demand';
import { placesOf, positionOfPlace } from '../../county/demand/places';
import type { Weighing } from '../../county/demand/types';
import { guideBoxOf } from '../../county/guide-boxes';
import { reportMiles } from '../../county/miles/drives';
import { stationMiles } from '../../county/miles/station-miles';
import { closedEdges, networkOf } from '../../county/network';
import { rosterOf, spellFunction } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { agencyTalkgroup, boxTalkgroups } from '../../county/talkgroups';
import { travelGraphOf } from '../../county/travel/graph';
import { stationTimesOf, tenths } from '../../county/travel/times';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import { lineMiles } from '../../geo/measure';
import { cellText } from '../../plan/cells';
import { placedCalls } from '../../plan/calls';
import { minutesNote } from '../../plan/travel/words';
import type { Plan } from '../../plan/types';
import { nearestOrigins } from '../../routing/reach';
import { meanMilesNotes } from '../cards/measure-notes';
import { runCards } from '../cards/run-cards';
import { callRows, runRows } from './history-rows';
import { SQL_VIEWS, type SqlView, type ViewName, type ViewRow } from './views';

const agencyOf = (plan: Plan, station: string): string => stationsOf(plan).byId.get(station)?.agency ?? '';

/** `point` is the place's index among the address points or calls, and is negative for a piece of road. */
function placeRows(plan: Plan, weigh?: Weighing): (ViewRow<'demand'> & { point: number })[] {
  const places = placesOf(plan, weigh);
  const [{ graph }, stations, boxes] = [networkOf(plan), stationsOf(plan), boxesOf(plan)];
  const nearest = nearestOrigins(graph, stations.origins, places, 1, closedEdges(plan));
  const [timed, times] = [travelGraphOf(plan), stationTimesOf(plan)];
  const quickest = timed === graph ? nearest : nearestOrigins(timed, stations.origins, places, 1, closedEdges(plan));
  const counted = [...places.weight.keys()].filter((place) => places.weight[place] > 0 || place >= places.firstPoint);
  return counted.map((place) => {
    const point = place - places.firstPoint;
    const [lon, lat] = positionOfPlace(plan, places, place);
    const { prefix = '', number = null, street = '' } = places.demand.points[point] ?? {};
    return {
      point,
      basis: places.demand.basis,
      weight: places.weight[place],
      prefix,
      number,
      street: street || (plan.roads[graph.edgeRoad[places.edge[place]]]?.name ?? ''),
      municipality: places.municipalities[places.municipality[place]] ?? '',
      box: boxes.all[places.box[place]]?.id ?? '',
      station: stations.all[nearest.origin[place]]?.id ?? '',
      lon,
      lat,
      miles: reportMiles(nearest.miles[place]),
      minutes: tenths(times[quickest.origin[place]]?.travelMinutes(quickest.miles[place]) ?? Infinity),
    };
  });
}

const ROWS: {
  [Name in ViewName]: (plan: Plan, database: () => Promise<Database>) => ViewRow<Name>[] | Promise<ViewRow<Name>[]>;
} = {
  miles(plan) {
    const [stations, boxes] = [stationsOf(plan), boxesOf(plan).all];
    const targets = boxes.map((box) => box.measure);
    const drives = stationMiles(plan, targets, closedEdges(plan));
    const [lengths, times] = [
      stationMiles(plan, targets, closedEdges(plan), travelGraphOf(plan)),
      stationTimesOf(plan),
    ];
    return stations.all.flatMap(({ id, key }) =>
      boxes.map((box) => ({
        station: id,
        box: box.id,
        miles: reportMiles(drives[box.key].miles[key] ?? Infinity),
        minutes: tenths(times[key].travelMinutes(lengths[box.key].miles[key] ?? Infinity)),
      })),
    );
  },
  async cards(plan, database) {
    const { byId } = stationsOf(plan);
    return runCards(await database(), plan, {}).lines.map((line) => ({
      agency: byId.get(line.station)?.agency ?? '',
      ...line,
    }));
  },
  demand: (plan) => placeRows(plan),
  guide: (plan) => plan.guide.map((row) => ({ ...row, box: guideBoxOf(plan, row) })),
  async boxes(plan, database) {
    const talkgroups = boxTalkgroups(await database(), plan);
    return boxesOf(plan).all.map((box) => ({
      ...box,
      box: box.id,
      agency_box: box.agencyBox,
      measured_to: box.measure && (box.measure.demand ? 'demand' : 'point'),
      talkgroup: talkgroups[box.key].talkgroup,
    }));
  },
  stations: (plan) => stationsOf(plan).all.map(({ row, name, agency }) => ({ ...row, name, agency })),
  units: (plan) =>
    rosterOf(plan).units.flatMap((unit) =>
      unit.function.map((fn) => ({ ...unit, function: fn, agency: agencyOf(plan, unit.station) })),
    ),
  agencies: (plan) =>
    agenciesOf(plan).map(({ id, name }) => ({ agency: id, name, talkgroup: agencyTalkgroup(plan, id).talkgroup })),
  responses: (plan) =>
    plan.responses.flatMap((row) =>
      Object.entries(row.counts).flatMap(([fn, units]) =>
        row.box.map((box) => ({ ...row, box, card: row.run_card, function: spellFunction(rosterOf(plan), fn), units })),
      ),
    ),
  roads: (plan) =>
    plan.roads.map((road, i) => ({
      ...road,
      road: i + 1,
      closed_to: cellText(road.closed_to),
      length_miles: reportMiles(lineMiles(road.line)),
    })),
  calls: (plan) =>
    callRows(
      plan,
      placedCalls(plan.calls).length === 0 ? [] : placeRows(plan, 'calls').filter(({ point }) => point >= 0),
    ),
  runs: runRows,
  population: (plan) =>
    plan.population.length === 0 ? [] : placeRows(plan, 'population').map((row) => ({ ...row, people: row.weight })),
};

/** Columns hold no nulls, so a missing number goes as NaN and missing text as ''. The view turns both into NULL. */
export async function viewColumns(plan: Plan, name: ViewName, database: () => Promise<Database>): Promise<Columns> {
  const rows: Record<string, unknown>[] = await ROWS[name](plan, database);
  const view: SqlView = SQL_VIEWS[name];
  return Object.fromEntries(
    Object.entries(view.columns).map(([column, [type]]) => [
      column,
      type === 'text'
        ? rows.map((row) => String(row[column] ?? ''))
        : new Float64Array(rows.map((row) => Number(row[column] ?? NaN))),
    ]),
  );
}

/** What the views rest on that the plan does not say. */
export function viewAssumptions(plan: Plan, used: readonly ViewName[]): string[] {
  return [
    ...planAssumptions(plan),
    ...(used.includes('miles') || used.includes('cards') ? meanMilesNotes(boxesOf(plan).all) : []),
    ...(used.some((name) => 'minutes' in SQL_VIEWS[name].columns) ? [minutesNote(plan.settings)] : []),
    ...(used.includes('demand') ? DEMAND_NOTES[demandOf(plan).basis] : []),
    ...(used.includes('population') && plan.population.length > 0 ? DEMAND_NOTES.population : []),
  ];
}

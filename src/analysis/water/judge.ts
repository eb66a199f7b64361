import { stage } from '../../cache/stage';
import { placesOf, type Places } from '../../county/demand/places';
import { closedEdges, networkOf } from '../../county/network';
import { stationsOf } from '../../county/stations';
import { fillSitesFor } from '../../county/water/fill-sites';
import { hydrantedSpots } from '../../county/water/hydranted';
import { assumedFigures, shuttleNotes } from '../../county/water/notes';
import { flowTargetOf, shuttleOf, type Carrier } from '../../county/water/shuttle';
import { NO_HYDRANTS, wholeGpm } from '../../county/water/words';
import type { Database } from '../../db/database';
import { InputError } from '../../plan/errors';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { milesToSome } from '../../routing/miles-to-some';
import { firstAlarmsOf, type FirstAlarm } from '../coverage/first-alarms';
import type { Conditions } from '../coverage/types';
import { rosterFunction } from '../dispatch/call';
import { carrierRoles } from '../dispatch/water/supply';
import { WATER_BANDS, type WaterBand } from './types';

/** The water at every place, by its box's first alarm. */
export interface WaterJudgement {
  places: Places;
  /** Indexes of `WATER_BANDS`. */
  band: Uint8Array;
  /** Whole gallons a minute that start in time and last. 0 where it is hydranted. */
  timedFlow: Float64Array;
  type: string;
  figuresAssumed: boolean;
  notes: string[];
}

type Sent = FirstAlarm['sent'][number];

/** The miles of each unit of each box to that box's places. A station is searched from once, however many boxes call it. */
function milesOfUnits(
  plan: Plan,
  places: Places,
  boxes: { sent: Sent[]; members: number[] }[],
): Map<Sent, Float64Array> {
  const [{ graph }, { byId, origins }] = [networkOf(plan), stationsOf(plan)];
  const trips = boxes.flatMap(({ sent, members }) => sent.map((one) => ({ one, members })));
  const miles = new Map<Sent, Float64Array>();
  for (const [closed, alike] of groupBy(trips, ({ one }) => closedEdges(plan, one.function))) {
    for (const [station, own] of groupBy(alike, ({ one }) => one.station)) {
      const origin = origins[byId.get(station)?.key ?? -1];
      if (!origin) continue;
      const all = milesToSome(
        graph,
        origin,
        closed,
        places,
        own.flatMap(({ members }) => members),
      );
      let at = 0;
      for (const { one, members } of own) miles.set(one, all.subarray(at, (at += members.length)));
    }
  }
  return miles;
}

const judged = stage((db: Database, plan: Plan, json: string): WaterJudgement => {
  const conditions: Conditions = JSON.parse(json);
  const places = placesOf(plan, conditions.weigh);
  const hydranted = hydrantedSpots(plan, places);
  if (!hydranted) throw new InputError(`${NO_HYDRANTS} Load a hydrants table, with --hydrants on import.`);
  const [tanker, roleOf, { gpm }] = [rosterFunction(plan, 'Tanker'), carrierRoles(plan), flowTargetOf(plan)];
  const [alarms, shuttle] = [firstAlarmsOf(db, plan, conditions), shuttleOf(plan, tanker)];
  const hauled = [...hydranted.keys()].filter((place) => !hydranted[place]);
  const boxes = [...groupBy(hauled, (place) => places.box[place])]
    .map(([box, members]) => ({ sent: alarms.byBox[box]?.sent ?? [], members }))
    .filter(({ sent }) => sent.some((one) => roleOf(one.function) === 'tanker'));
  const sites = fillSitesFor(
    plan,
    tanker,
    places,
    boxes.flatMap(({ members }) => members),
  );
  const miles = milesOfUnits(plan, places, boxes);

  const band = hydranted.map((is) => WATER_BANDS.indexOf(is ? 'hydranted' : 'noTanker'));
  const timedFlow = new Float64Array(band.length);
  let next = 0;
  for (const { sent, members } of boxes) {
    members.forEach((place, i) => {
      const site = sites[next++];
      const carriers = sent.map((one): Carrier => ({
        unit: one.unit,
        role: roleOf(one.function),
        miles: miles.get(one)?.[i] ?? Infinity,
      }));
      const supply = site && shuttle.supplyOf(carriers, site);
      timedFlow[place] = wholeGpm(supply?.timedFlow ?? 0);
      const found: WaterBand = !supply?.flow ? 'noRoute' : timedFlow[place] >= gpm ? 'enough' : 'short';
      band[place] = WATER_BANDS.indexOf(found);
    });
  }
  const carriers = boxes.flatMap(({ sent }) => sent.map(({ unit, function: fn }) => ({ unit, role: roleOf(fn) })));
  const notes = [
    ...alarms.notes,
    ...shuttleNotes(plan, carriers, tanker),
    sites.some((site) => site?.hydrant.flow === null)
      ? 'A fill site whose flow is not given is assumed to keep up.'
      : '',
    hauled.some((place) => places.box[place] < 0 && places.weight[place] > 0)
      ? 'A place in no box has no card, so it is counted as getting no tanker.'
      : '',
  ];
  const figuresAssumed = assumedFigures(plan, carriers, tanker).length > 0;
  return { places, band, timedFlow, type: alarms.type, figuresAssumed, notes: notes.filter(Boolean) };
});

export function judgeWater(db: Database, plan: Plan, conditions: Conditions): WaterJudgement {
  const { period = 'day', type, weigh, closeStations = [] } = conditions;
  return judged(db, plan, JSON.stringify({ period, type, weigh, closeStations }));
}

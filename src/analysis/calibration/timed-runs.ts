import { callPlacesOf } from '../../county/history/places';
import { historyOf, type History } from '../../county/history/runs';
import { closedEdges, networkOf } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { Search } from '../../routing/search';

/** What a fit needs to know of each run of the history, by its index there. */
export interface TimedRuns {
  history: History;
  /** Its unit's station key, or -1. */
  station: Int32Array;
  /** From there by road. NaN when the call is not placed, or has no route that could be driven in the time. */
  miles: Float64Array;
  /** 1 where the records show that it did not start from its station. */
  elsewhere: Uint8Array;
  /** 1 for an ambulance at a station that has fire runs too. It is so often on the road that they tell the pace better. */
  ambulance: Uint8Array;
}

/** No apparatus averages this from a standing start, so a quicker run began nearer to the call. */
const MOST_MILES_A_SECOND = 80 / 3600;
/** A unit that is sent again this soon after clearing is still on its way home. */
const RETURN_SECONDS = 300;

function stillOut({ count, call, unit, units, received, dispatched, cleared }: History): Uint8Array {
  const out = new Uint8Array(count);
  const sentAt = dispatched.map((seconds, run) => received[call[run]] + seconds);
  const dated = [...sentAt.keys()].filter((run) => !Number.isNaN(sentAt[run]));
  for (const runs of groupBy(dated, (run) => units[unit[run]].name).values()) {
    runs.sort((a, b) => sentAt[a] - sentAt[b]);
    for (let i = 1; i < runs.length; i++) {
      const before = runs[i - 1];
      out[runs[i]] = Number(sentAt[runs[i]] < received[call[before]] + cleared[before] + RETURN_SECONDS);
    }
  }
  return out;
}

export const timedRunsOf = planStage((plan: Plan): TimedRuns => {
  const [history, places, { graph }] = [historyOf(plan), callPlacesOf(plan), networkOf(plan)];
  const { byId, origins } = stationsOf(plan);
  const stationOf = history.units.map(({ unit }) => (unit && byId.get(unit.station)?.key) ?? -1);
  const station = history.unit.map((unit) => stationOf[unit]);
  const limitMiles = figureOf(plan.settings, 'history.most-travel') * 60 * MOST_MILES_A_SECOND;
  const closedTo = history.units.map(({ functions }) => closedEdges(plan, functions[0]));

  const miles = new Float64Array(history.count).fill(NaN);
  const elsewhere = stillOut(history);
  const placed = [...station.keys()].filter((run) => history.travel[run] > 0 && places.edge[history.call[run]] >= 0);
  for (const [key, own] of groupBy(placed, (run) => station[run])) {
    const origin = origins[key];
    if (!origin) continue;
    for (const [closed, runs] of groupBy(own, (run) => closedTo[history.unit[run]])) {
      const search = new Search(graph, origin, { closed, limitMiles });
      for (const run of runs) {
        const driven = search.milesAt(places.edge[history.call[run]], places.alongMiles[history.call[run]]);
        if (driven > limitMiles) continue;
        miles[run] = driven;
        if (driven > history.travel[run] * MOST_MILES_A_SECOND) elsewhere[run] = 1;
      }
    }
  }

  const ems = new Set(policyOf(plan).emsFunctions.map(looseKey));
  const isEms = history.units.map(({ functions }) => functions.every((fn) => ems.has(looseKey(fn))));
  const withFire = new Set(stationOf.filter((_, unit) => !isEms[unit]));
  const isPassedOver = isEms.map((is, unit) => Number(is && withFire.has(stationOf[unit])));
  return { history, station, miles, elsewhere, ambulance: Uint8Array.from(history.unit, (unit) => isPassedOver[unit]) };
});

import { chooseCard } from '../../../county/cards/chiefs-cards';
import { findSetup, levelOf } from '../../../county/cards/responses';
import { streetOfEdge } from '../../../county/demand/places';
import { reportMiles, type Drive } from '../../../county/miles/drives';
import { closedEdges, networkOf } from '../../../county/network';
import { sharesCrew } from '../../../county/roster';
import { tenths } from '../../../county/travel/times';
import { fillSitesFor, type FillSite } from '../../../county/water/fill-sites';
import { hoseLaysOf } from '../../../county/water/hose';
import { shuttleNotes } from '../../../county/water/notes';
import { flowTargetOf, shuttleOf, type Carrier, type Supply } from '../../../county/water/shuttle';
import { wholeGpm } from '../../../county/water/words';
import { figureOf } from '../../../plan/standards/figures';
import type { Hydrant, Plan } from '../../../plan/types';
import { spotsOf } from '../../../routing/network';
import { Search } from '../../../routing/search';
import type { Spot } from '../../../routing/types';
import { isDue } from '../assignment';
import { rosterFunction, type Sending } from '../call';
import type { Fill, HauledWater, WaterSupply } from './types';

const MOST_HYDRANTS = 3;
/** A shuttle of more is no plan for a first alarm. */
const MOST_MORE_TANKERS = 12;

type DriveFrom = (station: string, fn: string) => Drive;

/** What a unit does for the water, by the function that it is sent as. */
export function carrierRoles(plan: Plan): (fn: string) => Carrier['role'] {
  const [tanker, engine] = [rosterFunction(plan, 'Tanker'), rosterFunction(plan, 'Engine')];
  return (fn) => (fn === tanker ? 'tanker' : fn === engine ? 'engine' : 'other');
}

const described = ({ hydrant, kind, flow, lon, lat }: Hydrant): Omit<Hydrant, 'status'> => ({
  hydrant,
  kind,
  flow,
  lon,
  lat,
});

function fillOf(plan: Plan, tanker: string, from: Spot, { hydrant, spot, milesThere, milesBack }: FillSite): Fill {
  const network = networkOf(plan);
  const search = new Search(network.graph, from, { closed: closedEdges(plan, tanker), limitMiles: milesThere + 0.01 });
  return {
    ...described(hydrant),
    street: streetOfEdge(plan, spot.edge),
    milesThere: Number(reportMiles(milesThere)),
    milesBack: Number(reportMiles(milesBack)),
    route: network.lineOf(search.legs(spot) ?? []),
  };
}

/** The free tankers that the first alarm's card would send next. */
function nextTankers({ call, assignment }: Sending, tanker: string, driveFrom: DriveFrom): Carrier[] {
  const { plan, box, type, period } = call;
  const runCard = levelOf(findSetup(plan, box, type.type), '1', period)?.runCard ?? '';
  const next: Carrier[] = [];
  for (const { unit } of call.order(chooseCard(plan, runCard, box).card, tanker)) {
    if (next.length === MOST_MORE_TANKERS) break;
    if (assignment.ownObstacle(unit) || next.some((one) => one.unit === unit || sharesCrew(one.unit, unit))) continue;
    const { miles } = driveFrom(assignment.stationOf(unit), tanker);
    if (miles !== null) next.push({ unit, miles, role: 'tanker' });
  }
  return next;
}

function hauledAt(sending: Sending, spot: Spot, driveFrom: DriveFrom): Pick<WaterSupply, 'hauled' | 'notes'> {
  const { call, assignment } = sending;
  const { plan } = call;
  const [tanker, roleOf, target] = [rosterFunction(plan, 'Tanker'), carrierRoles(plan), flowTargetOf(plan)];
  const [site] = fillSitesFor(
    plan,
    tanker,
    spotsOf([spot], (one) => one),
    [0],
  );
  if (!site) {
    const none = { fillSite: null, tankers: [], flow: 0, timedFlow: 0, moreForFlow: null, moreForTimedFlow: null };
    return { hauled: { ...none, target, met: false }, notes: [] };
  }
  const sent = assignment.places
    .filter((place) => isDue(place) && place.state !== 'waiting')
    .map(({ unit, function: fn }): Carrier => {
      return { unit, role: roleOf(fn), miles: driveFrom(assignment.stationOf(unit), fn).miles ?? Infinity };
    });
  const shuttle = shuttleOf(plan, tanker);
  const supply = shuttle.supplyOf(sent, site);
  const met = wholeGpm(supply.timedFlow) >= target.gpm;
  const next = met ? [] : nextTankers(sending, tanker, driveFrom);
  const moreFor = (which: keyof Supply): Carrier[] | null => {
    for (let count = 0; count <= next.length; count++) {
      const more = next.slice(0, count);
      if (wholeGpm(shuttle.supplyOf([...sent, ...more], site)[which]) >= target.gpm) return more;
    }
    return null;
  };
  const [forFlow, forTimed] = [moreFor('flow'), moreFor('timedFlow')];
  const names = (some: Carrier[] | null): string[] | null => some && some.map(({ unit }) => unit.unit);
  const hauled: HauledWater = {
    fillSite: fillOf(plan, tanker, spot, site),
    tankers: sent
      .filter(({ role }) => role === 'tanker')
      .map((carrier) => {
        const { tank, cycleMinutes, flow } = shuttle.haulOf(carrier, site);
        const { unit, tank: own } = carrier.unit;
        return {
          unit,
          tank,
          tankAssumed: tank !== own,
          cycleMinutes: Number(tenths(cycleMinutes)),
          flow: wholeGpm(flow),
        };
      }),
    flow: wholeGpm(supply.flow),
    timedFlow: wholeGpm(supply.timedFlow),
    target,
    met,
    moreForFlow: names(forFlow),
    moreForTimedFlow: names(forTimed),
  };
  const unrated = site.hydrant.flow === null ? ['The fill site’s flow is not given, so it is assumed to keep up.'] : [];
  return { hauled, notes: [...shuttleNotes(plan, [...sent, ...(forTimed ?? forFlow ?? next)], tanker), ...unrated] };
}

/** The hydrants at a place, or else what the units that are sent can haul to it. Null when no hydrants are loaded. */
export function waterAt(sending: Sending, spot: Spot, driveFrom: DriveFrom): WaterSupply | null {
  const { plan } = sending.call;
  const lays = hoseLaysOf(plan);
  if (!lays) return null;
  const limitFeet = figureOf(plan.settings, 'hydrant.feet');
  const hydrants = lays
    .within(spot, limitFeet)
    .slice(0, MOST_HYDRANTS)
    .map(({ hydrant, feet }) => ({ ...described(hydrant), feet: Math.round(feet) }));
  const hydranted = hydrants.length > 0;
  return {
    hydranted,
    limitFeet,
    hydrants,
    ...(hydranted ? { hauled: null, notes: [] } : hauledAt(sending, spot, driveFrom)),
  };
}

import { placesOf } from '../../county/demand/places';
import { closedEdges, networkOf } from '../../county/network';
import { stationsOf } from '../../county/stations';
import { travelGraphOf } from '../../county/travel/graph';
import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { groupBy, least, sumOf } from '../../plan/group';
import { figureOf } from '../../plan/standards/figures';
import { stationLabel } from '../../plan/station-names';
import { timesFrom } from '../../plan/travel/times';
import { Search } from '../../routing/search';
import { milesWithin } from '../fixes/sites';
import type { Steps } from '../replay/types';
import { UNRECORDED } from '../replay/words';
import { bestSite } from '../siting/best-site';
import type { Site } from '../siting/types';
import { leading, type Screen, type SeenCall } from './screen';
import type { Candidate } from './types';
import { whatIfCandidate } from './units';

const MOST_SITES = 2;
/** A site is sought among the far calls of a few stations at a time, since a whole county's would take too long. */
const MOST_CALLS = 1500;
/** Siting covers calls within a limit. In a city nearly any site does that, so tighter limits are tried too. */
const SHARES_OF_LIMIT = [1, 0.5, 0.25];
const LEAST_MILES_APART = 0.5;

/** The junction that reaches the most of these calls within a length on the travel graph. */
function siteFor({ plan, function: fn }: Screen, far: readonly SeenCall[], miles: number): Site | null {
  const [places, wanted, members] = [placesOf(plan, 'calls'), new Set(far.map(({ call }) => call)), [] as number[]];
  let place = places.firstPoint;
  plan.calls.forEach(({ lon, lat }, call) => {
    if (lon === null || lat === null) return;
    if (wanted.has(call)) members.push(place);
    place++;
  });
  return bestSite(plan, places, members, { function: fn, miles }, travelGraphOf(plan))?.site ?? null;
}

/** The seconds that a new station there would save, with its unit always free. */
function gainAt({ plan, model, function: fn, calls }: Screen, { position }: Site, limit: number): number {
  const [spot, { turnout, travelSeconds }] = [networkOf(plan).attach(position), timesFrom(plan.settings, null)];
  if (!spot) return 0;
  const options = { closed: closedEdges(plan, fn), limitMiles: 3 * limit };
  const search = new Search(travelGraphOf(plan), { edge: spot.edge, alongMiles: spot.alongMiles }, options);
  return sumOf(calls, ({ call, period, response, travel }) => {
    const own = travelSeconds(search.milesAt(model.places.edge[call], model.places.alongMiles[call]));
    return own < travel ? response - own - turnout[period].seconds : 0;
  });
}

/** The calls that are beyond a length from their first due, around the station that has the most of them. */
function farCalls(screen: Screen, length: number): SeenCall[] {
  const { plan, calls, lengthOf } = screen;
  const far = calls.filter((call) => lengthOf(call.dues[0], call) > length);
  if (far.length === 0) return [];
  const placeOf = ({ call }: SeenCall): LonLat => [plan.calls[call].lon ?? 0, plan.calls[call].lat ?? 0];
  const [worst] = least([...groupBy(far, ({ dues }) => dues[0].unit.station).values()], (own) => -own.length);
  const centre = stationsOf(plan).byId.get(worst.dues[0].unit.station)?.position ?? placeOf(worst);
  return far
    .map((call) => ({ call, miles: milesBetween(centre, placeOf(call)) }))
    .sort((a, b) => a.miles - b.miles)
    .slice(0, MOST_CALLS)
    .map(({ call }) => call);
}

/** A new station at each of the most promising sites, or the nearest station moved there. */
export function* stationCandidates(screen: Screen): Steps<Candidate[]> {
  const { plan, function: fn } = screen;
  const limit = milesWithin(
    timesFrom(plan.settings, null).travelMinutes,
    figureOf(plan.settings, 'target.travel') / 60,
  );
  if (!limit) return [];
  const sites: (Site & { gain: number })[] = [];
  for (const [done, share] of SHARES_OF_LIMIT.entries()) {
    yield ['Looking for sites', done / SHARES_OF_LIMIT.length];
    const far = farCalls(screen, share * limit);
    const site = far.length > 0 ? siteFor(screen, far, share * limit) : null;
    if (site) sites.push({ ...site, gain: gainAt(screen, site, limit) });
  }
  const apart = leading(sites, sites.length).filter(
    (site, i, all) =>
      !all.slice(0, i).some((better) => milesBetween(better.position, site.position) < LEAST_MILES_APART),
  );
  const placed = stationsOf(plan).all.filter(({ position }) => position);
  return apart.slice(0, MOST_SITES).flatMap(({ name, position }) => {
    const nearest = least(placed, (station) => milesBetween(station.position ?? position, position));
    const added = { station: '', name: `New station at ${name}`, agency: nearest.agency, position, functions: [fn] };
    return [
      {
        ...whatIfCandidate(screen, { kind: 'add-station', ...added }, position, `add a station at ${name}`),
        caveat: `It has no record, so ${UNRECORDED}.`,
      },
      whatIfCandidate(
        screen,
        { kind: 'move-station', station: nearest.id, position },
        position,
        `move ${stationLabel(nearest.id)} to ${name}`,
      ),
    ];
  });
}

import { placesOf } from '../../county/demand/places';
import { stationsOf, type PlacedStation } from '../../county/stations';
import { travelGraphOf } from '../../county/travel/graph';
import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { groupBy, least } from '../../plan/group';
import { figureOf } from '../../plan/standards/figures';
import { stationLabel } from '../../plan/station-names';
import { timesFrom } from '../../plan/travel/times';
import { mostMiles } from '../../routing/types';
import { milesWithin } from '../fixes/sites';
import { bestSite } from '../siting/best-site';
import type { Site } from '../siting/types';
import type { Screen, SeenCall } from './screen';
import type { Candidate } from './types';
import { whatIfCandidate } from './units';

const MOST_SITES = 2;
/** A site is sought among the late calls of a few stations at a time, since a whole county's would take too long. */
const MOST_LATE_CALLS = 1500;

/** The junction that reaches the most of these calls within a length on the travel graph. */
function siteFor({ plan, function: fn }: Screen, late: readonly SeenCall[], miles: number): Site | null {
  const [places, wanted, members] = [placesOf(plan, 'calls'), new Set(late.map(({ call }) => call)), [] as number[]];
  let place = places.firstPoint;
  plan.calls.forEach(({ lon, lat }, call) => {
    if (lon === null || lat === null) return;
    if (wanted.has(call)) members.push(place);
    place++;
  });
  return bestSite(plan, places, members, { function: fn, miles }, travelGraphOf(plan))?.site ?? null;
}

/** For the areas with the most late calls: a new station at the best site for them, or the nearest station moved there. */
export function* stationCandidates(screen: Screen): Generator<Candidate[]> {
  const { plan, calls, function: fn } = screen;
  const target = figureOf(plan.settings, 'target.travel');
  const limit = milesWithin(timesFrom(plan.settings, null).travelMinutes, target / 60);
  if (!limit) return;
  const placed = stationsOf(plan).all.filter(({ position }) => position);
  const away =
    (position: LonLat) =>
    (station: PlacedStation): number =>
      milesBetween(station.position ?? position, position);
  const placeOf = ({ call }: SeenCall): LonLat => [plan.calls[call].lon ?? 0, plan.calls[call].lat ?? 0];
  let late = calls.filter(({ travel }) => travel > target);
  for (let round = 0; round < MOST_SITES && late.length > 0; round++) {
    const worst = least([...groupBy(late, ({ dues }) => dues[0].unit.station).values()], (own) => -own.length);
    const centre = stationsOf(plan).byId.get(worst[0].dues[0].unit.station)?.position ?? placeOf(worst[0]);
    const near = late
      .map((call) => ({ call, miles: milesBetween(centre, placeOf(call)) }))
      .sort((a, b) => a.miles - b.miles);
    const site = siteFor(
      screen,
      near.slice(0, MOST_LATE_CALLS).map(({ call }) => call),
      limit,
    );
    if (!site) return;
    const [{ name, position }, nearest] = [site, least(placed, away(site.position))];
    const added = { station: '', name: `New station at ${name}`, agency: nearest.agency, position, functions: [fn] };
    yield [
      whatIfCandidate(screen, { kind: 'add-station', ...added }, position, `add a station at ${name}`),
      whatIfCandidate(
        screen,
        { kind: 'move-station', station: nearest.id, position },
        position,
        `move ${stationLabel(nearest.id)} to ${name}`,
      ),
    ];
    const reach = mostMiles(travelGraphOf(plan), limit);
    late = late.filter((call) => milesBetween(position, placeOf(call)) > reach);
  }
}

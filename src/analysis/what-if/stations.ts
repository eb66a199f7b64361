import { stage } from '../../cache/stage';
import { distanceWords } from '../../county/miles/hop-notes';
import { networkOf } from '../../county/network';
import { requireStation } from '../../county/stations';
import type { LonLat } from '../../geo/types';
import { addRow } from '../../plan/cells';
import { applyEdits, type Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { stationLabel } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import type { NewStation } from './types';
import { addUnit, withdrawal } from './units';

/** The hop to the road is not counted, so a station far from any would look better than it is. */
const FARTHEST_HOP_MILES = 1;

function requireRoadNear(plan: Plan, position: LonLat): void {
  const miles = networkOf(plan).attach(position)?.hopMiles;
  if (miles === undefined) throw new InputError('The plan has no road that a station could stand on.');
  if (miles > FARTHEST_HOP_MILES) {
    throw new InputError(
      `That place is ${distanceWords(miles)} from the nearest road. Choose one nearer, or add a planned road first.`,
    );
  }
}

/** "N1", "N2": short enough for the map, and plainly no real company's number. */
function freeStationId({ stations }: Plan): string {
  const taken = new Set(stations.map(({ station }) => looseKey(station)));
  for (let n = 1; ; n++) if (!taken.has(`N${n}`)) return `N${n}`;
}

export function addStation(plan: Plan, { name, agency, position, functions, ...given }: NewStation): Change {
  if (functions.length === 0) throw new InputError('Give the new station at least one unit.');
  requireRoadNear(plan, position);
  const station = given.station.trim() || freeStationId(plan);
  const [lon, lat] = position.map(String);
  const edits = [...addRow(plan, 'stations', { station, name, agency, lon, lat }).edits];
  for (const fn of functions) edits.push(...addUnit(applyEdits(plan, edits), '', fn, station).edits);
  return { label: `add ${stationLabel(station)}`, edits };
}

/** Its units go with it. */
export function closeStation(plan: Plan, name: string): Change {
  const { id: station, row } = requireStation(plan, name);
  const indexes = [plan.stations.indexOf(row)];
  const units = plan.units.filter((unit) => unit.station === station).map(({ unit }) => unit);
  return {
    label: `close ${stationLabel(station)}`,
    edits: [{ kind: 'remove-rows', role: 'stations', indexes }, ...withdrawal(plan, units, station)],
  };
}

export function moveStation(plan: Plan, name: string, position: LonLat): Change {
  const { id: station, row } = requireStation(plan, name);
  const index = plan.stations.indexOf(row);
  requireRoadNear(plan, position);
  // Its address and driveway belong to the old site. Left in place, the access point would keep its miles unchanged.
  const oldSite = { address: '', community: '', access_lon: null, access_lat: null, entry_miles: null };
  const values = { lon: position[0], lat: position[1], ...oldSite };
  return { label: `move ${stationLabel(station)}`, edits: [{ kind: 'update-row', role: 'stations', index, values }] };
}

const closing = stage((plan: Plan, json: string): Plan => {
  const ids = new Set((JSON.parse(json) as string[]).map((name) => requireStation(plan, name).id));
  return [...ids].reduce((rest, id) => applyEdits(rest, closeStation(rest, id).edits), plan);
});

/** The same names give the very same plan, so what was worked out for it is kept. */
export const withStationsClosed = (plan: Plan, names: readonly string[]): Plan => closing(plan, JSON.stringify(names));

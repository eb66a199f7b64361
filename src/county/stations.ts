import type { LonLat } from '../geo/types';
import { InputError } from '../plan/errors';
import { compareIds, looseKey } from '../plan/ids';
import { positionOf } from '../plan/position';
import { isInService, statusText } from '../plan/service';
import { stationLabel } from '../plan/station-names';
import type { Plan, Station } from '../plan/types';
import { listed } from '../plan/words';
import type { Attachment, Origin } from '../routing/types';
import { networkOf } from './network';
import { planStage } from './plan-stage';

export interface PlacedStation {
  id: string;
  /** Its place in natural order, which is also its index in `Stations.all`. */
  key: number;
  name: string;
  /** A station with no agency is its own. */
  agency: string;
  position: LonLat | null;
  /** Null when it has no place on the map, and so no route anywhere. */
  attachment: Attachment | null;
  row: Station;
}

export interface Stations {
  /** Those in service. The others take no part in any result. */
  all: PlacedStation[];
  byId: Map<string, PlacedStation>;
  /** In the order of `all`. */
  origins: (Origin | null)[];
}

export const stationsOf = planStage((plan): Stations => {
  const network = networkOf(plan);
  const all = plan.stations
    .filter(isInService)
    .toSorted((a, b) => compareIds(a.station, b.station))
    .map((row, key): PlacedStation => {
      const position = positionOf(row.lon, row.lat);
      const access = positionOf(row.access_lon, row.access_lat) ?? position;
      const name = row.name || stationLabel(row.station);
      const attachment = access && network.attach(access);
      return { id: row.station, key, name, agency: row.agency || row.station, position, attachment, row };
    });
  return {
    all,
    byId: new Map(all.map((station) => [station.id, station])),
    origins: all.map(
      ({ attachment, row }) =>
        attachment && { edge: attachment.edge, alongMiles: attachment.alongMiles, startMiles: row.entry_miles ?? 0 },
    ),
  };
});

/** The station that a user named, by its id or else by its name. */
export function requireStation(plan: Plan, name: string): PlacedStation {
  const { all, byId } = stationsOf(plan);
  const named = (key: 'id' | 'name'): PlacedStation[] => all.filter((one) => looseKey(one[key]) === looseKey(name));
  const alike = named('id').length > 0 ? named('id') : named('name');
  const station = byId.get(name) ?? (alike.length === 1 ? alike[0] : null);
  if (station) return station;
  const idle = plan.stations.find(
    (row) => !isInService(row) && [row.station, row.name].some((one) => looseKey(one) === looseKey(name)),
  );
  if (idle)
    throw new InputError(
      `${idle.name || stationLabel(idle.station)} is ${statusText(idle)}. Put it in service first, under Data, Stations.`,
    );
  const cause =
    alike.length > 1
      ? `"${name}" is ambiguous. It is the name of stations`
      : `There is no station "${name}". The plan has`;
  const ids = (alike.length > 1 ? alike : all).map(({ id }) => id);
  throw new InputError(`${cause} ${listed(ids, 6) || 'none'}.`);
}

import { looseKey } from '../../plan/ids';
import { isInService } from '../../plan/service';
import type { Station } from '../../plan/types';
import type { Conversion } from '../conversion';
import type { Surroundings } from '../layer-types';
import type { Placer } from '../place/placer';
import type { SiteKind } from '../values/site-kinds';
import { calledOf, readSiteKinds } from './site-kinds';
import { askIfCrowded, askOfDepartment, askOfRepeats, assumeEntryMiles, cutToCounty } from './station-questions';
import { statusOf } from './status';

type Stations = Conversion<'stations'>;

function stationOf(row: Stations, placer: Placer, kind: SiteKind | null): Omit<Station, 'station'> | null {
  const position = placer.point(row);
  const access = placer.pair(row, ['access_lon', 'access_lat']);
  const miles = row.amount('entry_miles', 'the miles to the entry point');
  const day = row.amount('turnout_day', 'the day turnout');
  const night = row.amount('turnout_night', 'the night turnout');
  const [crewDay, crewNight] = [row.amount('crew_day', 'the day crew'), row.amount('crew_night', 'the night crew')];
  if (crewDay === undefined || crewNight === undefined) return null;
  if (position === undefined || access === undefined) return null;
  if (miles === undefined || day === undefined || night === undefined) return null;
  return {
    name: row.text('name'),
    agency: row.id('agency'),
    lon: position?.[0] ?? null,
    lat: position?.[1] ?? null,
    address: row.text('address'),
    community: row.text('community'),
    access_lon: access?.[0] ?? null,
    access_lat: access?.[1] ?? null,
    entry_miles: miles,
    turnout_day: day,
    turnout_night: night,
    crew_day: crewDay,
    crew_night: crewNight,
    status: statusOf(row, calledOf(row), row.text('kind'), kind),
  };
}

export function convertStations(row: Stations, placer: Placer, around: Surroundings): void {
  const kindOf = readSiteKinds(row);
  const isStatewide = cutToCounty(row, placer, around);
  const byId = new Map<string, Station>();
  const again = new Map<number, string>();
  // Namesakes are common, where two stations with one number are a slip.
  const isNamed =
    row.columns('station')[0] === row.columns('name')[0] ||
    row.sample('station').some((id) => /\p{L}{3,} \p{L}/u.test(id)) ||
    row.columns('station').length > 1;
  row.each(() => {
    const station = stationOf(row, placer, kindOf());
    if (!station) return;
    const given = row.id('station');
    // A map layer's unnamed point is still a station, where a list's blank id is a slip.
    const id = given || station.name || (row.layer.shape ? `Unnamed ${row.rowNumber}` : '');
    if (!id) return row.reject('station', 'the station has no number or name');
    if (!given) row.note('assumed', 'Stations with no number go by their name, or their place in the file.', id);

    const twin = byId.get(looseKey(id));
    if (twin && twin.lon === station.lon && twin.lat === station.lat && twin.address === station.address) {
      return row.note('skipped', 'Stations listed again at the same place were skipped.', id);
    }
    if (twin && given && !isNamed && isInService(twin) && isInService(station)) again.set(row.rowNumber, id);
    let unique = id;
    for (let copy = 2; byId.has(looseKey(unique)); copy++) unique = `${id} (${copy})`;
    if (twin) row.note('repaired', 'Stations that share a name were numbered to tell them apart.', unique);
    const kept = row.keep({ ...station, station: unique });
    byId.set(looseKey(unique), kept);
    if (isStatewide) assumeEntryMiles(row, kept, around);
  });
  askOfRepeats(row, again);
  askIfCrowded(row);
  askOfDepartment(row, around);
}

import Flatbush from 'flatbush';
import { newRow } from '../../../src/plan/schema';
import type { Agency, Station } from '../../../src/plan/types';
import type { District } from '../boxes/districts';
import type { Land } from '../ground/land';
import { ahead, distance, type Point } from '../ground/plane';
import type { Town } from '../ground/towns';
import { best, times } from '../lists';
import type { PlaceNames } from '../place-names';
import { driveOut } from '../roads/drive';
import type { House } from './addresses';

/** A station with its setting, which decides what it runs. */
export interface Company {
  station: Station;
  agency: Agency;
  setting: 'city' | 'borough' | 'suburb' | 'country';
  house: House;
}

export interface Companies {
  all: Company[];
  /** The nearest company by road, by node. */
  nearest: Company[];
}

const CITY_STATIONS = 5;
const AGENCY_ENDINGS = [
  'Fire Company',
  'Volunteer Fire Company',
  'Fire Company No. 1',
  'Fire Department',
  'Fire & Rescue',
];

/** Stations go to the cities, the boroughs and the villages, and the rest wherever houses are farthest from one. */
export function foundCompanies(
  land: Land,
  towns: readonly Town[],
  houses: readonly House[],
  count: number,
  names: PlaceNames,
): Companies {
  const { random, map } = land;
  const lots = houses.filter(({ segment }) => ['major', 'minor'].includes(segment.street.class));
  const index = new Flatbush(lots.length);
  for (const { at } of lots) index.add(...at, ...at);
  index.finish();
  const sites: Omit<Company, 'station' | 'agency'>[] = [];
  const places: string[] = [];
  const taken = new Set<District>();
  const miles = new Float64Array(map.nodes.length).fill(Infinity);
  const nearest: number[] = Array(map.nodes.length).fill(0);
  const build = (house: House | undefined, setting: Company['setting'], place: string): void => {
    if (!house || sites.length >= count) return;
    driveOut(map, house.segment.nodes[0], (node, driven) => {
      if (driven >= miles[node.id]) return false;
      miles[node.id] = driven;
      nearest[node.id] = sites.length;
      return true;
    });
    taken.add(house.district);
    sites.push({ house, setting });
    places.push(place);
  };
  const lotNear = (at: Point, town: Town | null): House | undefined =>
    index
      .neighbors(...at, 1, 1.5, (i) => lots[i].district.town === town && !taken.has(lots[i].district))
      .map((i) => lots[i])[0];
  for (const town of towns) {
    const spots = times(town.kind === 'city' ? CITY_STATIONS : 1, (i) =>
      i === 0 ? town.at : ahead(town.at, town.heading + 1.1 * (i - 2.5), town.radius * 0.8),
    );
    // Villages leave a fifth of the stations for the suburbs and the far corners.
    if (town.kind === 'village' && sites.length >= count * 0.78) break;
    for (const at of spots) {
      if (town.kind === 'village') build(lotNear(at, null), 'country', town.name);
      else build(lotNear(at, town), town.kind, town.name);
    }
  }
  const cities = towns.filter((town) => town.kind === 'city');
  const nearCity = ({ at }: House): boolean => cities.some((city) => distance(city.at, at) < 4.5);
  const nearBorder = ({ at }: House): boolean =>
    map.nearestOf(at, 0.9, (edge) => edge.street.kind === 'border') !== null;
  while (sites.length < count) {
    const free = times(150, () => random.pick(lots)).filter(({ district }) => !district.town && !taken.has(district));
    const need = (house: House): number =>
      Math.min(...house.segment.nodes.map((node) => miles[node.id])) * (nearCity(house) ? 1.5 : 1);
    const hasRoom = (house: House): boolean =>
      !nearBorder(house) && sites.every((site) => distance(site.house.at, house.at) > (nearCity(house) ? 1.6 : 2.3));
    const house = free.sort((a, b) => need(b) - need(a)).find(hasRoom) ?? best(free, need);
    const township = house.district.community;
    build(house, nearCity(house) ? 'suburb' : 'country', places.includes(township) ? names.town() : township);
  }
  const all = numberCompanies(land, sites, places);
  return { all, nearest: nearest.map((site) => all[site]) };
}

/** City stations take the first numbers, and volunteer companies follow from 11 or more, west to east. */
function numberCompanies({ random }: Land, sites: Omit<Company, 'station' | 'agency'>[], places: string[]): Company[] {
  const volunteers = sites.filter((site) => site.setting !== 'city').sort((a, b) => a.house.at[0] - b.house.at[0]);
  const firstVolunteer = 10 * Math.ceil((sites.length - volunteers.length) / 10) + 11;
  const cityAgencies = new Map<string, Agency>();
  let cityStations = 0;
  return sites.map((site, i) => {
    const { setting, house } = site;
    const city = setting === 'city';
    const id = String(city ? ++cityStations : firstVolunteer + volunteers.indexOf(site));
    const name = `${places[i]} ${city ? 'Bureau of Fire' : random.pick(AGENCY_ENDINGS)}`;
    const agency = (city && cityAgencies.get(name)) || newRow('agencies', { agency: id, name });
    if (city) cityAgencies.set(name, agency);
    const volunteerTurnout = random.pick(setting === 'country' ? [4, 4.5, 5, 6] : [2.5, 3, 3.5, 4]);
    const dayCrew = setting === 'suburb' || (setting === 'borough' && random.chance(0.3));
    const { number, street, community, lon, lat } = house.address;
    const station = newRow('stations', {
      station: id,
      name: city ? `${places[i]} Station ${id}` : places[i],
      agency: agency.agency,
      lon,
      lat,
      address: `${number} ${street}`,
      community,
      turnout_day: city ? 1.3 : dayCrew ? 1.5 : volunteerTurnout,
      turnout_night: city ? 1.6 : volunteerTurnout + random.pick([-0.5, 0, 0.5]),
      // Volunteers are at work by day, and at home by night.
      crew_day: city ? 7 : dayCrew ? 5 : 4,
      crew_night: city ? 7 : setting === 'country' ? 6 : 8,
    });
    return { ...site, station, agency };
  });
}

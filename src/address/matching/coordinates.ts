import type { LonLat } from '../../geo/types';
import { isStreet } from '../../plan/road-status';
import type { AddressIndex } from '../address-index';
import { crossStreets } from '../network/cross-streets';
import { lineIndexOf } from '../../geo/line-index';
import { formatCoordinates, parseCoordinates } from '../text/coordinates';
import type { AddressMatch, Place } from '../types';
import { found, newPlace, notFound } from './outcome';

/** Farther than this from a road, its name and community say nothing of the spot. */
const BESIDE_MILES = 0.25;
/** Farther than this from every road, coordinates are taken to be mistyped. */
const IN_COUNTY_MILES = 50;

/** A spot on the map, described by the road that it is beside. */
export function placeAt(index: AddressIndex, position: LonLat): Place {
  const { roads } = index.tables;
  const query = formatCoordinates(position);
  const hit = lineIndexOf(roads).nearest(position, (road) => isStreet(roads[road]), BESIDE_MILES);
  if (!hit) return newPlace({ label: query, method: 'coordinates', position });
  const { name, left_community, right_community } = roads[hit.index];
  return newPlace({
    label: name ? `${query} (near ${name})` : query,
    query,
    method: 'coordinates',
    position,
    community: hit.side === 'left' ? left_community : right_community,
    street: name,
    crossStreets: crossStreets(index, hit.index, position),
    road: hit.index,
  });
}

export function matchCoordinates(index: AddressIndex, text: string): AddressMatch | null {
  const typed = parseCoordinates(text);
  if (!typed) return null;
  const [lon, lat] = typed;
  const readings: [LonLat, assumed: string[]][] = [
    [typed, []],
    [[lat, lon], ['The longitude is assumed to come first.']],
    [[-lon, lat], ['The longitude is assumed to be west, though it has no minus sign.']],
  ];
  const isInCounty = (position: LonLat): boolean =>
    Math.abs(position[0]) <= 180 &&
    Math.abs(position[1]) < 89 &&
    lineIndexOf(index.tables.roads).nearest(position, undefined, IN_COUNTY_MILES) !== null;
  const reading = readings.find(([position]) => isInCounty(position));
  return reading
    ? found([placeAt(index, reading[0])], reading[1])
    : notFound(
        `${formatCoordinates(typed)} is over ${IN_COUNTY_MILES} miles from every road. Give latitude, longitude.`,
      );
}

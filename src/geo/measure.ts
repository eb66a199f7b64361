import type { Bounds, Line, LonLat } from './types';

export const FEET_PER_MILE = 5280;

const EQUATOR_RADIUS_MILES = 6378137 / 1609.344;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
const RADIANS = Math.PI / 180;

/** Miles in one degree of longitude and of latitude on the WGS84 ellipsoid, at this latitude. */
export function milesPerDegree(lat: number): [east: number, north: number] {
  const cos = Math.cos(lat * RADIANS);
  const w2 = 1 / (1 - ECCENTRICITY_SQUARED * (1 - cos * cos));
  const primeVertical = RADIANS * EQUATOR_RADIUS_MILES * Math.sqrt(w2);
  return [primeVertical * cos, primeVertical * w2 * (1 - ECCENTRICITY_SQUARED)];
}

/**
 * Distance on the ellipsoid, from its curvature midway between the points. Exact to a foot over 20 miles, where turf's
 * sphere is off by up to 0.5%.
 */
export function milesBetween(a: LonLat, b: LonLat): number {
  const [east, north] = milesPerDegree((a[1] + b[1]) / 2);
  const dx = (b[0] - a[0]) * east;
  const dy = (b[1] - a[1]) * north;
  return Math.sqrt(dx * dx + dy * dy);
}

export function lineMiles(line: Line): number {
  let miles = 0;
  for (let i = 1; i < line.length; i++) miles += milesBetween(line[i - 1], line[i]);
  return miles;
}

/** Null when there are no points. */
export function boundsOf(points: Iterable<LonLat>): Bounds | null {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    const lon = point[0];
    const lat = point[1];
    if (lon < bounds[0]) bounds[0] = lon;
    if (lat < bounds[1]) bounds[1] = lat;
    if (lon > bounds[2]) bounds[2] = lon;
    if (lat > bounds[3]) bounds[3] = lat;
  }
  return bounds[0] === Infinity ? null : bounds;
}

export function padBounds([west, south, east, north]: Bounds, miles: number): Bounds {
  const [milesEast, milesNorth] = milesPerDegree(Math.max(Math.abs(south), Math.abs(north)));
  return [west - miles / milesEast, south - miles / milesNorth, east + miles / milesEast, north + miles / milesNorth];
}

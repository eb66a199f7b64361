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
export function boundsOf(points: readonly LonLat[]): Bounds | null {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const lon = points[i][0];
    const lat = points[i][1];
    if (lon < west) west = lon;
    if (lat < south) south = lat;
    if (lon > east) east = lon;
    if (lat > north) north = lat;
  }
  return west === Infinity ? null : [west, south, east, north];
}

export function padBounds([west, south, east, north]: Bounds, miles: number): Bounds {
  const [milesEast, milesNorth] = milesPerDegree(Math.max(Math.abs(south), Math.abs(north)));
  return [west - miles / milesEast, south - miles / milesNorth, east + miles / milesEast, north + miles / milesNorth];
}

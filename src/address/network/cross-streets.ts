import { nearestOnLine } from '../../geo/line';
import { FEET_PER_MILE, lineMiles } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { isStreet } from '../../plan/road-status';
import type { Road } from '../../plan/types';
import type { AddressIndex } from '../address-index';
import { streetKey } from '../names/street';
import { junctionsOf } from './junctions';

/** Side streets this close together along the road are one junction. */
const ONE_JUNCTION_MILES = 10 / FEET_PER_MILE;
const MOST_SEGMENTS = 200;

/** Nobody finds a house by a ramp or a footpath, though on a freeway a named ramp is the landmark. */
const isLandmark = (other: Road, from: Road): boolean =>
  isStreet(other) && (other.class !== 'ramp' || from.class === 'freeway') && streetKey(other.name) !== '';

/** The names at the first junction with another street, going one way along this street. */
function walk(index: AddressIndex, start: number, startMiles: number, startsForward: boolean): string[] {
  const { roads } = index.tables;
  const key = streetKey(roads[start].name);
  const seen = new Set([start]);
  let [road, fromMiles, forward] = [start, startMiles, startsForward];
  while (seen.size <= MOST_SEGMENTS) {
    const all = junctionsOf(index, road);
    const ahead = forward
      ? all.filter((j) => j.alongMiles >= fromMiles)
      : all.filter((j) => j.alongMiles <= fromMiles).reverse();
    const crossing = ahead.filter(
      ({ other }) => streetKey(roads[other].name) !== key && isLandmark(roads[other], roads[start]),
    );
    if (crossing.length > 0) {
      const first = crossing.filter((j) => Math.abs(j.alongMiles - crossing[0].alongMiles) <= ONE_JUNCTION_MILES);
      return first.map(({ other }) => roads[other].name).sort();
    }
    const next = ahead.findLast(({ other }) => !seen.has(other) && streetKey(roads[other].name) === key);
    if (!next) break;
    [road, fromMiles] = [next.other, next.otherAlongMiles];
    forward = fromMiles < lineMiles(roads[road].line) / 2;
    seen.add(road);
  }
  return [];
}

/** The nearest other streets on either hand of a spot beside this road, those toward the line's start first. */
export function crossStreets(index: AddressIndex, road: number, position: LonLat): string[] {
  const { line } = index.tables.roads[road];
  const miles = lineMiles(line);
  // A house at the very end of its block still lies within that block.
  const margin = Math.min(ONE_JUNCTION_MILES, miles / 2);
  const along = Math.max(margin, Math.min(miles - margin, nearestOnLine(line, position).alongMiles));
  const names = [...walk(index, road, along, false), ...walk(index, road, along, true)];
  return [...new Map(names.map((name) => [streetKey(name), name])).values()];
}

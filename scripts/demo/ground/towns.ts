import { best, times } from '../lists';
import type { PlaceNames } from '../place-names';
import { scatter, type Land } from './land';
import { ahead, distance, headingOf, QUARTER_TURN, type Pose } from './plane';

/** A city or borough governs itself. A village is part of its township. */
export interface Town extends Pose {
  kind: 'city' | 'borough' | 'village';
  name: string;
  /** Miles from its square to the edge of its grid. */
  radius: number;
}

const BOROUGHS_PER_CITY = 14;

/** Each city stands on a river's east bank, upstream of a freeway bridge, with a borough across the water. */
export function foundCities(land: Land, count: number, names: PlaceNames): Town[] {
  const sites = land.rivers.flatMap((river) =>
    land.freeways.map((freeway) => {
      const indexes = times(river.length, (i) => i);
      const bridge = best(indexes, (i) => -Math.min(...freeway.map((point) => distance(point, river[i]))));
      return { river, index: bridge - 22 };
    }),
  );
  const inland = sites.filter(({ river, index }) => index > 25 && index < river.length - 40);
  return inland.slice(0, count).flatMap(({ river, index }): Town[] => {
    const heading = headingOf(river[index - 6], river[index + 6]) + QUARTER_TURN;
    const name = names.town();
    return [
      { kind: 'city', name, at: ahead(river[index], heading, 0.85), heading, radius: 1.12 },
      { kind: 'borough', name: `West ${name}`, at: ahead(river[index], heading, -0.65), heading, radius: 0.42 },
    ];
  });
}

export function foundBoroughs(land: Land, cities: readonly Town[], scale: number, names: PlaceNames): Town[] {
  const { random, map, creeks } = land;
  const towns = [...cities];
  for (const at of scatter(land, 0.8)) {
    if (towns.length >= scale * (BOROUGHS_PER_CITY + 1)) break;
    if (towns.some((town) => distance(town.at, at) < 4.1) || map.nearest(at, 0.6) || creeks.nearest(at, 0.4)) continue;
    if (map.nearestOf(at, 1.4, (edge) => edge.street.kind === 'border')) continue;
    const radius = 0.35 + 0.27 * random.between(0, 1) ** 2;
    towns.push({ kind: 'borough', name: names.town(), at, heading: random.between(-0.75, 0.75), radius });
  }
  return towns;
}

import { lineFeature } from '../../geo/features';
import type { Line } from '../../geo/types';
import type { Shape } from './shape-layers';

export interface StationRoute {
  station: string;
  route: Line | null;
  colour: string;
  /** Drawn thin and pale, as a station far down a card is. */
  faint?: boolean;
}

/** One line for each station, with the earlier drawn over the later. Each lights up with its station. */
export function routeShapes(routes: readonly StationRoute[]): Shape[] {
  return routes
    .filter((one, i) => routes.findIndex((other) => other.station === one.station) === i)
    .flatMap(({ station, route, colour, faint }) =>
      route
        ? lineFeature(route, {
            colour,
            key: `station:${station}`,
            cased: true,
            width: faint ? 1.5 : 3.5,
            opacity: faint ? 0.45 : 1,
          })
        : [],
    )
    .reverse();
}

import Flatbush from 'flatbush';
import polylabel from 'polylabel';
import { boundsOf, milesPerDegree } from './measure';
import { isPassed, ringHolds, signedRingArea } from './ring';
import type { Area, Bounds, Line, LonLat } from './types';

type Probe = (point: LonLat) => boolean;

const MOST_BANDS = 256;

/** As `ringHolds`, trying only the edges in the point's own band of latitude. */
function bandedRing(ring: Line): Probe {
  const [, south, , north] = boundsOf(ring) ?? [0, 0, 0, 0];
  const count = Math.min(MOST_BANDS, ring.length >> 1);
  const bandOf = (lat: number): number => Math.floor((count * (lat - south)) / (north - south || 1));
  const bands = Array.from({ length: count + 1 }, (): number[] => []);
  for (let i = 1; i < ring.length; i++) {
    const [from, to] = [bandOf(ring[i - 1][1]), bandOf(ring[i][1])];
    for (let band = Math.min(from, to); band <= Math.max(from, to); band++) bands[band].push(i);
  }
  return (point) => {
    if (!(point[1] >= south && point[1] <= north)) return false;
    let inside = false;
    for (const i of bands[bandOf(point[1])]) if (isPassed(ring[i - 1], ring[i], point[0], point[1])) inside = !inside;
    return inside;
  };
}

/** Sorting the edges into bands costs about as much as this many walks around them. */
const MOST_WALKS = 20;

/** As `areaHolds`, for an area that may be asked about many points. */
function areaProbe(area: Area): Probe {
  let walks = 0;
  let banded: Probe[][] | undefined;
  return (point) => {
    if (walks++ < MOST_WALKS) return areaHolds(area, point);
    banded ??= area.map((rings) => rings.map(bandedRing));
    return banded.some((rings) => rings.every((holds, i) => holds(point) === (i === 0)));
  };
}

export function areaHolds(area: Area, point: LonLat): boolean {
  return area.some((rings) => rings.every((ring, i) => ringHolds(ring, point) === (i === 0)));
}

export function areaBounds(area: Area): Bounds {
  return boundsOf(area.length === 1 ? area[0][0] : area.flatMap((rings) => rings[0])) ?? [0, 0, 0, 0];
}

/** The middle of the largest circle that fits in the area. */
function innermostPoint(area: Area): LonLat {
  const [, south, , north] = areaBounds(area);
  const [east, up] = milesPerDegree((south + north) / 2);
  const best = area
    .map((rings) => rings.map((ring) => ring.map(([lon, lat]): LonLat => [lon * east, lat * up])))
    .map((rings) => polylabel(rings, 0.005))
    .reduce((a, b) => (b.distance > a.distance ? b : a));
  return [best[0] / east, best[1] / up];
}

/** The centre of mass. Turf's takes the convex hull of an area with holes or several parts. */
function centroidOf(area: Area): LonLat {
  const [x0, y0] = area[0][0][0];
  let [mass, x, y] = [0, 0, 0];
  for (const rings of area) {
    rings.forEach((ring, index) => {
      const sign = Math.sign(signedRingArea(ring)) * (index === 0 ? 1 : -1);
      for (let i = 1; i < ring.length; i++) {
        const [ax, ay, bx, by] = [ring[i - 1][0] - x0, ring[i - 1][1] - y0, ring[i][0] - x0, ring[i][1] - y0];
        const cross = sign * (ax * by - bx * ay);
        mass += cross;
        x += (ax + bx) * cross;
        y += (ay + by) * cross;
      }
    });
  }
  return mass === 0 ? [x0, y0] : [x0 + x / (3 * mass), y0 + y / (3 * mass)];
}

/** The centroid, or a point well inside when the centroid is outside. */
export function centreOf(area: Area): LonLat {
  const centroid = centroidOf(area);
  return areaHolds(area, centroid) ? centroid : innermostPoint(area);
}

/** Finds the areas that hold a point. */
export class AreaIndex {
  readonly #probes: Probe[];
  readonly #tree: Flatbush | null;

  /** `boundsOfArea` is for a caller that has a quicker way to them. */
  constructor(areas: readonly Area[], boundsOfArea = areaBounds) {
    this.#probes = areas.map(areaProbe);
    this.#tree = areas.length > 0 ? new Flatbush(areas.length) : null;
    for (const area of areas) this.#tree?.add(...boundsOfArea(area));
    this.#tree?.finish();
  }

  /** The areas whose bounding boxes meet these bounds, in their given order. */
  touching(bounds: Bounds): number[] {
    return (this.#tree?.search(...bounds) ?? []).sort((a, b) => a - b);
  }

  holding(point: LonLat): number[] {
    const found = this.#tree?.search(point[0], point[1], point[0], point[1], (index) => this.#probes[index](point));
    return found && found.length > 1 ? found.sort((a, b) => a - b) : (found ?? []);
  }
}

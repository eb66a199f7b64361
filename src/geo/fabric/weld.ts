import Flatbush from 'flatbush';
import { milesBetween, milesPerDegree, padBounds } from '../measure';
import type { Line, LonLat } from '../types';

export const segmentsOf = (line: Line): Line[] => line.slice(1).map((end, i) => [line[i], end]);

export const isSamePoint = (a: LonLat, b: LonLat): boolean => a[0] === b[0] && a[1] === b[1];

const withoutRepeats = (line: Line): Line => line.filter((point, i) => i === 0 || !isSamePoint(point, line[i - 1]));

/** Gives the first object seen for each position, so that vertices can be compared and looked up by identity. */
export function vertexTable(): (point: LonLat) => LonLat {
  const byLon = new Map<number, LonLat[]>();
  return (point) => {
    const column = byLon.get(point[0]);
    const known = column?.find((other) => other[1] === point[1]);
    if (!known && !column?.push(point)) byLon.set(point[0], [point]);
    return known ?? point;
  };
}

/** Points that lines are pulled onto. */
export class Pins {
  readonly #points: readonly LonLat[];
  readonly #tree: Flatbush | null;

  constructor(points: readonly LonLat[]) {
    this.#points = points;
    this.#tree = points.length > 0 ? new Flatbush(points.length) : null;
    for (const [lon, lat] of points) this.#tree?.add(lon, lat, lon, lat);
    this.#tree?.finish();
  }

  /** Nearest first. */
  within(point: LonLat, miles: number): LonLat[] {
    return this.#near(point, point, miles)
      .filter((pin) => milesBetween(pin, point) <= miles)
      .sort((a, b) => milesBetween(a, point) - milesBetween(b, point));
  }

  /** The line, bent to pass through every pin that is within so many miles of it. */
  thread(line: Line, miles: number): Line {
    const threaded = line.slice(0, 1);
    for (let i = 1; i < line.length; i++) {
      const [a, b] = [line[i - 1], line[i]];
      const [east, north] = milesPerDegree(a[1]);
      const [dx, dy] = [(b[0] - a[0]) * east, (b[1] - a[1]) * north];
      const length = Math.hypot(dx, dy);
      const beside: [along: number, pin: LonLat][] = [];
      for (const pin of this.#near(a, b, miles)) {
        const [x, y] = [(pin[0] - a[0]) * east, (pin[1] - a[1]) * north];
        const along = (x * dx + y * dy) / length;
        if (along > 0 && along < length && Math.abs(x * dy - y * dx) <= miles * length) beside.push([along, pin]);
      }
      for (const [, pin] of beside.sort((p, q) => p[0] - q[0])) threaded.push(pin);
      threaded.push(b);
    }
    return withoutRepeats(threaded);
  }

  #near(a: LonLat, b: LonLat, miles: number): LonLat[] {
    const [west, east] = a[0] < b[0] ? [a[0], b[0]] : [b[0], a[0]];
    const [south, north] = a[1] < b[1] ? [a[1], b[1]] : [b[1], a[1]];
    return (this.#tree?.search(...padBounds([west, south, east, north], miles)) ?? []).map((i) => this.#points[i]);
  }
}

/** Makes lines that nearly meet share their vertices. The earlier line's vertex is the one that stays. */
export function weld(lines: readonly Line[], miles: number): Line[] {
  const vertex = vertexTable();
  const shared = lines.map((line) => line.map(vertex));
  const points = [...new Set(shared.flat())];
  const all = new Pins(points);
  const keeperOf = new Map<LonLat, LonLat>();
  for (const point of points) {
    if (keeperOf.has(point)) continue;
    for (const near of all.within(point, miles)) if (!keeperOf.has(near)) keeperOf.set(near, point);
  }
  const kept = points.filter((point) => keeperOf.get(point) === point);
  const keepers = kept.length < points.length ? new Pins(kept) : all;
  return shared.map((line) =>
    keepers.thread(
      line.map((point) => keeperOf.get(point) ?? point),
      miles,
    ),
  );
}

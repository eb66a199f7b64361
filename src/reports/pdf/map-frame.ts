import { milesPerDegree } from '../../geo/measure';
import type { Bounds, Line, LonLat } from '../../geo/types';

export type XY = [x: number, y: number];

const LEAST_MILES = 0.3;
const PADDING = 1.12;
/** In points. Vertices closer than this cannot be told apart on paper. */
const FINEST = 0.4;

/** Fits some bounds into a rectangle on the page, north up. */
export class MapFrame {
  readonly width: number;
  readonly height: number;
  readonly pointsPerMile: number;
  /** All that the rectangle shows. */
  readonly bounds: Bounds;

  constructor([west, south, east, north]: Bounds, width: number, height: number) {
    const [lon, lat] = [(west + east) / 2, (south + north) / 2];
    const [across, up] = milesPerDegree(lat);
    const fit = (points: number, miles: number): number => points / Math.max(LEAST_MILES, miles * PADDING);
    this.width = width;
    this.height = height;
    this.pointsPerMile = Math.min(fit(width, (east - west) * across), fit(height, (north - south) * up));
    const [halfLon, halfLat] = [width / 2 / this.pointsPerMile / across, height / 2 / this.pointsPerMile / up];
    this.bounds = [lon - halfLon, lat - halfLat, lon + halfLon, lat + halfLat];
  }

  place([lon, lat]: LonLat): XY {
    const [west, south, east, north] = this.bounds;
    return [(this.width * (lon - west)) / (east - west), (this.height * (north - lat)) / (north - south)];
  }

  shows([x, y]: XY): boolean {
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  /** SVG path data for some lines or rings. */
  path(lines: readonly Line[]): string {
    const thinned = (line: Line): XY[] => {
      let last: XY = [Infinity, Infinity];
      return line
        .map((position) => this.place(position))
        .filter((point, i) => {
          const kept = i === line.length - 1 || Math.hypot(point[0] - last[0], point[1] - last[1]) >= FINEST;
          if (kept) last = point;
          return kept;
        });
    };
    return lines
      .map(
        (line) =>
          `M${thinned(line)
            .map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`)
            .join('L')}`,
      )
      .join('');
  }
}

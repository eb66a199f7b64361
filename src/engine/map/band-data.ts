import { linesFeature } from '../../geo/features';
import { boundsOf } from '../../geo/measure';
import type { Bounds, Line } from '../../geo/types';
import { mapData, partsOf, type MapData } from './map-data';

/** The map's work goes by features more than by lines. */
const LINES_PER_FEATURE = 50;

export type BandData = MapData & { bounds: Bounds | null };

/** Each feature has its `band`, the worst last so that they are drawn on top. */
export function bandData(bands: Line[][]): BandData {
  const features = bands.flatMap((lines, band) =>
    partsOf(lines, LINES_PER_FEATURE).map((part) => linesFeature(part, { band })),
  );
  return { ...mapData(features), bounds: boundsOf(bands.flat(2)) };
}

import { planStage } from '../../county/plan-stage';
import { lineIndexOf } from '../../geo/line-index';
import { milesPerDegree } from '../../geo/measure';
import type { LonLat } from '../../geo/types';

const CELLS_ACROSS = 48;
const LEAST_MILES = 0.1;

interface Grid {
  cellMiles: number;
  /** By call: its cell, or -1 with no place, and its position. */
  cell: Int32Array;
  lon: Float64Array;
  lat: Float64Array;
  /** The middle of the cell that a position is in. */
  centreOf(position: LonLat): LonLat;
}

/** A map of every call is a blot, so calls are drawn by the cells of a grid. */
export const gridOf = planStage(({ roads, calls }): Grid => {
  const [west, south, east, north] = lineIndexOf(roads).bounds ?? [0, 0, 0, 0];
  const [across, up] = milesPerDegree(south);
  const longest = Math.max((east - west) * across, (north - south) * up);
  const cellMiles = Math.max(LEAST_MILES, Number((longest / CELLS_ACROSS).toPrecision(1)));
  const [width, height] = [cellMiles / across, cellMiles / up];
  const columnOf = (lon: number): number => Math.floor((lon - west) / width);
  const rowOf = (lat: number): number => Math.floor((lat - south) / height);

  const cells = new Map<number, number>();
  const [cell, lons, lats] = [
    new Int32Array(calls.length).fill(-1),
    new Float64Array(calls.length),
    new Float64Array(calls.length),
  ];
  calls.forEach(({ lon, lat }, call) => {
    if (lon === null || lat === null) return;
    const key = columnOf(lon) * 2 ** 20 + rowOf(lat);
    if (!cells.has(key)) cells.set(key, cells.size);
    [cell[call], lons[call], lats[call]] = [cells.get(key) ?? -1, lon, lat];
  });
  return {
    cellMiles,
    cell,
    lon: lons,
    lat: lats,
    centreOf: ([lon, lat]) => [west + (columnOf(lon) + 0.5) * width, south + (rowOf(lat) + 0.5) * height],
  };
});

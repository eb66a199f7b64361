import { planStage } from '../../county/plan-stage';
import { lineIndexOf } from '../../geo/line-index';
import { milesPerDegree } from '../../geo/measure';

const CELLS_ACROSS = 48;

/** A map of every call is a blot, and would show each patient's house. So calls are drawn by the cells of a grid. */
export const gridOf = planStage(
  (plan): { cellMiles: number; cell: Int32Array; lon: Float64Array; lat: Float64Array } => {
    const [west, south, east, north] = lineIndexOf(plan.roads).bounds ?? [0, 0, 0, 0];
    const [across, up] = milesPerDegree(south);
    const cellMiles = Math.max(
      0.1,
      Number((Math.max((east - west) * across, (north - south) * up) / CELLS_ACROSS).toPrecision(1)),
    );
    const cells = new Map<number, number>();
    const cell = Int32Array.from(plan.calls, ({ lon, lat }) => {
      if (lon === null || lat === null) return -1;
      const key =
        Math.floor(((lon - west) * across) / cellMiles) * 2 ** 20 + Math.floor(((lat - south) * up) / cellMiles);
      if (!cells.has(key)) cells.set(key, cells.size);
      return cells.get(key) ?? -1;
    });
    const [lon, lat] = (['lon', 'lat'] as const).map((axis) =>
      Float64Array.from(plan.calls, (call) => call[axis] ?? 0),
    );
    return { cellMiles, cell, lon, lat };
  },
);

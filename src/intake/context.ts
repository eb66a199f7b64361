import { positionsOf } from '../formats/geometry';
import type { AnyRow } from '../formats/plan-file/cells';
import { geometryOfRow } from '../formats/plan-file/output';
import type { Plan } from '../plan/types';
import { spread } from './columns/profile';
import { extentOf } from './place/extent';
import type { IntakeContext } from './types';

const SAMPLE_SIZE = 1000;
const ROAD_SAMPLE_SIZE = 5000;

export function intakeContext(plan: Plan): IntakeContext {
  const tables: (readonly AnyRow[])[] = [plan.roads, plan.boxes, plan.addresses, plan.stations];
  const placed = spread(tables.find((rows) => rows.length) ?? [], SAMPLE_SIZE);
  return {
    sources: plan.sources,
    bounds: extentOf(placed.flatMap((row) => positionsOf(geometryOfRow(row)))),
    roads: spread(plan.roads, ROAD_SAMPLE_SIZE),
    ids: {
      stations: plan.stations.map(({ station }) => station),
      boxes: [...new Set([...plan.boxes, ...plan['special-boxes']].map(({ box }) => box))],
    },
  };
}

import { areaBounds, AreaIndex } from '../../geo/area';
import { SLIVER_MILES } from '../../geo/fabric/size';
import { segmentsOf } from '../../geo/fabric/weld';
import { pointAlong } from '../../geo/line';
import { lineMiles } from '../../geo/measure';
import type { Area, LonLat } from '../../geo/types';
import type { Plan } from '../types';

const STEP_MILES = 0.05;
const MOST_STEPS = 50;

/** On both hands of an outline, and too far from it to be in a sliver. Any overlap is bounded by some outline. */
function pointsBeside(area: Area): LonLat[] {
  return area
    .flat()
    .flatMap(segmentsOf)
    .flatMap((edge) => {
      const miles = lineMiles(edge);
      const count = Math.min(MOST_STEPS, Math.ceil(miles / STEP_MILES));
      return Array.from({ length: count }, (_, i) => ((i + 0.5) * miles) / count).flatMap((along) =>
        [1, -1].map((side) => pointAlong(edge, along, side * SLIVER_MILES)),
      );
    });
}

function boxFinder({ boxes }: Plan): { index: AreaIndex; at(point: LonLat): string[] } {
  const index = new AreaIndex(boxes.map((row) => row.area));
  return { index, at: (point) => [...new Set(index.holding(point).map((row) => boxes[row].box))] };
}

/** A proposal and a newer plan may each have put the same unboxed land in a box. They share no row to conflict over. */
export function newOverlaps(adopted: Plan, proposed: Plan): string[] {
  const known = new Set(adopted.boxes.map((row) => row.area));
  const redrawn = proposed.boxes.filter((row) => !known.has(row.area));
  if (redrawn.length === 0 || known.size === 0) return [];
  const [before, after] = [adopted, proposed].map(boxFinder);
  const ids = new Set(redrawn.map((row) => row.box));
  const near = new Set(redrawn.flatMap((row) => after.index.touching(areaBounds(row.area))));
  const warnings = [...near].flatMap((row) =>
    pointsBeside(proposed.boxes[row].area).flatMap((point) => {
      const [own, other] = after.at(point).sort((a, b) => Number(ids.has(b)) - Number(ids.has(a)));
      return other !== undefined && before.at(point).length < 2
        ? `With this proposal box ${own} overlaps box ${other}. Lasso that land into one of them.`
        : [];
    }),
  );
  return [...new Set(warnings)];
}

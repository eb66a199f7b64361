import { perObject } from '../cache/remember';
import { areaBounds, AreaIndex } from '../geo/area';
import type { LonLat } from '../geo/types';
import { groupBy } from '../plan/group';
import { compareIds } from '../plan/ids';
import type { Box, Plan } from '../plan/types';
import { boxesFromGuide, firstDueBoxes } from './derived-boxes';
import { planStage } from './plan-stage';

export interface AreaBoxes {
  /** Where the areas come from: the plan's polygons, else its guide, else the nearest station by road. */
  origin: 'polygons' | 'guide' | 'first-due';
  /** One for each id, in natural order. */
  all: Box[];
  /** More than one where boxes overlap. */
  at(position: LonLat): Box[];
}

export const DERIVED_BOXES = {
  polygons: '',
  guide: 'No box polygons are loaded, so box areas are drawn from the street address guide.',
  'first-due': "No boxes are loaded, so each station's nearest roads are assumed to be its first-due box.",
};

const merged = new WeakMap<Box, { rows: Box[]; box: Box }>();

/** The same rows give the very same box, so what was worked out for its area still holds. */
function mergeParts(rows: Box[]): Box {
  if (rows.length === 1) return rows[0];
  const last = merged.get(rows[0]);
  if (last?.rows.length === rows.length && last.rows.every((row, i) => row === rows[i])) return last.box;
  const box = { ...rows[0], area: rows.flatMap((row) => row.area) };
  merged.set(rows[0], { rows, box });
  return box;
}

function mergeRows(rows: readonly Box[]): Box[] {
  return [...groupBy(rows, (row) => row.box).values()].map(mergeParts).sort((a, b) => compareIds(a.box, b.box));
}

function choose(plan: Plan): [AreaBoxes['origin'], Box[]] {
  if (plan.boxes.length > 0) return ['polygons', mergeRows(plan.boxes)];
  const fromGuide = boxesFromGuide(plan);
  return fromGuide.length > 0 ? ['guide', fromGuide] : ['first-due', firstDueBoxes(plan)];
}

/** Kept by area, so that every border is not walked again after each edit. */
export const keptBounds = perObject(areaBounds);

export const areaBoxesOf = planStage((plan): AreaBoxes => {
  const [origin, all] = choose(plan);
  const index = new AreaIndex(
    all.map((box) => box.area),
    keptBounds,
  );
  const at = (position: LonLat): Box[] => index.holding(position).map((i) => all[i]);
  return { origin, all, at };
});

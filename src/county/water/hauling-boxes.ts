import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { spotsOf } from '../../routing/network';
import { boxesOf, type PlacedBox } from '../boxes';
import { placesOf } from '../demand/places';
import { planStage } from '../plan-stage';
import { hydrantedSpots } from './hydranted';

/** By box id, the share of its demand that is beyond the hydrants. A box with no demand goes by its measure point. */
const hauledShares = planStage((plan): Map<string, number> => {
  const [places, boxes] = [placesOf(plan), boxesOf(plan).all];
  const [total, hauled] = [new Float64Array(boxes.length), new Float64Array(boxes.length)];
  hydrantedSpots(plan, places)?.forEach((isHydranted, place) => {
    const box = places.box[place];
    if (box < 0) return;
    total[box] += places.weight[place];
    if (!isHydranted) hauled[box] += places.weight[place];
  });
  const centres = hydrantedSpots(
    plan,
    spotsOf(boxes, ({ measure }) => measure),
  );
  return new Map(
    boxes.map(({ id, key, measure }) => [
      id,
      total[key] > 0 ? hauled[key] / total[key] : Number(measure !== null && centres?.[key] === 0),
    ]),
  );
}, 3);

/**
 * The share of a box that has no hydrant, where that is enough for it to need tankers. Otherwise 0, as it is when no
 * hydrants are loaded. A card serves a whole box, so this is settled by box and not by address.
 */
export function haulingShare(plan: Plan, box: PlacedBox | null): number {
  if (!box || plan.hydrants.length === 0) return 0;
  const share = hauledShares(plan).get(box.id) ?? 0;
  return share * 100 >= figureOf(plan.settings, 'hauled.percent') - 1e-9 ? share : 0;
}

import type { Plan } from '../../plan/types';
import type { Spots } from '../../routing/types';
import { placedCalls } from '../../plan/calls';
import { placesOf } from '../demand/places';
import { planStage } from '../plan-stage';

/** By call, where it is. Each is -1 for a call that is not placed, or is in none. */
export interface CallPlaces extends Spots {
  /** A key of `boxesOf(plan).all`. */
  box: Int32Array;
  /** An index of `municipalities`. */
  municipality: Int32Array;
  municipalities: readonly string[];
}

export const callPlacesOf = planStage((plan: Plan): CallPlaces => {
  const { calls } = plan;
  const [edge, box, municipality] = Array.from({ length: 3 }, () => new Int32Array(calls.length).fill(-1));
  const alongMiles = new Float64Array(calls.length);
  if (!placedCalls(calls).length) return { edge, alongMiles, box, municipality, municipalities: [] };
  const places = placesOf(plan, 'calls');
  let place = places.firstPoint;
  calls.forEach(({ lon, lat }, call) => {
    if (lon === null || lat === null) return;
    edge[call] = places.edge[place];
    alongMiles[call] = places.alongMiles[place];
    box[call] = places.box[place];
    municipality[call] = places.municipality[place++];
  });
  return { edge, alongMiles, box, municipality, municipalities: places.municipalities };
});

import { perObject } from '../../cache/remember';
import { stage } from '../../cache/stage';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import type { Spots } from '../../routing/types';
import { hoseLaysOf, type HoseLays } from './hose';

const marksOf = perObject(({ edge, alongMiles }: Spots) =>
  stage((lays: HoseLays, feet: number) =>
    Uint8Array.from(edge, (on, spot) => Number(lays.feetAt(on, alongMiles[spot]) <= feet)),
  ),
);

/**
 * 1 for each spot that has a working hydrant or suction point within the plan's length of hose, laid along the roads.
 * Null when the plan has no hydrants loaded, so that nothing is known.
 */
export function hydrantedSpots(plan: Plan, spots: Spots): Uint8Array | null {
  const lays = hoseLaysOf(plan);
  return lays && marksOf(spots)(lays, figureOf(plan.settings, 'hydrant.feet'));
}

import { boxesOf, type PlacedBox } from '../../county/boxes';
import { incidentTypes } from '../../county/cards/incident-types';
import { findSetup, levelOf } from '../../county/cards/responses';
import { planStage } from '../../county/plan-stage';
import { rosterOf } from '../../county/roster';
import { haulingShare } from '../../county/water/hauling-boxes';
import { groupBy } from '../../plan/group';
import { policyOf, typeOf } from '../../plan/policy';
import { sameValue } from '../../plan/same';
import type { Period, Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { askedCounts, rosterFunction } from '../dispatch/call';
import { asPoints, keyOf, type Fault } from './finding';

const PERIODS: Period[] = ['day', 'night'];

/** The types whose first alarm asks for no tanker, each with its period if it is only one. */
function typesWithoutTanker(plan: Plan, box: PlacedBox, types: readonly string[], tanker: string): string[] {
  return types.flatMap((type) => {
    const setup = findSetup(plan, box, type);
    const dry = PERIODS.filter((period) => !askedCounts(plan, levelOf(setup, '1', period)?.counts ?? {}).has(tanker));
    return dry.length === 0 ? [] : dry.length === 1 ? `${type} by ${dry[0]}` : type;
  });
}

/** Boxes that lack both hydrants and a tanker on a structure fire's first alarm. Each chief gets one finding for each lack. */
export const boxNoWater = planStage((plan): Fault[] => {
  if (plan.hydrants.length === 0) return [];
  const fires = incidentTypes(plan).filter((type) => typeOf(policyOf(plan), type).structureFire);
  const tanker = rosterFunction(plan, 'Tanker');
  const hasTankers = rosterOf(plan).functions.includes(tanker);
  const lacking = boxesOf(plan).all.flatMap((box) => {
    const share = haulingShare(plan, box);
    const dry = share > 0 ? typesWithoutTanker(plan, box, fires, tanker) : [];
    if (share === 0 || (hasTankers && dry.length === 0)) return [];
    const which = sameValue(dry, fires) ? 'any structure fire' : listed(dry, 2, 'or');
    const lack = dry.length > 0 ? `no tanker is on the first alarm for ${which}` : 'the roster has no tanker to send';
    return { box, share, lack };
  });
  return [...groupBy(lacking, ({ box, lack }) => keyOf(box.agency, lack))].map(([key, own]) => {
    const worst = own.toSorted((a, b) => b.share - a.share);
    const parts = worst.map(({ box, share }) => `${Math.round(100 * share)}% of box ${box.id}`);
    return {
      code: 'box-no-water',
      severity: 'warning',
      key,
      message: `There is no hydrant for ${listed(parts, 8)}, and ${own[0].lack}.`,
      position: worst[0].box.position,
      geometry: asPoints(worst.flatMap(({ box }) => (box.position ? [box.position] : []))),
    };
  });
});

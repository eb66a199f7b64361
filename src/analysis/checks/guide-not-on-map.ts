import { matchRate } from '../../address/guide/rate';
import { mappedStreets } from '../../address/guide/stretches';
import { addressIndexOf } from '../../county/address-index';
import { planStage } from '../../county/plan-stage';
import { asLines, type Fault } from './finding';
import { guideRowName } from './phrases';

export const guideNotOnMap = planStage((plan): Fault[] => {
  if (plan.guide.length === 0) return [];
  const index = addressIndexOf(plan);
  return matchRate(index).guideToRoads.misses.map(({ row, reason }) => {
    const name = guideRowName(plan.guide[row]);
    const lines = mappedStreets(index, plan.guide[row]).flatMap(({ rows }) =>
      rows.map((road) => plan.roads[road].line),
    );
    return {
      code: 'guide-not-on-map',
      severity: 'warning',
      key: name,
      message: `${name} is not on the map. ${reason}`,
      position: lines[0]?.[0] ?? null,
      ...(lines.length > 0 && { geometry: asLines(lines) }),
    };
  });
});

import { boxesOf, nearestStationKeys } from '../../county/boxes';
import { planStage } from '../../county/plan-stage';
import { asArea, type Fault } from './finding';
import { roadName } from './phrases';

export const boxNoRoute = planStage((plan): Fault[] => {
  // A special box with no place at all has a finding of its own.
  const boxes = boxesOf(plan).all.filter((box) => box.position);
  const origin = nearestStationKeys(
    plan,
    boxes.map((box) => box.measure),
  );
  return boxes
    .filter((_, i) => origin[i] < 0)
    .map(({ id, measure, position, area }) => ({
      code: 'box-no-route',
      severity: 'error',
      key: id,
      message: `No station has a route to box ${id}${measure && !measure.demand ? `, which is measured to ${roadName(plan.roads[measure.road])}` : ''}.`,
      position: measure?.position ?? position,
      ...(area && { geometry: asArea(area) }),
    }));
});

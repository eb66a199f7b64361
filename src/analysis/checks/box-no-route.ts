import { spotsOf } from '../../routing/network';
import { nearestOrigins } from '../../routing/reach';
import { boxesOf } from '../county/boxes';
import { closedEdges, networkOf } from '../county/network';
import { stationsOf } from '../county/stations';
import { stageOfPlan } from '../stage';
import { asArea, type Fault } from './finding';
import { roadName } from './phrases';

export const boxNoRoute = stageOfPlan(
  (plan) => [boxesOf(plan)],
  (plan): Fault[] => {
    // A special box with no place at all has a finding of its own.
    const boxes = boxesOf(plan).all.filter((box) => box.position);
    const spots = spotsOf(boxes, (box) => box.measure);
    const { origin } = nearestOrigins(networkOf(plan).graph, stationsOf(plan).origins, spots, 1, closedEdges(plan));
    return boxes
      .filter((_, i) => origin[i] < 0)
      .map(({ id, measure, position, area }) => ({
        code: 'box-no-route',
        severity: 'error',
        key: id,
        message: `No station has a route to box ${id}${measure ? `, which is measured to ${roadName(plan.roads[measure.road])}` : ''}.`,
        position: measure?.position ?? position,
        ...(area && { geometry: asArea(area) }),
      }));
  },
);

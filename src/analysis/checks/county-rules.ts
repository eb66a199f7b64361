import { boxesOf } from '../../county/boxes';
import type { Database } from '../../db/database';
import { policyOf } from '../../plan/policy';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { duplicateBoxes } from '../redraw/advice/duplicates';
import { numberFaults } from '../redraw/advice/number-faults';
import { repeatedStreets } from '../redraw/advice/repeated-names';
import { asArea, asPoints, type Fault } from './finding';

/** Whether the policy has a rule that is judged by run cards. The other checks start no database. */
export function checksNeedCards(plan: Plan): boolean {
  const { refuseDuplicateBoxes, numbering } = policyOf(plan);
  return refuseDuplicateBoxes || numbering.scheme !== 'free';
}

export function streetDuplicate(plan: Plan): Fault[] {
  if (!policyOf(plan).refuseDuplicateBoxes) return [];
  return repeatedStreets(plan.roads).map(({ name, message, places }) => ({
    code: 'street-duplicate',
    severity: 'warning',
    key: name,
    message,
    position: places[0],
    geometry: asPoints(places),
  }));
}

export function boxDuplicate(db: Database, plan: Plan): Fault[] {
  if (!policyOf(plan).refuseDuplicateBoxes) return [];
  return duplicateBoxes(db, plan).map(({ boxes, areas }) => ({
    code: 'box-duplicate',
    severity: 'warning',
    key: boxes.join(';'),
    message: `Boxes ${listed(boxes)} send the same units in the same order.`,
    position: boxesOf(plan).byId.get(boxes[0])?.position ?? null,
    geometry: asArea(areas.flat()),
  }));
}

export function boxNumber(db: Database, plan: Plan): Fault[] {
  return numberFaults(db, plan).map(({ box, reason, suggestion }) => {
    const { position = null, area } = boxesOf(plan).byId.get(box) ?? {};
    return {
      code: 'box-number',
      severity: 'warning',
      key: box,
      message: `Box ${box} breaks the county’s numbering. ${reason}${suggestion && ` The number ${suggestion} is free.`}`,
      position,
      ...(area && { geometry: asArea(area) }),
    };
  });
}

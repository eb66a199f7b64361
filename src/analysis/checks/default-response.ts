import { boxesOf } from '../../county/boxes';
import { incidentTypes } from '../../county/cards/incident-types';
import { findSetup } from '../../county/cards/responses';
import { planStage } from '../../county/plan-stage';
import { groupBy } from '../../plan/group';
import { policyOf, typeOf } from '../../plan/policy';
import { counted, listed } from '../../plan/words';
import { keyOf, type Fault } from './finding';

/** A finding for each default that structure fires fall to, with all the boxes that share it. */
export const defaultResponse = planStage((plan): Fault[] => {
  const structureFires = incidentTypes(plan).filter((type) => typeOf(policyOf(plan), type).structureFire);
  const falling = boxesOf(plan).all.flatMap((box) => {
    const setups = structureFires
      .map((type) => ({ type, ...findSetup(plan, box, type) }))
      .filter((one) => one.isDefault);
    if (setups.length === 0) return [];
    const [{ from, rows }] = setups;
    return { box, from, owner: from === 'box' ? rows[0].box.join(';') : '', types: setups.map(({ type }) => type) };
  });
  return [...groupBy(falling, ({ from, owner }) => keyOf(from, owner))].map(([key, own]) => {
    const types = [...new Set(own.flatMap((one) => one.types))];
    const which = types.length === structureFires.length ? 'every structure fire' : listed(types, 2);
    const where = own.length > 3 ? counted(own.length, 'box', 'boxes') : listed(own.map(({ box }) => `box ${box.id}`));
    return {
      code: 'default-response',
      severity: 'warning',
      key,
      message: `In ${where}, the ${own[0].from}'s default response is sent to ${which}.`,
      position: own[0].box.position,
    };
  });
});

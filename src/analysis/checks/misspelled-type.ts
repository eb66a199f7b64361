import type { Edit } from '../../plan/edits';
import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { knownType } from '../../plan/policy/type-names';
import type { Check, Fault } from './finding';

/** Rows whose type is one of the policy's written another way, so that a call of that type never finds them. */
export const misspelledType: Check = (plan) => {
  const types = policyOf(plan).incidentTypes.map(({ type }) => type);
  return [...groupBy(plan.responses.keys(), (index) => plan.responses[index].incident_type)].flatMap(
    ([label, indexes]): Fault[] => {
      const meant = knownType(types, label);
      if (!meant || looseKey(meant.type) === looseKey(label)) return [];
      const edits = indexes.map((index): Edit => {
        const { alarm } = plan.responses[index];
        const values = { incident_type: meant.type, alarm: alarm === '1' ? (meant.alarm ?? alarm) : alarm };
        return { kind: 'update-row', role: 'responses', index, values };
      });
      const message = `Responses are set up for "${label}", which a call of type ${meant.type} does not get.`;
      const fix = { label: `read "${label}" as ${meant.type}`, edits };
      return [{ code: 'misspelled-type', severity: 'warning', key: label, message, position: null, fix }];
    },
  );
};

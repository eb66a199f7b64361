import { boxesNamed, boxesOf } from '../../county/boxes';
import { groupBy } from '../../plan/group';
import { TABLES } from '../../plan/schema';
import { counted, listed } from '../../plan/words';
import { isDamaged } from './damaged-ids';
import type { Check } from './finding';

export const unknownBox: Check = (plan) => {
  // With no polygons, it is the guide and its ESN table that say which boxes there are.
  const roles = [
    'responses',
    'task-forces',
    ...(plan.boxes.length > 0 ? (['guide', 'esn-boxes'] as const) : []),
  ] as const;
  const mentions = roles.flatMap((role) => plan[role].flatMap(({ box }) => [box].flat().map((id) => ({ role, id }))));
  return [...groupBy(mentions, ({ id }) => id)]
    .filter(
      ([id]) => id !== '' && id !== '*' && boxesNamed(boxesOf(plan), id).length === 0 && !isDamaged(plan, 'box', id),
    )
    .map(([id, own]) => {
      const tables = listed([...new Set(own.map(({ role }) => TABLES[role].label))]);
      const message = `There is no box "${id}", but it is named in ${counted(own.length, 'row')} of ${tables}.`;
      return { code: 'unknown-box', severity: 'error', key: id, message, position: null };
    });
};

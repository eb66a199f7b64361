import { boxesNamed, boxesOf } from '../../county/boxes';
import { chooseCard } from '../../county/cards/chiefs-cards';
import { planStage } from '../../county/plan-stage';
import { groupBy } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import { listed } from '../../plan/words';
import { isDamaged } from './damaged-ids';
import type { Fault } from './finding';

/** Cards that a response or task force names and that are missing, or that could be either of two agencies'. */
export const unknownCard = planStage((plan): Fault[] => {
  const boxes = boxesOf(plan);
  const rows = [...plan.responses, ...plan['task-forces']].filter(
    ({ run_card }) => run_card && !isDamaged(plan, 'run card', run_card),
  );
  return [...groupBy(rows, (row) => row.run_card)].flatMap(([card, own]): Fault[] => {
    const ids = [...new Set(own.flatMap((row) => row.box))];
    const users = ids.includes('*') ? boxes.all : ids.flatMap((id) => boxesNamed(boxes, id));
    const failing = (users.length > 0 ? users : [null]).filter((box) => chooseCard(plan, card, box).problem);
    if (failing.length === 0) return [];
    const names = failing.flatMap((box) => box?.id ?? []).sort(compareIds);
    const usedBy =
      names.length > 0 ? ` It is named for ${names.length > 1 ? 'boxes' : 'box'} ${listed(names, 4)}.` : '';
    const message = chooseCard(plan, card, failing[0]).problem + usedBy;
    return [{ code: 'unknown-card', severity: 'error', key: card, message, position: failing[0]?.position ?? null }];
  });
});

import { newRow } from '../../src/plan/schema';
import type { GuideRow, Plan } from '../../src/plan/types';

/** A street that was approved and put in the guide, but never built. No generated name is like it. */
const PAPER_STREET = 'Innovation Blvd';

/** Adds three faults of the kind that every county's data has, so that the checks have something to show. */
export function withFlaws(plan: Plan): Plan {
  const guide = [...plan.guide];
  // The guide was not told when a border moved.
  const continues = (row: GuideRow, before: GuideRow | undefined): boolean =>
    before?.street === row.street && before.community === row.community && before.box !== row.box;
  const stale = guide.findIndex(
    (row, i) => row.parity === 'B' && row.street.endsWith(' Rd') && continues(row, guide[i - 1]),
  );
  if (stale > 0) guide[stale] = { ...guide[stale], box: guide[stale - 1].box, esn: guide[stale - 1].esn };

  const after = guide.findIndex((row) => row.street > PAPER_STREET && row.community.endsWith(' Township'));
  const place = guide.findIndex((row) => row.street > PAPER_STREET);
  guide.splice(place, 0, { ...guide[after], street: PAPER_STREET, low: 100, high: 499, parity: 'B' });

  // The last chief's list of rescues still ends with one that was sold.
  const cards = [...plan['run-cards']];
  const last = cards.findLastIndex((row) => row.function === 'Rescue');
  const sold = newRow('run-cards', {
    ...cards[last],
    rank: cards[last].rank + 1,
    unit: `Rescue ${cards[last].agency}-9`,
  });
  cards.splice(last + 1, 0, sold);
  return { ...plan, guide, 'run-cards': cards };
}

import { stage } from '../../cache/stage';
import type { Overlay } from '../../geo/overlay';
import type { Plan } from '../../plan/types';
import { leadingComparison } from '../compare/compare-plans';
import { sharingEqualTables } from '../compare/sides';
import type { Comparison } from '../compare/types';
import { changedBoxes, type ChangedBox } from './changed-boxes';
import { guideChanges, type GuideChange } from './guide-changes';
import { handoversOf, type Handover } from './moved-areas';

/** What differs between two plans, for every agency. */
export interface Changes {
  before: Plan;
  after: Plan;
  /** Null when the two are the very same plan. */
  comparison: Comparison | null;
  boxes: ChangedBox[];
  handovers: Handover[];
  guide: GuideChange[];
}

export const changesBetween = stage((before: Plan, other: Plan, overlay: Overlay): Changes => {
  if (other === before) return { before, after: before, comparison: null, boxes: [], handovers: [], guide: [] };
  const after = sharingEqualTables(before, other);
  const comparison = leadingComparison(before, after);
  const [handovers, guide] = [handoversOf(overlay, comparison.boxes), guideChanges(before, after)];
  return {
    before,
    after,
    comparison,
    handovers,
    guide,
    boxes: changedBoxes([before, after], comparison, handovers, guide),
  };
}, 1);

/**
 * An agency's part of the changes: its own boxes, and every box that trades land, addresses or guide rows with one
 * that is taken. The county can enter that part alone, and leave no gap or overlap.
 */
export function changesFor(changes: Changes, agency: string): Changes {
  const taken = new Set(changes.boxes.flatMap(({ box, agencies }) => (agencies.includes(agency) ? box : [])));
  const trades = [
    ...changes.handovers.map(({ from, to }) => [from, to]),
    ...(changes.comparison?.moves ?? []).map(({ from, to }) => [from.box, to.box]),
    ...changes.guide.map(({ boxes }) => boxes),
  ];
  // A set's loop also visits what is added to it on the way.
  for (const box of taken) {
    for (const other of trades.filter((boxes) => boxes.includes(box)).flat()) if (other) taken.add(other);
  }
  return {
    ...changes,
    boxes: changes.boxes.filter(({ box }) => taken.has(box)),
    handovers: changes.handovers.filter(({ from, to }) => taken.has(from) || taken.has(to)),
    // A row that gives no box is nobody's, and would otherwise be in no submission at all.
    guide: changes.guide.filter(({ boxes }) =>
      boxes.length > 0 ? boxes.some((box) => taken.has(box)) : taken.size > 0,
    ),
  };
}

/** The agencies whose own boxes change, the one that gains most first. */
export function askingAgencies({ boxes }: Changes): string[] {
  const own = boxes.filter(({ onlyFollows }) => !onlyFollows);
  const gainOf = (agency: string): number =>
    own.reduce((sum, box) => sum + (box.agency === agency ? box.gained - box.lost : 0), 0);
  return [...new Set(own.flatMap(({ agencies }) => agencies))].filter(Boolean).sort((a, b) => gainOf(b) - gainOf(a));
}

import { perObject } from '../../cache/remember';
import { sameArea } from '../../geo/same-area';
import type { Area } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import { sameValue } from '../../plan/same';
import type { Row } from '../../plan/types';
import { tidyAmount } from './homes';
import { belongingOf } from './moves';
import type { ChangedSubject } from './relistings';
import type { Side, Sides } from './sides';
import type { BoxChange, Move } from './types';

/** Kept, since every edit in a proposal asks again of all the boxes that the earlier ones redrew. */
const isSameArea = perObject((a: Area) => perObject((b: Area) => sameValue(a, b) || sameArea(a, b)));

const isRedrawn = (a: Area | null, b: Area | null): boolean => a !== b && !(a && b && isSameArea(a)(b));

/** What the planner has set, other than the land. The date that it took effect is no change. */
const columnsOf = (rows: readonly Row[]): Row[] => rows.map((row) => ({ ...row, area: null, effective: '' }));

/** A box that was only derived has no columns to compare, and the parts of one box share theirs. */
function isEdited({ role, before, after }: ChangedSubject): boolean {
  if (role === 'special-boxes') return !sameValue(columnsOf(before), columnsOf(after));
  return (
    role === 'boxes' && before.length > 0 && after.length > 0 && !sameValue(columnsOf(before)[0], columnsOf(after)[0])
  );
}

export function boxChanges(
  { before, after }: Sides,
  moves: readonly Move[],
  subjects: readonly ChangedSubject[],
): BoxChange[] {
  const edited = new Set(subjects.filter(isEdited).map((subject) => (subject.after[0] ?? subject.before[0]).box));
  const [gained, lost] = [new Map<string, number>(), new Map<string, number>()];
  for (const { from, to, amount } of moves) {
    if (from.box === to.box) continue;
    lost.set(from.box, tidyAmount((lost.get(from.box) ?? 0) + amount));
    gained.set(to.box, tidyAmount((gained.get(to.box) ?? 0) + amount));
  }
  const stateIn = (side: Side, box: string): BoxChange['before'] => {
    const placed = side.boxes.get(box)?.placed;
    return placed ? { ...belongingOf(side, box), area: placed.area } : null;
  };
  const kindOf = (box: string): BoxChange['kind'] | null => {
    const was = before.boxes.get(box);
    const now = after.boxes.get(box);
    if (!was || !now) return was ? 'removed' : 'added';
    if (isRedrawn(was.placed.area, now.placed.area)) return 'redrawn';
    const isHandedOver = was.agency !== now.agency || was.talkgroup !== now.talkgroup;
    return isHandedOver || gained.has(box) || lost.has(box) || edited.has(box) ? 'changed' : null;
  };
  return [...new Set([...before.boxes.keys(), ...after.boxes.keys()])]
    .flatMap((box) => {
      const kind = kindOf(box);
      if (!kind) return [];
      const amounts = { gained: gained.get(box) ?? 0, lost: lost.get(box) ?? 0 };
      return [{ box, kind, ...amounts, before: stateIn(before, box), after: stateIn(after, box) }];
    })
    .sort((a, b) => compareIds(a.box, b.box));
}

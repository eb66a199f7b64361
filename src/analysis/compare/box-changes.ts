import { sameGround } from '../../geo/same-ground';
import type { Area } from '../../geo/types';
import { compareIds } from '../../plan/ids';
import { sameValue } from '../../plan/proposals/same';
import { bySubject, rowsOf } from '../../plan/proposals/subjects';
import type { Row } from '../../plan/proposals/types';
import { tidyAmount } from './homes';
import { belongingOf } from './moves';
import type { Side, Sides } from './sides';
import type { BoxChange, Move } from './types';

const isRedrawn = (a: Area | null, b: Area | null): boolean => !sameValue(a, b) && !(a && b && sameGround(a, b));

/** What the planner has set, other than the ground. The date that it took effect is no change. */
const settingsIn = (rows: Row[]): Row[] => rows.map((row) => ({ ...row, area: null, effective: '' }));

function ownRows({ plan }: Side, box: string): Row[] {
  const rows = (role: 'boxes' | 'special-boxes'): readonly Row[] => bySubject(role, rowsOf(plan, role)).get(box) ?? [];
  return [...rows('boxes').slice(0, 1), ...rows('special-boxes')];
}

export function boxChanges({ before, after }: Sides, moves: readonly Move[]): BoxChange[] {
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
  const kindOf = (box: string, was: BoxChange['before'], now: BoxChange['after']): BoxChange['kind'] | null => {
    if (!was || !now) return was ? 'removed' : 'added';
    if (isRedrawn(was.area, now.area)) return 'redrawn';
    const isChanged = gained.has(box) || lost.has(box) || was.agency !== now.agency || was.talkgroup !== now.talkgroup;
    // A box that was only derived has no columns to compare.
    const [a, b] = [ownRows(before, box), ownRows(after, box)];
    const isEdited = a.length > 0 && b.length > 0 && !sameValue(a, b) && !sameValue(settingsIn(a), settingsIn(b));
    return isChanged || isEdited ? 'changed' : null;
  };
  return [...new Set([...before.boxes.keys(), ...after.boxes.keys()])]
    .flatMap((box) => {
      const [was, now] = [stateIn(before, box), stateIn(after, box)];
      const kind = kindOf(box, was, now);
      return kind
        ? [{ box, kind, gained: gained.get(box) ?? 0, lost: lost.get(box) ?? 0, before: was, after: now }]
        : [];
    })
    .sort((a, b) => compareIds(a.box, b.box));
}

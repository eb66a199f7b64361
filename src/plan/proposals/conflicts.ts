import type { Area, Line, LonLat } from '../../geo/types';
import { ROLES, rowsOf, TABLES } from '../schema';
import type { Plan, Proposal, Row, Settings } from '../types';
import { listed } from '../words';
import type { Applied } from './apply';
import { describeChange, describeSetting, pointOfRow, settingTitle } from './describe';
import { movesBorder } from './half-made-moves';
import type { Item } from './item';
import { newOverlaps } from './overlaps';
import { obstacleTo } from './overrule';
import { definitionIn, referencesIn } from './references';
import { subjectTitle } from './subjects';

/** The borders, roads and points of one side of a conflict. */
interface Sketch {
  lines: Line[];
  points: LonLat[];
}

/** Something that both the plan and the proposal have changed, each its own way. */
export interface Conflict {
  id: string;
  clashes: { title: string; inPlan: string; inProposal: string }[];
  /** The proposal's other changes that stand or fall with it. */
  tied: string[];
  movesBorders: boolean;
  sketches: Record<'plan' | 'proposal', Sketch>;
  /** False when what the proposal changes is gone and cannot safely be brought back, or its number is taken. */
  canUseProposal: boolean;
}

export const conflictId = ([{ role, key }]: readonly Item[]): string => `${role} ${key}`;

export const settingConflictId = (key: keyof Settings): string => `settings ${key}`;

const titleOf = ({ role, before, after }: Item): string => subjectTitle(role, before[0] ?? after[0]);

function sketchOf(rows: readonly Row[]): Sketch {
  return {
    lines: rows.flatMap(({ line, area }) => (line ? [line as Line] : ((area as Area | undefined)?.flat() ?? []))),
    points: rows.map(pointOfRow).filter((point) => point !== null),
  };
}

export function conflictsOf(adopted: Plan, proposal: Proposal, applied: Applied): Conflict[] {
  const inTables = applied.conflicts.map((items) => ({
    id: conflictId(items),
    clashes: items.flatMap((item) => {
      const { role, before, after, now, merged } = item;
      const inPlan = role === 'roads' && obstacleTo(item) ? 'removed or drawn anew' : describeChange(role, before, now);
      return merged ? [] : [{ title: titleOf(item), inPlan, inProposal: describeChange(role, before, after) }];
    }),
    tied: items.filter((item) => item.merged).map(titleOf),
    movesBorders: items.some(movesBorder),
    sketches: {
      plan: sketchOf(items.flatMap((item) => item.now)),
      proposal: sketchOf(items.flatMap((item) => item.after)),
    },
    canUseProposal: !items.some(obstacleTo),
  }));
  const inSettings = applied.settingConflicts.map((key) => {
    const [inPlan, inProposal] = [adopted.settings[key], proposal.settings.after[key]].map(describeSetting);
    const clashes = [{ title: settingTitle(key), inPlan, inProposal }];
    return {
      id: settingConflictId(key),
      clashes,
      tied: [],
      movesBorders: false,
      sketches: { plan: sketchOf([]), proposal: sketchOf([]) },
      canUseProposal: true,
    };
  });
  return [...inTables, ...inSettings];
}

/** By name, the tables that speak of a box, station or unit that the plan does not have. */
function unknownNames(plan: Plan): Map<string, Set<string>> {
  const roles = ROLES.filter((role) => TABLES[role].columns.some(({ name }) => /^(box|stations?|units?)$/.test(name)));
  const defined = new Set(roles.flatMap((role) => rowsOf(plan, role).map((row) => definitionIn(role, row))));
  for (const { agency_box } of plan.boxes) defined.add(`box ${agency_box}`);
  // An agency needs no row. Nor do boxes and units, where they are derived.
  const kinds = ['station', plan.boxes.length > 0 && 'box', plan.units.length > 0 && 'unit'];
  const unknown = new Map<string, Set<string>>();
  for (const role of roles) {
    for (const name of new Set(rowsOf(plan, role).flatMap((row) => referencesIn(role, row)))) {
      if (defined.has(name) || !kinds.includes(name.split(' ')[0])) continue;
      unknown.set(name, (unknown.get(name) ?? new Set<string>()).add(TABLES[role].label));
    }
  }
  return unknown;
}

/**
 * What the proposal leaves in two boxes, or named but missing, as when the county has since closed the station that it
 * gives a unit.
 */
export function looseEnds(adopted: Plan, proposed: Plan): string[] {
  const already = unknownNames(adopted);
  const missing = [...unknownNames(proposed)].flatMap(([name, tables]) => {
    const fresh = [...tables].filter((table) => !already.get(name)?.has(table));
    return fresh.length > 0
      ? [`With this proposal there is no ${name}, but it is still named in ${listed(fresh)}.`]
      : [];
  });
  return [...newOverlaps(adopted, proposed), ...missing];
}

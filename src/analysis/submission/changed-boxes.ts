import { boxesOf } from '../../county/boxes';
import { idsIn, ownRows } from '../../county/cards/own-rows';
import { COUNTY } from '../../county/cards/responses';
import { sameArea } from '../../geo/same-area';
import { groupBy } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import { changedColumns, sameValue } from '../../plan/same';
import { TABLES } from '../../plan/schema';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { cardsOfBox } from '../cards/uses';
import type { BoxChange, Comparison } from '../compare/types';
import { agencyNameIn } from './agencies';
import type { GuideChange } from './guide-changes';
import type { Handover } from './moved-areas';

export interface ChangedBox {
  box: string;
  /** Its home agency after the change, or for a box that is removed, before it. */
  agency: string;
  /** Both, where they differ. */
  agencies: string[];
  /** What changes, a phrase each. */
  changes: string[];
  /** Nothing of its own changes: its card follows a station, a road or the county's response. */
  onlyFollows: boolean;
  gained: number;
  lost: number;
}

const PARTS = { responses: 'Box setup', 'task-forces': 'Task forces', transfers: 'Transfers' } as const;

/** Whatever their order, and whichever other boxes share them. */
const contentOf = (rows: readonly object[]): string[] => rows.map((row) => JSON.stringify({ ...row, box: 0 })).sort();

/** The parts of a box's forms, or of the county's, that differ. */
export function formChanges(before: Plan, after: Plan, id: string): string[] {
  const rowsIn = (plan: Plan, role: keyof typeof PARTS): readonly object[] =>
    role === 'transfers'
      ? plan.transfers.filter((row) => idsIn(boxesOf(plan), row.box).includes(id))
      : ownRows(plan, role, id);
  const cardsIn = (plan: Plan): object[] => {
    const box = boxesOf(plan).byId.get(id);
    return box ? cardsOfBox(plan, box).flatMap((card) => card.rows) : [];
  };
  const differ = (of: (plan: Plan) => readonly object[]): boolean =>
    !sameValue(contentOf(of(before)), contentOf(of(after)));
  return [
    ...(Object.keys(PARTS) as (keyof typeof PARTS)[]).flatMap((role) =>
      before[role] !== after[role] && differ((plan) => rowsIn(plan, role)) ? `${PARTS[role]} changed` : [],
    ),
    ...(before['run-cards'] !== after['run-cards'] && differ(cardsIn) ? ['Run card changed'] : []),
  ];
}

function columnChanges(before: Plan, after: Plan, id: string): string[] {
  return (['boxes', 'special-boxes'] as const).flatMap((role) => {
    const [was, now] = [before, after].map((plan) => plan[role].find((row) => row.box === id));
    const columns = was && now ? changedColumns({ ...was }, { ...now }) : [];
    return TABLES[role].columns.flatMap(({ name, label }) => {
      if (!columns.includes(name) || ['agency', 'talkgroup', 'effective'].includes(name)) return [];
      return /(lon|lat)$/.test(name) ? `${role === 'boxes' ? 'Measure point' : 'Site'} moved` : `${label} changed`;
    });
  });
}

function areaChanges(change: BoxChange, all: readonly BoxChange[], handovers: readonly Handover[]): string[] {
  const { box, kind } = change;
  const others = (own: 'from' | 'to', other: 'from' | 'to'): string =>
    listed(handovers.flatMap((one) => (one[own] === box ? one[other] || 'no box' : [])));
  const [takes, gives] = [others('to', 'from'), others('from', 'to')];
  if (kind === 'changed') return [];
  if (kind === 'redrawn') {
    return takes || gives
      ? [takes && `Takes land from ${takes}`, gives && `Gives land to ${gives}`].filter(Boolean)
      : ['Border adjusted'];
  }
  const area = (change.after ?? change.before)?.area;
  const twin = all.find((other) => {
    const theirs = (other.after ?? other.before)?.area;
    return other.kind === (kind === 'added' ? 'removed' : 'added') && area && theirs && sameArea(area, theirs);
  });
  if (twin) return [`Renumbered ${kind === 'added' ? 'from' : 'to'} ${twin.box}`];
  if (kind === 'added') return [takes ? `New, with land from ${takes}` : 'New special box'];
  return [gives ? `Removed, and its land goes to ${gives}` : 'Removed'];
}

/** Every box that differs between two plans, in natural order. */
export function changedBoxes(
  [before, after]: readonly [Plan, Plan],
  comparison: Comparison,
  handovers: readonly Handover[],
  guide: readonly GuideChange[],
): ChangedBox[] {
  const [was, now] = [boxesOf(before).byId, boxesOf(after).byId];
  const compared = new Map(comparison.boxes.map((change) => [change.box, change]));
  const reordered = groupBy(comparison.cards, ({ box }) => box);
  const inGuide = new Set(guide.flatMap(({ boxes }) => boxes));
  const countyChanges = formChanges(before, after, COUNTY).length > 0;
  return [...new Set([...was.keys(), ...now.keys()])].sort(compareIds).flatMap((box): ChangedBox | [] => {
    const change = compared.get(box);
    const own = change ? areaChanges(change, comparison.boxes, handovers) : [];
    const { before: from, after: to } = change ?? {};
    if (from && to) {
      if (from.agency !== to.agency) own.push(`Home agency was ${agencyNameIn(before, from.agency)}`);
      if (from.talkgroup !== to.talkgroup) own.push(`Talkgroup ${to.talkgroup}, was ${from.talkgroup}`);
      own.push(...new Set(columnChanges(before, after, box)));
      if (own.length === 0) own.push('Addresses change');
    }
    if (was.has(box) && now.has(box)) own.push(...formChanges(before, after, box));
    if (own.length === 0 && inGuide.has(box)) own.push('Guide rows changed');
    const follows = [
      ...(reordered.has(box) && !own.includes('Run card changed') ? ['Order of units changes'] : []),
      ...(countyChanges && now.has(box) ? ['County-wide setup changed'] : []),
    ];
    if (own.length + follows.length === 0) return [];
    const agencies = [...new Set([now, was].flatMap((boxes) => boxes.get(box)?.agency ?? []))];
    const { gained = 0, lost = 0 } = change ?? {};
    const onlyFollows = own.length === 0;
    return { box, agency: agencies[0], agencies, changes: [...own, ...follows], onlyFollows, gained, lost };
  });
}

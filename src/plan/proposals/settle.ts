import { loadOverlay } from '../../geo/overlay';
import { InputError } from '../errors';
import { ROLES, rowsOf } from '../schema';
import type { Plan, Proposal, Role, Row, Settings, TablePatch } from '../types';
import { applyProposal, type Applied } from './apply';
import { conflictId, settingConflictId } from './conflicts';
import { movesBorder } from './half-made-moves';
import type { Item } from './item';
import { obstacleTo, overruledArea, overruledRows } from './overrule';
import { bySubject, sameRows } from './subjects';

/** Whose version stands. */
export type Preference = 'plan' | 'proposal';

/** What the proposal is to say of one subject from now on. */
interface Ruling extends Pick<Item, 'role' | 'key' | 'before' | 'after' | 'now'> {
  rows: readonly Row[];
}

async function rulingsForProposal(adopted: Plan, { items: all }: Applied, items: readonly Item[]): Promise<Ruling[]> {
  const obstacle = items.map(obstacleTo).find(Boolean);
  if (obstacle) throw new InputError(`${obstacle} Keep the plan’s version, and make the change again.`);
  const rulings = items.map((item): Ruling => ({ ...item, rows: overruledRows(item) }));
  if (!items.some((item) => movesBorder(item) && !item.merged)) return rulings;
  const boxes = rowsOf(adopted, 'boxes');
  const newAreas = overruledArea(await loadOverlay(), boxes, items);
  const redrawn = [...newAreas].map(([key, area]): Ruling => {
    const now = bySubject('boxes', boxes).get(key) ?? [];
    const own = all.find((item) => item.role === 'boxes' && item.key === key);
    const row = (own && overruledRows(own)[0]) ?? now[0];
    return { before: [], after: [], ...own, role: 'boxes', key, now, rows: area.length > 0 ? [{ ...row, area }] : [] };
  });
  return [...rulings.filter(({ role, key }) => role !== 'boxes' || !newAreas.has(key)), ...redrawn];
}

function ruledPatch(role: Role, table: readonly Row[], patch: TablePatch, rulings: readonly Ruling[]): TablePatch {
  const ruled = new Set(rulings.flatMap(({ before, after }) => [...before, ...after]));
  const stays = (row: Row): boolean => !ruled.has(row);
  const changing = rulings.filter(({ now, rows }) => !sameRows(role, now, rows));
  const placeOf = (now: readonly Row[]): number => (now.length > 0 ? table.indexOf(now[0]) : table.length);
  return {
    removed: [...patch.removed.filter(stays), ...changing.flatMap(({ now }) => now)],
    added: [...patch.added.filter(stays), ...changing.flatMap(({ rows }) => rows)],
    at: [
      ...patch.added.flatMap((row, i) => (stays(row) ? [patch.at[i] ?? table.length] : [])),
      ...changing.flatMap(({ now, rows }) => rows.map((_, i) => placeOf(now) + i)),
    ],
  };
}

function ruledSettings(
  adopted: Plan,
  { before, after }: Proposal['settings'],
  key: keyof Settings,
  prefer: Preference,
): Proposal['settings'] {
  if (prefer === 'proposal') return { before: { ...before, [key]: adopted.settings[key] }, after };
  const without = (values: object): object => Object.fromEntries(Object.entries(values).filter(([one]) => one !== key));
  return { before: without(before), after: without(after) };
}

/** The proposal with one conflict settled. That part of it is now written against the plan as it is. */
export async function settleConflict(
  adopted: Plan,
  proposal: Proposal,
  id: string,
  prefer: Preference,
): Promise<Proposal> {
  const applied = applyProposal(adopted, proposal);
  const setting = applied.settingConflicts.find((key) => settingConflictId(key) === id);
  if (setting) return { ...proposal, settings: ruledSettings(adopted, proposal.settings, setting, prefer) };
  const items = applied.conflicts.find((tied) => conflictId(tied) === id);
  if (!items) throw new InputError('That conflict is already settled.');
  const rulings =
    prefer === 'plan'
      ? items.map((item) => ({ ...item, rows: item.now }))
      : await rulingsForProposal(adopted, applied, items);
  const patches = ROLES.flatMap((role) => {
    const [patch, own] = [proposal.tables[role], rulings.filter((ruling) => ruling.role === role)];
    const ruled = patch && own.length > 0 ? ruledPatch(role, rowsOf(adopted, role), patch, own) : patch;
    return ruled && ruled.removed.length + ruled.added.length > 0 ? [[role, ruled]] : [];
  });
  return { ...proposal, tables: Object.fromEntries(patches) };
}

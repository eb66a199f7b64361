import { unsharedRows } from '../../cache/unshared-rows';
import { changedColumns, sameValue } from '../same';
import { ROLES, rowsOf } from '../schema';
import type { Plan, Proposal, Role, Row, Settings, TablePatch } from '../types';
import { bySubject, sameRows, subjectKey } from './subjects';

/**
 * What turns one table into another, or null when they hold the same rows. A row that came back from the page is a
 * copy, so where the earlier patch has its equal, that one is kept, and what was worked out for it still holds.
 */
export function patchBetween(
  role: Role,
  base: readonly Row[],
  table: readonly Row[],
  earlier?: TablePatch,
): TablePatch | null {
  if (base === table) return null;
  const { gone, come, placeOf } = unsharedRows(base, table);
  const before = bySubject(role, base);
  // Talkgroups can change by their order alone.
  const touched = new Map<string, number[]>(role === 'talkgroups' ? [['', []]] : []);
  for (const at of gone) touched.set(subjectKey(role, base[at]), []);
  for (const at of come) touched.set(subjectKey(role, table[at]), []);
  for (const at of come) touched.get(subjectKey(role, table[at]))?.push(at);

  const known = bySubject(role, earlier?.added ?? []);
  const patch = { removed: [] as Row[], added: [] as Row[], at: [] as number[] };
  for (const [key, fresh] of touched) {
    const was = before.get(key) ?? [];
    const places = [...fresh, ...was.map(placeOf).filter((at) => at >= 0)].sort((a, b) => a - b);
    const rows = places.map((at) => table[at]);
    if (sameRows(role, was, rows)) continue;
    const equals = [...was, ...(known.get(key) ?? [])];
    for (const row of was) patch.removed.push(row);
    rows.forEach((row, i) => {
      const equal = equals.findIndex((other) => sameValue(row, other));
      patch.added.push(equal < 0 ? row : equals.splice(equal, 1)[0]);
      patch.at.push(places[i]);
    });
  }
  return patch.removed.length + patch.added.length > 0 ? patch : null;
}

export function settingsBetween(before: Settings, after: Settings): Proposal['settings'] {
  const changed = changedColumns({ ...before }, { ...after }) as (keyof Settings)[];
  const pick = (settings: Settings): Partial<Settings> =>
    Object.fromEntries(changed.map((key) => [key, settings[key]]));
  return { before: pick(before), after: pick(after) };
}

/** The proposal that gives `edited`, where it gave `shown`. Tables that the edit left alone keep their patches. */
export function recordEdit(adopted: Plan, proposal: Proposal, shown: Plan, edited: Plan): Proposal {
  const patches = ROLES.flatMap((role) => {
    const earlier = proposal.tables[role];
    const patch =
      edited[role] === shown[role] ? earlier : patchBetween(role, rowsOf(adopted, role), rowsOf(edited, role), earlier);
    return patch ? [[role, earlier && sameValue(patch, earlier) ? earlier : patch]] : [];
  });
  const loaded = ROLES.filter((role) => edited.sources[role] !== adopted.sources[role]);
  return {
    ...proposal,
    tables: Object.fromEntries(patches),
    settings:
      edited.settings === shown.settings ? proposal.settings : settingsBetween(adopted.settings, edited.settings),
    sources: Object.fromEntries(loaded.map((role) => [role, edited.sources[role]])),
  };
}

import { InputError } from '../errors';
import { looseKey } from '../ids';
import { sameValue } from '../same';
import { ROLES, rowsOf } from '../schema';
import type { Plan, Proposal, Role, Row, Settings, TablePatch } from '../types';
import { listed } from '../words';
import type { Item } from './item';
import { itemsOf, tableWith } from './merge';
import { tiedToConflicts } from './ties';

/** A proposal laid over a plan, which may be newer than the one that it was made on. */
export interface Applied {
  /** Without the parts that are in conflict: there the adopted plan stands. */
  plan: Plan;
  items: Item[];
  /** Each is the items that stand or fall together. The first contradicts the plan. */
  conflicts: Item[][];
  settingConflicts: (keyof Settings)[];
}

/** Keeps a result for as long as both of the values that it was made from are in use. */
function perPair<Result>(): (a: object, b: object, compute: () => Result) => Result {
  const kept = new WeakMap<object, WeakMap<object, Result>>();
  return (a, b, compute) => {
    const inner = kept.get(a) ?? new WeakMap<object, Result>();
    const result = inner.get(b) ?? compute();
    kept.set(a, inner.set(b, result));
    return result;
  };
}

const keptTables = perPair<{ items: readonly Item[]; rows: readonly Row[] }>();
const keptSettings = perPair<Pick<Applied, 'settingConflicts'> & { settings: Settings }>();
const keptPlans = perPair<Applied>();

function patchTable(role: Role, table: readonly Row[], patch: TablePatch): ReturnType<typeof keptTables> {
  return keptTables(patch, table, () => {
    const items = itemsOf(role, table, patch);
    return { items, rows: tableWith(table, items) };
  });
}

function patchSettings(now: Settings, patch: Proposal['settings']): ReturnType<typeof keptSettings> {
  return keptSettings(patch, now, () => {
    const keys = (Object.keys(patch.after) as (keyof Settings)[]).filter(
      (key) => !sameValue(now[key], patch.after[key]),
    );
    const clean = keys.filter((key) => sameValue(now[key], patch.before[key]));
    const values = Object.fromEntries(clean.map((key) => [key, patch.after[key]]));
    return {
      settings: clean.length > 0 ? { ...now, ...values } : now,
      settingConflicts: keys.filter((key) => !clean.includes(key)),
    };
  });
}

/** Tables that the proposal leaves alone, and rows likewise, are the adopted plan's very own. */
export function applyProposal(adopted: Plan, proposal: Proposal): Applied {
  return keptPlans(adopted, proposal, () => {
    const patched = ROLES.flatMap((role) => {
      const patch = proposal.tables[role];
      return patch ? [{ role, ...patchTable(role, rowsOf(adopted, role), patch) }] : [];
    });
    const items = patched.flatMap((table) => table.items);
    const conflicts = tiedToConflicts(items);
    const held = new Set(conflicts.flat());
    const tables = patched.map(({ role, items: own, rows }) => {
      const free = own.filter((item) => !held.has(item));
      return [role, free.length === own.length ? rows : tableWith(rowsOf(adopted, role), free)];
    });
    const { settings, settingConflicts } = patchSettings(adopted.settings, proposal.settings);
    const sources = { ...adopted.sources, ...proposal.sources };
    const plan = { ...adopted, ...Object.fromEntries(tables), settings, sources, openProposal: proposal.name };
    return { plan, items, conflicts, settingConflicts };
  });
}

export const conflictCount = (applied: Applied): number => applied.conflicts.length + applied.settingConflicts.length;

export function findProposal(plan: Plan, name: string): Proposal | undefined {
  return plan.proposals.find((proposal) => looseKey(proposal.name) === looseKey(name));
}

export function requireProposal(plan: Plan, name: string): Proposal {
  const proposal = findProposal(plan, name);
  if (proposal) return proposal;
  const names = plan.proposals.map((other) => `“${other.name}”`);
  throw new InputError(`There is no proposal “${name}”. The plan has ${listed(names, 6) || 'none'}.`);
}

const closed = new WeakMap<Plan, Plan>();

/** A stored plan with no proposal open. */
export function adoptedPlan(stored: Plan): Plan {
  if (!stored.openProposal) return stored;
  const plan = closed.get(stored) ?? { ...stored, openProposal: '' };
  closed.set(stored, plan);
  return plan;
}

/** A stored plan with one of its proposals applied: the open one unless another is named, and none for ''. */
export function proposedPlan(stored: Plan, name = stored.openProposal): Plan {
  const adopted = adoptedPlan(stored);
  return name ? applyProposal(adopted, requireProposal(adopted, name)).plan : adopted;
}

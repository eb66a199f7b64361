import { boxesOf, requireBox } from '../../county/boxes';
import { agenciesOf } from '../../county/demand/areas';
import { agencyTalkgroup, primariesOf, talkgroupsOf } from '../../county/talkgroups';
import type { Change, Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { newRow } from '../../plan/schema';
import type { Plan, Talkgroup } from '../../plan/types';
import { listed } from '../../plan/words';

function setWhere<R extends 'agencies' | 'boxes'>(
  plan: Plan,
  role: R,
  talkgroupOf: (row: Plan[R][number]) => string | undefined,
): Edit[] {
  return plan[role].flatMap((row, index) => {
    const talkgroup = talkgroupOf(row) ?? row.talkgroup;
    return talkgroup === row.talkgroup ? [] : ({ kind: 'update-row', role, index, values: { talkgroup } } as Edit);
  });
}

function setAgencies(plan: Plan, talkgroups: ReadonlyMap<string, string>): Edit[] {
  const rows = [...talkgroups]
    .filter(([agency]) => !plan.agencies.some((row) => row.agency === agency))
    .map(([agency, talkgroup]) => newRow('agencies', { agency, talkgroup }));
  const added: Edit[] = rows.length > 0 ? [{ kind: 'add-rows', role: 'agencies', rows }] : [];
  return [...setWhere(plan, 'agencies', (row) => talkgroups.get(row.agency)), ...added];
}

/** The table is written out in full, so that no edit changes which talkgroup is the first or loses an unused one. */
function setTable(plan: Plan, rows: Talkgroup[]): Edit[] {
  return JSON.stringify(rows) === JSON.stringify(plan.talkgroups)
    ? []
    : [{ kind: 'replace-table', role: 'talkgroups', rows }];
}

function requirePrimary(plan: Plan, talkgroup: string): void {
  if (primariesOf(plan).includes(talkgroup)) return;
  throw new InputError(`There is no talkgroup "${talkgroup}". The plan has ${listed(primariesOf(plan))}.`);
}

export function assignAgency(plan: Plan, agency: string, talkgroup: string): Change {
  requirePrimary(plan, talkgroup);
  const name = agenciesOf(plan).find(({ id }) => id === agency)?.name;
  if (!name) throw new InputError(`There is no agency "${agency}" with a station or a box.`);
  const edits = [...setTable(plan, talkgroupsOf(plan)), ...setAgencies(plan, new Map([[agency, talkgroup]]))];
  return { label: `put ${name} on ${talkgroup}`, edits };
}

/** A box that is put on its home agency's talkgroup follows the agency from then on. */
export function assignBox(plan: Plan, name: string, talkgroup: string): Change {
  requirePrimary(plan, talkgroup);
  const { id, agency, kind } = requireBox(boxesOf(plan), name);
  if (!plan.boxes.some((row) => row.box === id)) {
    const cause = kind === 'special' ? 'is a special box' : 'has no polygon of its own';
    throw new InputError(
      `Box ${id} ${cause}, so it is always on its home agency's talkgroup. Assign the agency instead.`,
    );
  }
  const own = agency && agencyTalkgroup(plan, agency).talkgroup === talkgroup ? '' : talkgroup;
  const edits = [
    ...setTable(plan, talkgroupsOf(plan)),
    ...setWhere(plan, 'boxes', (row) => (row.box === id ? own : undefined)),
  ];
  return { label: `put box ${id} on ${talkgroup}`, edits };
}

/** Puts every agency on a talkgroup, and every box on its agency's. */
export function rezone(plan: Plan, talkgroups: ReadonlyMap<string, string>): Change {
  const added = [...new Set(talkgroups.values())].filter((name) => !primariesOf(plan).includes(name));
  const edits = [
    ...setTable(plan, [...talkgroupsOf(plan), ...added.map((talkgroup) => ({ talkgroup, ops: [] }))]),
    ...setAgencies(plan, talkgroups),
    ...setWhere(plan, 'boxes', () => ''),
  ];
  return { label: 'use the suggested zones', edits };
}

/** Adds a primary talkgroup when `was` is null. A new name follows through to its agencies and boxes. */
export function saveTalkgroup(plan: Plan, was: string | null, { talkgroup: typed, ops }: Talkgroup): Change {
  const row = { talkgroup: typed.trim(), ops: [...new Set(ops.map((name) => name.trim()).filter(Boolean))] };
  const { talkgroup } = row;
  const all = talkgroupsOf(plan);
  if (!talkgroup) throw new InputError('A talkgroup needs a name.');
  if (all.some((other) => other.talkgroup !== was && looseKey(other.talkgroup) === looseKey(talkgroup))) {
    throw new InputError(`There is a talkgroup ${talkgroup} already. Give this one another name.`);
  }
  if (was === null) return { label: `add talkgroup ${talkgroup}`, edits: setTable(plan, [...all, row]) };
  requirePrimary(plan, was);
  const renamed = (user: { talkgroup: string }): string | undefined => (user.talkgroup === was ? talkgroup : undefined);
  const edits = [
    ...setTable(
      plan,
      all.map((other) => (other.talkgroup === was ? row : other)),
    ),
    ...setWhere(plan, 'agencies', renamed),
    ...setWhere(plan, 'boxes', renamed),
  ];
  return { label: `change talkgroup ${was}`, edits };
}

/** Its agencies are left with none, and are reported until they are given one. */
export function removeTalkgroup(plan: Plan, talkgroup: string): Change {
  const rest = talkgroupsOf(plan).filter((row) => row.talkgroup !== talkgroup);
  if (rest.length === 0) throw new InputError(`${talkgroup} is the only primary talkgroup. Add another first.`);
  const cleared = (user: { talkgroup: string }): string | undefined => (user.talkgroup === talkgroup ? '' : undefined);
  const edits = [...setTable(plan, rest), ...setWhere(plan, 'agencies', cleared), ...setWhere(plan, 'boxes', cleared)];
  return { label: `remove talkgroup ${talkgroup}`, edits };
}

import { boxesOf } from '../../county/boxes';
import { stationsOf } from '../../county/stations';
import { InputError } from '../../plan/errors';
import { compareIds, looseKey } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';

export function agencyNameIn(plan: Plan, agency: string): string {
  const named = plan.agencies.find((row) => row.agency === agency)?.name;
  // A station with no agency is its own.
  const station = stationsOf(plan).byId.get(agency);
  if (named || (station && !station.row.agency)) return named || (station?.name ?? '');
  return agency ? `${/^\d|^.{1,3}$/.test(agency) ? 'Agency ' : ''}${agency}` : 'No agency';
}

/** The agencies that are home to a box in any of the plans. */
export function homeAgencies(plans: readonly Plan[]): string[] {
  const all = plans.flatMap((plan) => boxesOf(plan).all.flatMap((box) => box.agency || []));
  return [...new Set(all)].sort(compareIds);
}

/** By its id or its name. */
export function requireAgency(plans: readonly Plan[], name: string): string {
  const all = homeAgencies(plans);
  const byId = all.includes(name) ? [name] : all.filter((agency) => looseKey(agency) === looseKey(name));
  const isNamed = (agency: string): boolean =>
    plans.some((plan) => looseKey(agencyNameIn(plan, agency)) === looseKey(name));
  const found = byId.length > 0 ? byId : all.filter(isNamed);
  if (found.length === 1) return found[0];
  throw new InputError(
    found.length > 1
      ? `"${name}" is ambiguous: it is the name of agencies ${listed(found)}. Give the id.`
      : `No box has the home agency "${name}". Choose ${listed(all, 12, 'or')}.`,
  );
}

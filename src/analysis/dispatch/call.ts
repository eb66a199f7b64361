import type { PlacedBox } from '../../county/boxes';
import { cardNotes, chooseCard } from '../../county/cards/chiefs-cards';
import { rosterOf, spellFunction } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { compareFunctions } from '../../plan/functions';
import { looseKey } from '../../plan/ids';
import { policyOf, type IncidentType } from '../../plan/policy';
import type { Alarm, Counts, Period, Plan, Unit } from '../../plan/types';
import type { Assignment } from './assignment';
import type { Availability } from './availability';
import type { Due, DueOrder } from './due-order';
import type { DispatchQuestion, NoResponse, Shortfall, Wave } from './types';

/** All that decides who goes to an incident. */
export interface CallForUnits extends Pick<
  DispatchQuestion,
  'storm' | 'taskForces' | 'assigned' | 'struck' | 'underControl' | 'outOfCounty'
> {
  plan: Plan;
  box: PlacedBox | null;
  type: IncidentType;
  alarm: Alarm;
  period: Period;
  availability: Availability;
  order: DueOrder;
  failing?: Pick<ReadonlySet<Unit>, 'has'>;
  /** Another incident is open in the home agency's area. */
  secondCall?: boolean;
}

/** What a call has brought so far. */
export interface Sending {
  call: CallForUnits;
  assignment: Assignment;
  waves: Wave[];
  shortfalls: Shortfall[];
  noResponse: NoResponse[];
  notes: string[];
}

/** The roster's name for a function: its own spelling, or `ALS` for `Medic` where it has only that. */
export function rosterFunction(plan: Plan, name: string): string {
  const roster = rosterOf(plan);
  if (roster.functions.includes(name)) return name;
  const same = policyOf(plan).sameFunctions.find((names) => names.some((one) => looseKey(one) === looseKey(name)));
  const spelled = [name, ...(same ?? [])].map((one) => spellFunction(roster, one));
  return spelled.find((one) => roster.functions.includes(one)) ?? spelled[0];
}

/** The counts that ask for something, under the roster's names, in the form's order whatever the file's was. */
export function askedCounts(plan: Plan, counts: Counts): Map<string, number> {
  const asked = new Map<string, number>();
  for (const [name, count] of Object.entries(counts)) {
    const fn = rosterFunction(plan, name);
    if (count > 0) asked.set(fn, Math.max(count, asked.get(fn) ?? 0));
  }
  return new Map([...asked].sort(([a], [b]) => compareFunctions(a, b)));
}

export function isEms(plan: Plan, fn: string): boolean {
  return policyOf(plan).emsFunctions.some((name) => looseKey(name) === looseKey(fn));
}

/** The order on the card that a response names. What is wrong with the card goes into the notes. */
export function orderOn({ call, notes }: Sending, runCard: string, fn: string): Due[] {
  const choice = chooseCard(call.plan, runCard, call.box);
  notes.push(...cardNotes(choice));
  return call.order(choice.card, fn);
}

/** Calls units in order until the function has `total` places, or the card runs out. */
export function fillTo(assignment: Assignment, dues: readonly Due[], fn: string, alarm: string, total: number): void {
  while (assignment.count(fn) < total) if (!assignment.callNext(dues, fn, alarm, total)) return;
}

/** Whether a place on a card is at one of the home agency's stations. */
export const isHome = ({ plan, box }: CallForUnits, { station }: Due): boolean =>
  stationsOf(plan).byId.get(station)?.agency === box?.agency;

export function fallShort({ call, shortfalls }: Sending, fn: string, missing: number, why = ''): void {
  if (missing <= 0) return;
  const onRoster = rosterOf(call.plan).functions.includes(fn);
  const reason = why || (onRoster ? 'No other is free and has a route.' : 'The roster has none.');
  const earlier = shortfalls.find((one) => one.function === fn);
  if (!earlier) return void shortfalls.push({ function: fn, missing, onRoster, why: reason });
  earlier.missing += missing;
  if (!earlier.why.includes(reason)) earlier.why += ` ${reason}`;
}

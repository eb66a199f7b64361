import { scopeOf } from '../../county/demand/areas';
import { placesOf } from '../../county/demand/places';
import { AREA_KINDS, type AreaChoice } from '../../county/demand/types';
import { callsPassing, dayStart } from '../../county/history/filter';
import { planStage } from '../../county/plan-stage';
import { requireFunction, rosterOf } from '../../county/roster';
import type { Database, SqlValue } from '../../db/database';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { DAY } from '../../plan/stamps';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { areasOf, callColumns, prioritiesOf, typesOf } from './calls';
import CHOSEN_KEYS from './chosen-keys.sql?raw';
import CHOSEN from './chosen.sql?raw';
import type { HistoryQuestion } from './types';
import { unitsOf } from './units';

/** A key that no row has. */
const NONE = -2;
const LAST_DAY = 2 ** 30;

/** A function on the roster that has no runs matches nothing. One that nobody has is a mistake. */
export function functionKey(plan: Plan, name = ''): number {
  const key = unitsOf(plan).functions.findIndex((fn) => looseKey(fn) === looseKey(name));
  if (key < 0) requireFunction(rosterOf(plan), name);
  return key < 0 ? NONE : key;
}

function typeKey(plan: Plan, name: string): number {
  const { names } = typesOf(plan);
  const key = names.includes(name) ? names.indexOf(name) : names.findIndex((one) => looseKey(one) === looseKey(name));
  if (key >= 0) return key;
  const { callTypes } = plan.settings;
  const mapped = Object.hasOwn(callTypes, name) && callTypes[name] ? `It is counted as ${callTypes[name]}. ` : '';
  throw new InputError(
    `No call has the type "${name}". ${mapped}The calls have ${listed(names.filter(Boolean), 8) || 'none'}.`,
  );
}

/** The first and last days asked for, since 1970. A call with no date is before them all. */
export function daysOf({ from, to }: HistoryQuestion): [number, number] {
  const [first, last] = [Math.max(0, from ? dayStart(from) / DAY : 0), to ? dayStart(to) / DAY : LAST_DAY];
  if (from && first > last) throw new InputError(`The dates run backwards, from ${from} to ${to}.`);
  return [first, last];
}

/** `callsPassing` is the one rule for priorities. It reads every call, so its answers are kept. */
const priorityKeys = planStage((plan, json: string): string | null => {
  const [passes, { names, keys }] = [callsPassing(plan, JSON.parse(json)), prioritiesOf(plan.calls)];
  const isAllowed = names.map(() => false);
  for (let call = 0; call < keys.length; call++) if (passes[call]) isAllowed[keys[call]] = true;
  return isAllowed.every(Boolean) ? null : [NONE, ...[...names.keys()].filter((key) => isAllowed[key])].join();
}, 12);

function areaKey(plan: Plan, area: AreaChoice): number {
  const { areas } = areasOf(plan)[area.kind];
  const id = areas.some((one) => one.id === area.id) ? area.id : scopeOf(plan, placesOf(plan, 'calls'), area).id;
  const key = areas.findIndex((one) => one.id === id);
  return key < 0 ? NONE : key;
}

function parametersOf(plan: Plan, question: HistoryQuestion): SqlValue[] {
  const { priorities, emergencies, type, area, from, to } = question;
  return [
    functionKey(plan, question.function),
    priorities?.length || emergencies ? priorityKeys(plan, JSON.stringify({ priorities, emergencies })) : null,
    ...(from || to ? daysOf(question) : [null, null]),
    type ? typeKey(plan, type) : null,
    ...AREA_KINDS.map((kind) => (kind === area?.kind ? areaKey(plan, area) : null)),
  ];
}

/** Runs a query that reads `chosen_calls`. */
export type ChosenQuery = <Row>(sql: string, ...parameters: SqlValue[]) => Row[];

function loadFilter(db: Database, plan: Plan, question: HistoryQuestion): SqlValue[] {
  const [columns, filter] = [callColumns(plan), parametersOf(plan, question)];
  db.keep('history_calls', [columns], () => columns);
  return filter;
}

export function choose(db: Database, plan: Plan, question: HistoryQuestion): ChosenQuery {
  const filter = loadFilter(db, plan, question);
  return (sql, ...parameters) => db.query(CHOSEN + sql, ...filter, ...parameters);
}

/** By call, 1 where it passes. The function does not narrow calls. */
export function chosenCalls(db: Database, plan: Plan, question: HistoryQuestion): Uint8Array {
  const passes = new Uint8Array(plan.calls.length);
  for (const call of db.integers(CHOSEN + CHOSEN_KEYS, ...loadFilter(db, plan, question))) passes[call] = 1;
  return passes;
}

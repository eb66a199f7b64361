import { scopeOf } from '../../county/demand/areas';
import { placesOf } from '../../county/demand/places';
import { AREA_KINDS } from '../../county/demand/types';
import { callsPassing } from '../../county/history/filter';
import { planStage } from '../../county/plan-stage';
import { requireFunction, rosterOf } from '../../county/roster';
import type { Database, SqlValue } from '../../db/database';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { DAY, secondsOf } from '../../plan/stamps';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { areasOf, callColumns, prioritiesOf, typesOf } from './calls';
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

/** The first and last days asked for, since 1970. */
export const daysOf = ({ from, to }: HistoryQuestion): [number, number] => [
  from ? secondsOf(from) / DAY : 0,
  to ? secondsOf(to) / DAY : LAST_DAY,
];

/** A view asks several questions under one filter. */
const parametersOf = planStage((plan, json: string): SqlValue[] => {
  const question: HistoryQuestion = JSON.parse(json);
  const { type, area, from, to } = question;
  // `callsPassing` is the one rule for priorities, and refuses bad dates.
  const [passes, { names, keys }] = [callsPassing(plan, question), prioritiesOf(plan.calls)];
  const isAllowed = names.map(() => false);
  for (let call = 0; call < keys.length; call++) if (passes[call]) isAllowed[keys[call]] = true;
  const id = area && scopeOf(plan, placesOf(plan, 'calls'), area).id;
  return [
    functionKey(plan, question.function),
    isAllowed.every(Boolean) ? null : [NONE, ...[...names.keys()].filter((key) => isAllowed[key])].join(),
    ...(from || to ? daysOf(question) : [null, null]),
    type ? typeKey(plan, type) : null,
    ...AREA_KINDS.map((kind) =>
      kind === area?.kind ? areasOf(plan)[kind].areas.findIndex((one) => one.id === id) : null,
    ),
  ];
}, 4);

/** Runs a query that reads `chosen_calls`. */
export type ChosenQuery = <Row>(sql: string, ...parameters: SqlValue[]) => Row[];

export function choose(db: Database, plan: Plan, question: HistoryQuestion): ChosenQuery {
  const [columns, filter] = [callColumns(plan), parametersOf(plan, JSON.stringify(question))];
  db.keep('history_calls', [columns], () => columns);
  return (sql, ...parameters) => db.query(CHOSEN + sql, ...filter, ...parameters);
}

import { boxesOf } from '../../county/boxes';
import { incidentTypes } from '../../county/cards/incident-types';
import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import type { Plan, Unit } from '../../plan/types';
import { responsesByBox } from '../dispatch/by-box';
import { areasOf, periodOf, typesOf } from './calls';
import { cardOrdersOf } from './first-due';
import { runsOfCall } from './responses';
import { ANY, unitsOf } from './units';

/** What one agency had to do with one call, as bits. */
const [SENT, ARRIVED, IMPLIED] = [1, 2, 4];

/** By the key of a call's type, whether the plan knows what it sends. */
export const knownTypes = planStage((plan): boolean[] => {
  const known = new Set(incidentTypes(plan).map(looseKey));
  return typesOf(plan).names.map((name) => known.has(looseKey(name)));
});

/** By call, the first alarm of its type, box and period, as in the review of mutual aid. None where the type is not known. */
function firstAlarms(db: Database, plan: Plan): Map<number, Unit[]> {
  const [{ received }, types, known, { keys: box }] = [
    historyOf(plan),
    typesOf(plan),
    knownTypes(plan),
    areasOf(plan).box,
  ];
  const [boxes, { byName }] = [boxesOf(plan).all, rosterOf(plan)];
  const typed = [...box.keys()].filter((call) => box[call] >= 0 && known[types.keys[call]]);
  const alarms = new Map<number, Unit[]>();
  for (const calls of groupBy(typed, (call) => `${types.keys[call]} ${periodOf(received[call])}`).values()) {
    const byBox = groupBy(calls, (call) => box[call]);
    const question = { type: types.names[types.keys[calls[0]]], period: periodOf(received[calls[0]]) };
    for (const response of responsesByBox(
      db,
      plan,
      question,
      [...byBox.keys()].map((key) => boxes[key]),
    )) {
      const units = response.units.flatMap(({ unit }) => byName.get(unit) ?? []);
      for (const call of byBox.get(response.box.key) ?? []) alarms.set(call, units);
    }
  }
  return alarms;
}

/** The columns of `history_aid`, which aid.sql describes. */
export const aidColumns = planStage((plan, db: Database): Columns => {
  const [history, { all, ofRun, serves, functions }, { agency, box }] = [historyOf(plan), unitsOf(plan), areasOf(plan)];
  const [alarms, cards] = [agency.areas.length > 1 ? firstAlarms(db, plan) : null, cardOrdersOf(plan, db)];
  const agencyOf = new Map(
    stationsOf(plan).all.map((one) => [one.id, agency.areas.findIndex(({ id }) => id === one.agency)]),
  );

  /** With no known type: from the top of the card, as many of each function as were sent. */
  const likeForLike = (call: number, runs: number[]): Unit[] =>
    [...groupBy(runs, (run) => serves[history.unit[run]][1] ?? ANY)].flatMap(([fn, sent]) =>
      cards[box.keys[call]][periodOf(history.received[call])][fn].slice(0, sent.length),
    );

  const [fns, calls, givers, flags]: number[][] = [[], [], [], []];
  agency.keys.forEach((home, call) => {
    const runs = runsOfCall(history, call).filter((run) => all[ofRun[run]].station >= 0);
    if (home < 0 || history.firstOfCall[call] === history.firstOfCall[call + 1]) return;
    const firstRow = calls.length;
    const mark = (unit: Unit | null, flag: number): void => {
      const giver = agencyOf.get(unit?.station ?? '') ?? home;
      if (!unit || giver === home) return;
      for (const fn of [ANY, ...unit.function.map((name) => functions.indexOf(name)).filter((key) => key > ANY)]) {
        let row = firstRow;
        while (row < calls.length && (fns[row] !== fn || givers[row] !== giver)) row++;
        [fns[row], calls[row], givers[row], flags[row]] = [fn, call, giver, (flags[row] ?? 0) | flag];
      }
    };
    for (const run of runs) mark(all[ofRun[run]].unit, Number.isNaN(history.arrived[run]) ? SENT : SENT | ARRIVED);
    for (const unit of alarms?.get(call) ?? likeForLike(call, runs)) mark(unit, IMPLIED);
  });
  const flagged = (flag: number): Int32Array => Int32Array.from(flags, (own) => Number((own & flag) > 0));
  return {
    function_key: new Int32Array(fns),
    call_key: new Int32Array(calls),
    giver: new Int32Array(givers),
    sent: flagged(SENT),
    arrived: flagged(ARRIVED),
    implied: flagged(IMPLIED),
  };
});

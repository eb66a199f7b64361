import { perObject } from '../../cache/remember';
import { typesOf } from '../history/calls';
import { FOUR_MINUTES } from '../history/summary';
import { targetsOf } from '../history/targets';
import type { Schedule } from './calls/schedule';
import { keyOf } from './chance';
import { ARRIVED, Log, STAYED_HOME, UNREACHED } from './log';
import type { Model } from './model/model';
import { Numbering } from './numbering';
import { pass } from './pass';
import { Seconds } from './seconds';
import { keptSteps } from './steps';
import type { Trial } from './trial';
import type { Steps } from './types';

/** By call, its first unit of the trial's function in one repeat. Seconds are NaN where none was wanted, and Infinity where none could come. */
interface Firsts {
  /** From the first dispatch to its arrival. */
  response: Float32Array;
  travel: Float32Array;
  /** Its runner's number, or -1. */
  unit: Int32Array;
}

export interface Load {
  unit: string;
  station: string;
  /** On every call in the dates. */
  runs: number;
  seconds: number;
  /** Those that pass the filter. */
  chosen: number;
}

/** What one plan did in a trial. Totals are over all the repeats. */
export interface Outcome {
  firsts: Firsts[];
  loads: Load[];
  /** By agency, its runs to other agencies' boxes, and theirs to its own. */
  given: Map<string, number>;
  received: Map<string, number>;
  /** Of what passes the filter. */
  calls: number;
  unreached: number;
  times: Record<'turnout' | 'travel' | 'firstTurnout' | 'firstTravel' | 'total', Seconds>;
}

export const seedOfRepeat = ({ question, seed }: Trial, repeat: number): number | null =>
  question.exact ? null : keyOf(seed, repeat);

function addAid({ given, received }: Outcome, { runners, boxes, places }: Model, schedule: Schedule, log: Log): void {
  const agencies = new Numbering(['']);
  const [ofRunner, ofBox] = [runners, boxes].map((all) =>
    Int32Array.from(all as { agency: string }[], (one) => agencies.of(one?.agency ?? '')),
  );
  const [from, to] = [new Int32Array(agencies.all.length), new Int32Array(agencies.all.length)];
  for (let run = 0; run < log.count; run++) {
    const box = places.box[schedule.call[log.event[run]]];
    if (box < 0 || log.unit[run] < 0 || log.outcome[run] === STAYED_HOME) continue;
    if (ofBox[box] === 0 || ofBox[box] === ofRunner[log.unit[run]]) continue;
    from[ofRunner[log.unit[run]]]++;
    to[ofBox[box]]++;
  }
  agencies.all.forEach((agency, key) => {
    if (from[key] > 0) given.set(agency, (given.get(agency) ?? 0) + from[key]);
    if (to[key] > 0) received.set(agency, (received.get(agency) ?? 0) + to[key]);
  });
}

function addLoads({ loads }: Outcome, log: Log): void {
  for (let run = 0; run < log.count; run++) {
    if (log.unit[run] < 0) continue;
    loads[log.unit[run]].runs++;
    loads[log.unit[run]].seconds += log.cleared[run] - log.alerted[run];
  }
}

/** A run counts under each function that its unit serves, as in the history. Calls added for growth only keep units busy. */
function addTimes(outcome: Outcome, trial: Trial, model: Model, schedule: Schedule, log: Log): void {
  const {
    isChosen,
    records: { asks, history },
  } = trial;
  const serves = model.runners.map(({ unit }) => !trial.function || unit.function.includes(trial.function));
  const [{ isEms, keys }, targets] = [typesOf(trial.records.plan), targetsOf(model.plan, 'first')];
  const isAsked = model.functions.all.map((fn) => !trial.function || fn === trial.function);
  const [response, travel] = [0, 1].map(() => new Float32Array(isChosen.length).fill(NaN));
  const [unit, { times, loads }] = [new Int32Array(isChosen.length).fill(-1), outcome];
  for (let run = 0; run < log.count;) {
    const event = log.event[run];
    const call = schedule.call[event];
    const kind = isEms[keys[call]] ? 'ems' : 'fire';
    let first = -1;
    let isSent = false;
    let isWanted = false;
    for (; run < log.count && log.event[run] === event; run++) {
      const runner = log.unit[run];
      if (!isChosen[call] || schedule.copy[event] || !(runner < 0 ? isAsked[log.function[run]] : serves[runner]))
        continue;
      isSent = true;
      isWanted ||= log.outcome[run] === UNREACHED;
      if (runner >= 0) loads[runner].chosen++;
      if (log.outcome[run] !== ARRIVED) continue;
      times.turnout.add(log.turnout[run], targets.turnout[kind]);
      times.travel.add(log.travel[run], targets.travel.fire);
      if (first < 0 || log.arrival(run) < log.arrival(first)) first = run;
    }
    if (isSent) outcome.calls++;
    if (first >= 0) {
      response[call] = log.arrival(first);
      travel[call] = Math.round(log.travel[first]);
      unit[call] = log.unit[first];
      times.firstTurnout.add(log.turnout[first], targets.turnout[kind]);
      times.firstTravel.add(log.travel[first], FOUR_MINUTES.fire);
      times.total.add(Math.max(0, asks.start[call] - history.received[call]) + log.arrival(first), targets.total[kind]);
    } else if (isWanted) {
      response[call] = travel[call] = Infinity;
      outcome.unreached++;
    }
  }
  outcome.firsts.push({ response, travel, unit });
}

/** A pass is added up before the next begins, so all of one schedule's share a log. */
const logFor = perObject<Schedule, Log>(() => new Log());

export function* replayed(trial: Trial, model: Model, schedule: Schedule, repeats: number): Steps<Outcome> {
  const outcome: Outcome = {
    firsts: [],
    loads: model.runners.map(({ unit: { unit, station } }) => ({ unit, station, runs: 0, seconds: 0, chosen: 0 })),
    given: new Map(),
    received: new Map(),
    calls: 0,
    unreached: 0,
    times: {
      turnout: new Seconds(),
      travel: new Seconds(),
      firstTurnout: new Seconds(),
      firstTravel: new Seconds(),
      total: new Seconds(),
    },
  };
  const log = logFor(schedule);
  for (let repeat = 0; repeat < repeats; repeat++) {
    yield ['Replaying the calls', repeat / repeats];
    pass(model, schedule, seedOfRepeat(trial, repeat), log);
    addTimes(outcome, trial, model, schedule, log);
    addLoads(outcome, log);
    addAid(outcome, model, schedule, log);
  }
  // Filtering drops the gaps that other plans' units leave.
  return { ...outcome, loads: outcome.loads.filter(Boolean) };
}

/** The adopted plan's serves its match and every comparison. */
export const outcomeOf = keptSteps(replayed, 4);

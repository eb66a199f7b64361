import type { Asks } from './calls/asks';
import type { Schedule } from './calls/schedule';
import { draw, keyOf, keyOfText } from './chance';
import { ARRIVED, CANCELLED, KEPT, Log, STAYED_HOME, UNREACHED } from './log';
import { IS_SECOND_CALL, IS_TAKEN } from './model/decisions';
import type { Place } from './model/memory';
import type { Model } from './model/model';
import type { Asker } from './model/trees';
import { passOverFarther } from './nearest';

const NEAREST = keyOfText('nearest');

/**
 * The ask whose stay a call's `nth` unit of a function takes. One beyond those really sent takes the first's, and for a
 * function that the call never had, it is -1.
 */
export function askFor({ first, function: functions }: Asks, call: number, fn: number, nth: number): number {
  const end = first[call + 1];
  let ask = first[call];
  while (ask < end && functions[ask] !== fn) ask++;
  if (ask === end) return -1;
  return ask + nth < end && functions[ask + nth] === fn ? ask + nth : ask;
}

/**
 * Runs the calls through a plan once. With no `seed` it is exact. The draws for a turnout and a drive belong to a place
 * on a call, such as its first engine, so that whichever unit fills it in two plans meets the same traffic.
 */
export function pass(model: Model, schedule: Schedule, seed: number | null, log = new Log()): Log {
  const { records, runners, decide, situations, recordedRunners, waitSeconds } = model;
  const { asks, isNight, history } = records;
  const freeAt = new Float64Array(runners.length).fill(-Infinity);
  const functionKeys = model.functions.all.map((fn) => keyOfText(fn) >> 2);
  const openUntil = new Map<string, number>();
  const passedOverAt = new Int32Array(runners.length).fill(-1);
  let [now, time, key, night, agency] = [0, 0, 0, 0, ''];
  const passOver = (unit: number): void => void (passedOverAt[unit] = now);

  function isTaken(unit: number): boolean {
    const runner = runners[unit];
    return freeAt[runner.crew] > time || (runner.away > 0 && draw(key, runner.awayKey) < runner.away);
  }

  const ask: Asker = (asked) => {
    const question = asked & 3;
    const unit = asked >> 2;
    if (question === IS_TAKEN) return passedOverAt[unit] === now || isTaken(unit);
    if (question === IS_SECOND_CALL) return agency !== '' && (openUntil.get(agency) ?? -Infinity) > time;
    const chance = runners[unit].staysHome[night];
    return chance > 0 && draw(key, runners[unit].companyKey) < chance;
  };

  function keepRealUnits(event: number, call: number): void {
    for (let one = asks.first[call]; one < asks.first[call + 1]; one++) {
      const [real, unit] = [asks.run[one], recordedRunners[history.unit[asks.run[one]]]];
      if (unit < 0 || freeAt[runners[unit].crew] > time) continue;
      const run = log.add(event, unit, asks.function[one], KEPT);
      const before = asks.arrives[one] ? history.received[call] + history.arrived[real] - asks.start[call] : 0;
      log.cleared[run] = Math.max(0, before) + asks.seconds[one];
      freeAt[runners[unit].crew] = time + log.cleared[run];
    }
  }

  function fill(event: number, call: number, place: Place): void {
    const own = askFor(asks, call, place.function, place.nth);
    const arrives = own < 0 ? asks.spareArrives[call] : asks.arrives[own];
    if (place.unit < 0) return void (arrives && log.add(event, -1, place.function, UNREACHED));
    const { times, drives, crew } = runners[place.unit];
    const length = drives[place.function]?.[call] ?? Infinity;
    const outcome = place.failsAfter ? STAYED_HOME : !arrives ? CANCELLED : length < Infinity ? ARRIVED : UNREACHED;
    const run = log.add(event, place.unit, place.function, outcome);
    log.alerted[run] = waitSeconds === null ? place.waitSeconds : place.failedBefore * waitSeconds;
    if (outcome === ARRIVED && times) {
      const period = night ? 'night' : 'day';
      const what = functionKeys[place.function] + 2 * place.nth;
      log.turnout[run] = seed === null ? times.turnout[period].seconds : times.drawTurnout(period, draw(key, what));
      log.travel[run] = seed === null ? times.travelSeconds(length) : times.drawTravel(length, draw(key, what + 1));
    }
    const stay = place.failsAfter
      ? (waitSeconds ?? place.failsAfter)
      : own < 0
        ? asks.spareSeconds[call]
        : asks.seconds[own];
    log.cleared[run] = log.arrival(run) + stay;
    freeAt[crew] = time + log.cleared[run];
    if (model.asksSecondCall) openUntil.set(agency, Math.max(freeAt[crew], openUntil.get(agency) ?? -Infinity));
  }

  log.count = 0;
  for (let event = 0; event < schedule.count; event++) {
    const call = schedule.call[event];
    const situation = situations.ofCall[call];
    time = schedule.time[event];
    if (situation < 0) {
      keepRealUnits(event, call);
      continue;
    }
    key = keyOf(keyOf(seed ?? 0, schedule.copy[event]), call);
    now = event;
    night = isNight[call];
    if (model.nearestGoes > 0 && draw(key, NEAREST) < model.nearestGoes)
      passOverFarther(model, call, isTaken, passOver);
    if (model.asksSecondCall) agency = situations.all[situation].box?.agency ?? '';
    const places = decide(situation, ask);
    for (let i = 0; i < places.length; i++) fill(event, call, places[i]);
  }
  return log;
}

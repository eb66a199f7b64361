// The demo's year with and without the board's transfers: `npm run bench:one -- scripts/bench/transfers-replay.ts`.
// A replay's own passes have no moved units, so this runs the dispatch rules afresh for each call, with typical times.
import { availabilityOf } from '../../src/analysis/dispatch/availability';
import { wholeCards, withMoves } from '../../src/analysis/dispatch/due-order';
import { sendTotals } from '../../src/analysis/dispatch/send';
import { crewOf } from '../../src/analysis/history/spells';
import { differenceOf, type CallChange } from '../../src/analysis/replay/effect';
import { drivesToCalls } from '../../src/analysis/replay/model/drives';
import { askFor } from '../../src/analysis/replay/pass';
import { finish } from '../../src/analysis/replay/steps';
import { modelFor, trialOf } from '../../src/analysis/replay/trial';
import { driveTimer } from '../../src/analysis/transfers/station-drives';
import { readInputFiles } from '../../src/cli/adapters/files';
import { NODE } from '../../src/cli/adapters/platform';

import { requireUnit, rosterOf } from '../../src/county/roster';
import { requireStation } from '../../src/county/stations';
import { stationTimesOf } from '../../src/county/travel/times';
import { Engine } from '../../src/engine/engine';
import { openPlan } from '../../src/engine/files';
import { policyOf } from '../../src/plan/policy';
import { DAY } from '../../src/plan/stamps';
import type { Unit } from '../../src/plan/types';

const engine = new Engine(NODE, (await openPlan(readInputFiles('data/demo'))).plan);
await engine.perform('travel.fit', {});
const [{ plan }, db] = [engine, await engine.database()];
const trial = finish(trialOf(db, plan, { exact: true, emergencies: true }));
const [{ situations, places }, { asks }] = [modelFor(db, trial, plan), trial.records];
const [times, mark] = [stationTimesOf(plan), 60 * (policyOf(plan).transferMinutes ?? 20)];
const keyOf = (station: string): number => requireStation(plan, station).key;

/** Wall-clock seconds. It is on the road until it `arrives`, and from when it `leaves` until it is `home`. */
interface Transfer {
  unit: Unit;
  to: string;
  arrives: number;
  leaves: number;
  home: number;
}

/** By call, the seconds from dispatch to the first unit of each function, and the fires that got moves. */
async function year(
  withTransfers: boolean,
): Promise<{ firsts: Map<string, number>[]; fires: number; moved: Transfer[][] }> {
  const [freeAt, firsts, moved] = [new Map<Unit, number>(), [] as Map<string, number>[], [] as Transfer[][]];
  const marks: { time: number; type: string; units: Unit[] }[] = [];
  let fires = 0;
  const statusAt = (time: number): { busy: string[]; moved: { unit: string; to: string }[] } => {
    const open = moved.flat().filter(({ home }) => home > time);
    const driving = open.filter(({ arrives, leaves }) => time < arrives || time >= leaves).map(({ unit }) => unit);
    const busy = [...[...freeAt].flatMap(([unit, until]) => (until > time ? unit : [])), ...driving];
    return {
      busy: busy.map(({ unit }) => unit),
      moved: open.flatMap(({ unit, to }) => (driving.includes(unit) ? [] : { unit: unit.unit, to })),
    };
  };

  /** As the board would advise at the policy's mark. The units go home when half of the fire's have cleared. */
  async function transferAt({ time, type, units }: (typeof marks)[number]): Promise<void> {
    const clearings = units
      .map((unit) => freeAt.get(unit) ?? 0)
      .filter((until) => until > time)
      .sort((a, b) => a - b);
    if (clearings.length === 0) return;
    fires++;
    const { minutes } = await engine.ask('transfers.howLong', [
      { type, alarm: '1', units: units.length, elapsedMinutes: mark / 60 },
    ]);
    const situation = { ...statusAt(time), minuteOfDay: Math.floor((time % DAY) / 60) };
    const limits = { leastGain: 'suggested', minutes, byExpectedCalls: true } as const;
    const { curve, chosen } = await engine.ask('transfers.best', situation, limits, {
      mostMoves: 5,
      timeLimitSeconds: 10,
    });
    const leaves = clearings[clearings.length >> 1];
    const made = curve[chosen].moves.map(({ unit: name, to }): Transfer => {
      const unit = requireUnit(rosterOf(plan), name);
      const [timer, from] = [driveTimer(plan, unit.function), keyOf(unit.station)];
      return {
        unit,
        to,
        arrives: time + 60 * timer(from, keyOf(to)),
        leaves,
        home: leaves + 60 * timer(keyOf(to), from),
      };
    });
    if (made.length > 0) moved.push(made);
  }

  for (const call of trial.calls) {
    const time = asks.start[call];
    while (marks.length > 0 && marks[0].time <= time) await transferAt(marks.shift() as (typeof marks)[number]);
    const situation = situations.all[situations.ofCall[call]];
    if (!situation) continue;
    const { box, place, type, period, level } = situation;
    const availability = availabilityOf(plan, period, statusAt(time));
    const order = withMoves(plan, place, availability, wholeCards(db, plan, place, [...(level.totals?.keys() ?? [])]));
    const { assignment } = sendTotals({ plan, box, type, period, alarm: '1', availability, order }, level);
    const sent = assignment.places.filter(({ state }) => state === 'sent');
    const first = (firsts[call] = new Map<string, number>());
    sent.forEach(({ unit, function: fn }, i) => {
      const ask = askFor(
        asks,
        call,
        asks.functions.indexOf(fn),
        sent.slice(0, i).filter((other) => other.function === fn).length,
      );
      const [station, isAway] = [keyOf(assignment.stationOf(unit)), availability.movedTo.has(unit)];
      // A crew that is covering waits in the station, so it turns out as the county's quickest do.
      const turnout = isAway
        ? Math.min(...times.map((one) => one.turnout[period].seconds))
        : times[station].turnout[period].seconds;
      const arrival = asks.arrives[ask]
        ? turnout + times[station].travelSeconds(drivesToCalls(plan, places, fn)[station][call])
        : 0;
      if (arrival > 0 && arrival < Infinity) first.set(fn, Math.min(arrival, first.get(fn) ?? Infinity));
      for (const mate of rosterOf(plan).units)
        if (crewOf(mate) === crewOf(unit))
          freeAt.set(mate, time + (arrival < Infinity ? arrival : 0) + asks.seconds[ask]);
    });
    if (withTransfers && type.structureFire)
      marks.push({ time: time + mark, type: type.type, units: sent.map(({ unit }) => unit) });
  }
  return { firsts, fires, moved };
}

const [without, { firsts, fires, moved }] = [(await year(false)).firsts, await year(true)];
const drives = moved.flat().map(({ home, leaves }) => (home - leaves) / 60);
console.log(
  `${fires} structure fires were still running at the mark. ${moved.length} got moves: ${drives.length} in all, of ${(drives.reduce((a, b) => a + b, 0) / drives.length).toFixed(1)} minutes on average.`,
);
for (const fn of ['Engine', 'Ambulance']) {
  const changes = trial.calls.flatMap((call): CallChange | [] => {
    const [before, after] = [without, firsts].map((all) => all[call]?.get(fn));
    return trial.isChosen[call] && before && after
      ? { call, count: 1, seconds: { before, after }, within: { before: 0, after: 0 } }
      : [];
  });
  const [{ change, interval }, each] = [
    differenceOf(changes, 'seconds'),
    changes.map(({ seconds }) => seconds.after - seconds.before),
  ];
  const [sooner, later] = [each.filter((one) => one <= -5), each.filter((one) => one >= 5)];
  const minutes = (all: number[]): string => Math.abs(all.reduce((a, b) => a + b, 0) / 60).toFixed(0);
  console.log(
    `${fn}, ${changes.length} emergencies: sooner to ${sooner.length} (${minutes(sooner)} minutes in all), later to ${later.length} (${minutes(later)}). Mean ${change.toFixed(2)} s (${interval?.map((end) => end.toFixed(2)).join(' to ')}).`,
  );
}

// Compares the gap left by no moves, by the nearest free unit and by Boxcard, over seeded fires. See docs/transfers.md.
import { coverGroupsOf } from '../../src/analysis/transfers/cover-groups';
import { gapsOf, totalOf } from '../../src/analysis/transfers/gap';
import { milesFrom } from '../../src/analysis/transfers/station-drives';
import type { Situation } from '../../src/analysis/transfers/types';
import { NODE } from '../../src/cli/adapters/platform';
import { boxesOf } from '../../src/county/boxes';
import { availableCrews, type Crew, type Move } from '../../src/county/crews';
import { requireUnit, rosterOf } from '../../src/county/roster';
import { stationsOf } from '../../src/county/stations';
import { Engine } from '../../src/engine/engine';
import { generateCounty } from '../demo/county';
import { Random } from '../demo/random';

const [FIRES, MOST_MOVES] = [200, 5];
const { plan } = generateCounty('county');
const engine = new Engine(NODE, plan);
const keyOf = (station: string): number => stationsOf(plan).byId.get(station)?.key ?? -1;
const db = await engine.database();

/**
 * The usual practice: the nearest free unit of the kind to each station that the fire has emptied. It is given the
 * benefit of taking the stations in the best order: each move is the one of these that leaves the least gap.
 */
async function nearestFree(situation: Situation, count: number): Promise<Move[]> {
  const { functions } = await engine.ask('transfers.gap', situation);
  let empty = functions.flatMap(({ function: fn, emptyStations }) => emptyStations.map((to) => ({ fn, to })));
  const cover = coverGroupsOf(plan, situation);
  const moves: Move[] = [];
  while (moves.length < count) {
    const crewsAfter = (...more: Move[]): Crew[] =>
      availableCrews(plan, { ...situation, moved: [...moves, ...more] }, cover.period);
    const free = crewsAfter().flatMap(({ at, home, units }) => (at === home ? units : []));
    const tried = empty.flatMap((post) =>
      free
        .filter((unit) => unit.function.includes(post.fn))
        .map((unit) => ({
          move: { unit: unit.unit, to: post.to },
          miles: milesFrom(plan, unit, keyOf(unit.station))[keyOf(post.to)],
        }))
        .filter(({ miles }) => miles < Infinity)
        .sort((a, b) => a.miles - b.miles)
        .slice(0, 1),
    );
    const gaps = gapsOf(
      db,
      cover,
      tried.map(({ move }) => crewsAfter(move)),
    ).map(totalOf);
    const best = tried[gaps.indexOf(Math.min(...gaps))];
    if (!best) break;
    moves.push(best.move);
    // A quint fills both its station's empty places at once.
    const filled = requireUnit(rosterOf(plan), best.move.unit).function;
    empty = empty.filter(({ fn, to }) => to !== best.move.to || !filled.includes(fn));
  }
  return moves;
}

interface Trial {
  moves: number;
  gaps: [none: number, nearest: number, boxcard: number];
  miles: [none: number, nearest: number, boxcard: number];
  exact: boolean;
}

/** Both make as many moves as Boxcard recommends, or as there are empty stations to fill if that is fewer. */
async function trial(situation: Situation): Promise<Trial> {
  const effort = { mostMoves: MOST_MOVES, timeLimitSeconds: 30 };
  const { curve, chosen } = await engine.ask('transfers.best', situation, { leastGain: 'suggested' }, effort);
  const usual = await engine.ask(
    'transfers.effect',
    situation,
    {},
    await nearestFree(situation, curve[chosen].moves.length),
  );
  const best = curve[usual.moves.length];
  return {
    moves: usual.moves.length,
    gaps: [curve[0].gap, usual.total, best.gap],
    miles: [0, usual.moves.reduce((sum, move) => sum + Number(move.miles), 0), Number(best.driveMiles)],
    exact: best.exact,
  };
}

const random = new Random(1);
const trials: Trial[] = [];
while (trials.length < FIRES) {
  const minuteOfDay = random.pick([12, 22]) * 60;
  const fires = await engine.ask('transfers.fireGaps', { minuteOfDay }, [random.pick(boxesOf(plan).all).id]);
  const { busy } = random.pick(fires.length > 1 ? fires.slice(1) : fires);
  trials.push(await trial({ minuteOfDay, busy }));
}

const mean = (valueOf: (one: Trial) => number): number => trials.reduce((sum, one) => sum + valueOf(one), 0) / FIRES;
const count = (holds: (one: Trial) => boolean): number => trials.filter(holds).length;
console.log(
  `${FIRES} fires, ${mean((one) => one.moves).toFixed(1)} moves on average, ${count((one) => one.exact)} proved the best`,
);
console.table(
  ['No moves', 'Nearest free unit', 'Boxcard'].map((method, i) => ({
    method,
    meanGap: Math.round(mean((one) => one.gaps[i])),
    worstGap: Math.max(...trials.map((one) => one.gaps[i])),
    meanMiles: Number(mean((one) => one.miles[i]).toFixed(1)),
    worseThanNoMoves: count((one) => one.gaps[i] > one.gaps[0]),
  })),
);
const [better, worse] = [count(({ gaps }) => gaps[2] < gaps[1]), count(({ gaps }) => gaps[2] > gaps[1])];
console.log(
  `Boxcard leaves less than the nearest free unit in ${better}, the same in ${FIRES - better - worse}, more in ${worse}.`,
);

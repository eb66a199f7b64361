// Compares no moves, the nearest free unit, the least gap and the fewest demand-minutes, over seeded fires. See docs/transfers.md.
import { coverGroupsOf } from '../../src/analysis/transfers/cover-groups';
import { gapsOf, totalOf } from '../../src/analysis/transfers/gap';
import { milesFrom } from '../../src/analysis/transfers/station-drives';
import type { Limits, Situation } from '../../src/analysis/transfers/types';
import { NODE } from '../../src/cli/adapters/platform';
import { boxesOf } from '../../src/county/boxes';
import { availableCrews, type Crew, type Move } from '../../src/county/crews';
import { requireUnit, rosterOf } from '../../src/county/roster';
import { stationsOf } from '../../src/county/stations';
import { Engine } from '../../src/engine/engine';
import { policyOf } from '../../src/plan/policy';
import { Random } from '../demo/random';
import { benchPlan } from './plans';
import { median } from './timing';

const [FIRES, MOST_MOVES] = [Number(process.argv[2] ?? 200), 5];
const plan = benchPlan();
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

const METHODS = ['No moves', 'Nearest free unit', 'Least gap', 'Fewest demand-minutes'];
const EFFORT = { mostMoves: MOST_MOVES, timeLimitSeconds: 30 };

interface Result {
  exposure: number;
  miles: number[];
}

/** The nearest free unit makes as many moves as the least gap does, or as there are empty stations to fill. */
async function trial(
  situation: Situation,
  minutes: number,
): Promise<{ results: Result[]; exact: boolean; ms: number[] }> {
  const best = async (limits: Limits): Promise<{ moves: Move[]; exact: boolean; ms: number }> => {
    const start = performance.now();
    const { curve, chosen } = await engine.ask(
      'transfers.best',
      situation,
      { leastGain: 'suggested', ...limits },
      EFFORT,
    );
    return { ...curve[chosen], ms: performance.now() - start };
  };
  const [byGap, byMinutes] = [await best({}), await best({ minutes })];
  const results = [];
  for (const moves of [[], await nearestFree(situation, byGap.moves.length), byGap.moves, byMinutes.moves]) {
    const effect = await engine.ask('transfers.effect', situation, { minutes }, moves);
    results.push({ exposure: Number(effect.exposure), miles: effect.moves.map(({ miles }) => Number(miles)) });
  }
  return { results, exact: byMinutes.exact, ms: [byGap.ms, byMinutes.ms] };
}

const [random, trials] = [new Random(1), [] as Awaited<ReturnType<typeof trial>>[]];
while (trials.length < FIRES) {
  const minuteOfDay = random.pick([12, 22]) * 60;
  const fires = await engine.ask('transfers.fireGaps', { minuteOfDay }, [random.pick(boxesOf(plan).all).id]);
  const { busy, alarm } = random.pick(fires.length > 1 ? fires.slice(1) : fires);
  const { minutes } = await engine.ask('transfers.howLong', [
    { type: policyOf(plan).usualType, alarm, units: busy.length, elapsedMinutes: 0 },
  ]);
  trials.push(await trial({ minuteOfDay, busy }, minutes));
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
console.log(`${FIRES} fires, ${trials.filter(({ exact }) => exact).length} proved the best`);
console.table(
  METHODS.map((method, i) => {
    const [own, drives] = [trials.map(({ results }) => results[i]), trials.flatMap(({ results }) => results[i].miles)];
    return {
      method,
      meanDemandMinutes: Math.round(sum(own.map(({ exposure }) => exposure)) / FIRES),
      meanMoves: Number((drives.length / FIRES).toFixed(1)),
      meanMiles: Number((sum(drives) / FIRES).toFixed(1)),
      movesOver10Miles: drives.filter((miles) => miles > 10).length,
      worseThanNoMoves: trials.filter(({ results }) => results[i].exposure > results[0].exposure).length,
    };
  }),
);
for (const [i, method] of METHODS.slice(2).entries()) {
  const times = trials.map(({ ms }) => ms[i]);
  console.log(
    `${method}: median ${median(times).toFixed(0)} ms, mean ${(sum(times) / FIRES).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
  );
}

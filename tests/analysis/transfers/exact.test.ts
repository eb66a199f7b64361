import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { gridTown, lonLat, station } from '../../support/grid-town';
import { judge } from './brute-force';

const { roads } = gridTown();
const BLOCKS = [0, 1, 2, 3].flatMap((x) => [0, 1, 2].map((y) => [x, y]));
const seldom = fc.integer({ min: 0, max: 7 }).map((n) => n === 7);
const rule = fc.constantFrom(
  { miles: 0.75 },
  { miles: 1.25 },
  { miles: 1.75 },
  { miles: 2.25 },
  { nearest: 1 },
  { nearest: 2 },
);

// Each station is its own distance from a corner and houses are in mid-block, so no two drives tie and none is at a limit.
const counties = fc
  .record({
    blocks: fc.shuffledSubarray(BLOCKS, { minLength: 6, maxLength: 6 }),
    agencies: fc.array(fc.constantFrom('A', 'B', 'C'), { minLength: 6, maxLength: 6 }),
    units: fc.array(
      fc.record({
        station: fc.integer({ min: 2, max: 5 }),
        function: fc.constantFrom(['Engine'], ['Engine'], ['Engine'], ['Tanker'], ['Engine', 'Tanker']),
        crew: fc.constantFrom('', '', 'X'),
        busy: seldom,
        locked: seldom,
      }),
      { minLength: 10, maxLength: 14 },
    ),
    // Quarters add up exactly, and make the solver weigh fractions.
    weights: fc.array(fc.constantFrom(1, 2, 5, 9, 40, 300, 2.25), { minLength: 12, maxLength: 12 }),
    rules: fc.array(rule, { minLength: 1, maxLength: 2 }),
    limits: fc.record({
      longestMiles: fc.constantFrom(undefined, undefined, 1.5, 2.5),
      agencyKeeps: fc.constantFrom(undefined, undefined, 1, 2),
    }),
    emptied: fc.constantFrom(1, 2, 3, 3),
    most: fc.constantFrom(2, 3, 3),
  })
  .map(({ blocks, agencies, units, weights, rules, emptied, ...rest }) => ({
    stations: blocks.map(([x, y], i) => ({ at: [x + 0.031 * (i + 1), y], agency: agencies[i] })),
    // Every station has a unit, and the fire empties the first few.
    units: units.map((unit, i) => {
      const station = i < 6 ? i : unit.station;
      return { ...unit, unit: `Unit ${i}`, station, busy: unit.busy || station < emptied };
    }),
    houses: BLOCKS.map(([x, y], i) => ({ at: [x + 0.5, y], weight: weights[i] })),
    watches: rules.map((rule, i) => ({ function: ['Engine', 'Tanker'][i], rule })),
    ...rest,
  }));

const planOf = ({ stations, units, houses }) =>
  gridTown({
    roads,
    stations: stations.map(({ at, agency }, i) => station(String(i), ...at, { agency })),
    units: units.map(({ unit, station, function: fn, crew }) =>
      newRow('units', { unit, station: String(station), function: fn, crew }),
    ),
    calls: houses.map(({ at, weight }) => newRow('calls', { ...lonLat(...at), weight })),
  });

const namesOf = (units) => units.map(({ unit }) => unit);

test('every point of the curve is the best that trying every set of moves finds', { timeout: 120_000 }, async () => {
  const sizes = new Set();
  await fc.assert(
    fc.asyncProperty(counties, async (county) => {
      const { units, watches, most } = county;
      const engine = engineOn(planOf(county));
      const situation = { watches, weigh: 'calls', busy: namesOf(units.filter((unit) => unit.busy)) };
      const limits = { ...county.limits, locked: namesOf(units.filter((unit) => unit.locked)) };
      const { curve, chosen } = await engine.ask('transfers.best', situation, limits, {
        mostMoves: most,
        timeLimitSeconds: 60,
      });
      const { best, scoreOf, isAllowed } = judge(county);
      for (let count = 0; count <= most; count++) {
        const found = curve[count] ?? curve.at(-1);
        const moves = found.moves.map(({ unit, to }) => ({
          unit: units.find((one) => one.unit === unit),
          to: Number(to),
        }));
        const right = best(count);
        expect([found.exact, isAllowed(moves), found.gap]).toEqual([true, true, right.gap]);
        expect(scoreOf(moves)).toEqual({ ...right, miles: expect.closeTo(right.miles, 2) });
        expect(found.driveMiles).toBeCloseTo(right.miles, 2);
      }
      // These two come from SQL, and not from the search's own count.
      expect((await engine.ask('transfers.gap', situation)).total).toBe(curve[0].gap);
      expect((await engine.ask('transfers.effect', situation, limits, curve[chosen].moves)).total).toBe(
        curve.at(-1).gap,
      );
      sizes.add(curve[chosen].moves.length);
    }),
    { seed: 7, numRuns: 120 },
  );
  expect([...sizes].sort()).toEqual([0, 1, 2, 3]);
});

test(
  'when time counts, the plan leaves the fewest demand-minutes that trying every set of moves finds',
  { timeout: 120_000 },
  async () => {
    const sizes = new Set();
    await fc.assert(
      fc.asyncProperty(
        counties,
        fc.constantFrom(4, 8, 20, 90),
        fc.constantFrom(0, 0, 0.1, 1),
        async (county, minutes, leastGain) => {
          const { units, watches, most } = county;
          const situation = { watches, weigh: 'calls', busy: namesOf(units.filter((unit) => unit.busy)) };
          const limits = { ...county.limits, locked: namesOf(units.filter((unit) => unit.locked)), minutes, leastGain };
          const { curve, chosen } = await engineOn(planOf(county)).ask('transfers.best', situation, limits, {
            mostMoves: most,
            timeLimitSeconds: 60,
          });
          const { isAllowed, minutesOf, demandMinutes, leastDemandMinutes } = judge(county);
          const moves = curve[chosen].moves.map(({ unit, to }) => ({
            unit: units.find((one) => one.unit === unit),
            to: Number(to),
          }));
          const charge = (drive) => leastGain * (45 + 6 * drive);
          const total = (some) =>
            some.reduce((sum, move) => sum + charge(minutesOf(move)), demandMinutes(some, minutes));
          expect([curve[chosen].exact, isAllowed(moves)]).toEqual([true, true]);
          // Miles are rounded to a thousandth before they are timed.
          const slack = 1e-3 * demandMinutes([], minutes) + 1e-9;
          expect(Math.abs(curve[chosen].exposure - demandMinutes(moves, minutes))).toBeLessThan(slack);
          expect(total(moves) - leastDemandMinutes(most, minutes, charge)).toBeLessThan(slack / 100);
          for (const i of moves.keys()) expect(total(moves.toSpliced(i, 1))).toBeGreaterThan(total(moves));
          sizes.add(moves.length);
        },
      ),
      { seed: 11, numRuns: 150 },
    );
    expect([...sizes].sort()).toEqual([0, 1, 2, 3]);
  },
);

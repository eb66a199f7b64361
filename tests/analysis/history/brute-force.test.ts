import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { secondsOf, stampText } from '../../../src/plan/stamps';
import { engineOn } from '../../support/engine';
import { gridTown, unit } from '../../support/grid-town';
import { call, records } from './records';

const UNITS = [
  ...['Engine 1', 'Truck 1', 'Engine 2'].map((name) => unit(name)),
  unit('Engine 3', { function: ['Engine', 'Truck'] }),
];
const START = secondsOf('2025-01-30');

/** Some stamps are missing, some run backwards, and some are over the limits. Units overlap their own runs. */
function invent(random) {
  return Array.from({ length: 200 }, (_, i) => {
    const runs = UNITS.filter(() => random.integer(0, 1)).map(({ unit }, place) => {
      let time = 0;
      // Each unit's stamps end in a digit of its own, so no two arrive together.
      const stamps = [20, 70, 200, 400].map((most) => 10 * (time += random.integer(-3, most)) + place);
      return [unit, ...stamps.map((stamp) => (random.integer(1, 10) === 1 ? null : stamp))];
    });
    const more = { priority: random.pick(['1', '2']), type: random.pick(['FIRE', 'CRASH']) };
    const place = [random.pick([0.5, 3.5]), 1];
    const time = START + i * 1728 + random.integer(0, 1700);
    return { ...call(String(i), stampText(time), place, runs, more), time, box: place[0] < 2 ? 'W' : 'E' };
  });
}

const between = (from, to, most = Infinity) =>
  from !== null && to !== null && to > from && to - from <= most ? to - from : [];
const turnout = (run) => between(run.dispatched, run.en_route, 600);
const travel = (run) => between(run.en_route, run.arrived, 1800);

function spread(values) {
  const at = (percent) => values.toSorted((a, b) => a - b)[Math.ceil((percent * values.length) / 100) - 1] ?? null;
  return { count: values.length, median: at(50), p90: at(90) };
}

function passing(calls, { function: fn, priorities, type, area, from = '0', to = '9' }) {
  const serves = (run) => !fn || UNITS.find(({ unit }) => unit === run.unit).function.includes(fn);
  return calls
    .filter(({ row }) => (!priorities || priorities.includes(row.priority)) && (!type || row.type === type))
    .filter(
      ({ row, box }) => (!area || box === area.id) && row.time.slice(0, 10) >= from && row.time.slice(0, 10) <= to,
    )
    .map((one) => ({ ...one, runs: one.rows.filter(serves) }))
    .filter(({ runs }) => runs.length > 0);
}

const firstOf = ({ runs }) =>
  runs
    .filter(({ arrived }) => arrived !== null)
    .sort((a, b) => a.arrived - b.arrived)
    .slice(0, 1);

test.each([1, 2, 3])('every percentile equals the one from sorting the rows (seed %i)', async (seed) => {
  const random = new Random(seed);
  const calls = invent(random);
  const engine = engineOn(gridTown({ units: UNITS, ...records(...calls) }));
  const maybe = (...values) => random.pick([undefined, random.pick(values)]);
  for (let trial = 0; trial < 8; trial++) {
    const question = {
      function: maybe('Engine', 'Truck'),
      priorities: maybe(['1'], ['1', '2']),
      type: maybe('FIRE'),
      area: maybe({ kind: 'box', id: 'E' }),
      from: maybe('2025-01-31'),
      to: maybe('2025-02-01'),
    };
    const chosen = passing(calls, question);
    const [runs, firsts] = [chosen.flatMap((one) => one.runs), chosen.flatMap(firstOf)];
    const dispatches = chosen.map(({ rows }) => Math.min(...rows.flatMap(({ dispatched }) => dispatched ?? [])));
    expect(await engine.ask('history.summary', question)).toMatchObject({
      calls: chosen.length,
      runs: runs.length,
      handling: spread(dispatches.filter((seconds) => seconds > 0 && seconds < Infinity)),
      turnout: spread(runs.flatMap(turnout)),
      travel: spread(runs.flatMap(travel)),
      firstTravel: spread(firsts.flatMap(travel)),
      total: spread(firsts.flatMap(({ arrived }) => between(0, arrived))),
    });
    const groups = {
      unit: (one) => firstOf(one)[0]?.unit,
      month: ({ row }) => row.time.slice(0, 7),
      box: (one) => one.box,
    };
    for (const [cut, idOf] of Object.entries(groups)) {
      const rows = await engine.ask('history.cut', question, { subject: 'first', interval: 'travel', cut });
      expect(rows.reduce((sum, { count }) => sum + count, 0)).toBe(firsts.flatMap(travel).length);
      for (const row of rows)
        expect(row).toMatchObject(
          spread(
            chosen
              .filter((one) => idOf(one) === row.id)
              .flatMap(firstOf)
              .flatMap(travel),
          ),
        );
    }
  }
});

test('utilisation and concurrent calls equal those from looking at every second and every pair', async () => {
  const calls = invent(new Random(4));
  const engine = engineOn(gridTown({ units: UNITS, ...records(...calls) }));
  const spellsOf = ({ rows, time }) =>
    rows.filter((run) => between(run.dispatched, run.cleared) > 0).map((run) => ({ ...run, time }));

  for (const { unit, seconds } of (await engine.ask('history.workload', {})).units) {
    const busy = new Uint8Array(400_000);
    for (const run of calls.flatMap(spellsOf).filter((one) => one.unit === unit))
      busy.fill(1, run.time + run.dispatched - START + 100, run.time + run.cleared - START + 100);
    expect(seconds).toBe(busy.reduce((sum, one) => sum + one, 0));
  }

  const isOpenAt = (earlier, time) =>
    earlier.time < time && spellsOf(earlier).some((run) => run.time + run.cleared > time);
  for (const { id, concurrent } of (await engine.ask('history.reliability', {}, 'box')).areas) {
    const own = calls.filter(({ box }) => box === id);
    expect(concurrent).toBe(own.filter(({ time }) => own.some((other) => isOpenAt(other, time))).length);
  }
});

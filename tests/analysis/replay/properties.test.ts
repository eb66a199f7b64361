import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { crewOf } from '../../../src/analysis/history/spells';
import { pass } from '../../../src/analysis/replay/pass';
import { finish } from '../../../src/analysis/replay/steps';
import { modelFor, scheduleFor, trialOf } from '../../../src/analysis/replay/trial';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { gridTown, typed, unit } from '../../support/grid-town';
import { townWithHistory } from '../calibration/history';
import { callsAt, exponential, stays, unitsSent } from './calls';

const FUNCTIONS = ['Engine', 'Truck', 'Tanker', 'Ambulance'];
const TYPES = ['BUILDING-DWELLING', 'VEHICLE FIRE', 'CARDIAC ARREST-CLASS 1'];

/** Shared crews, part-time and combined units, chiefs' lists, stations listed whole, and nights that differ. */
function awkwardTown(random) {
  const units = ['1', '2', '3'].flatMap((station) =>
    [...FUNCTIONS, 'Engine'].flatMap((fn, i) =>
      i > 0 && random.chance(0.3)
        ? []
        : unit(`${fn} ${station}-${i}`, {
            function: fn === 'Engine' && random.chance(0.3) ? [fn, 'Tanker'] : [fn],
            crew: random.pick(['', '', 'A']),
            staffed: random.pick(['', '', '', 'day', 'night']),
          }),
    ),
  );
  const cards = random
    .shuffled(units)
    .slice(0, 5)
    .map(({ unit: name, station, function: [fn] }, i) =>
      newRow('run-cards', {
        run_card: random.pick(['W', 'Fire']),
        function: fn,
        rank: i + 1,
        ...(random.chance(0.4) ? { station } : { unit: name }),
      }),
    );
  const counts = () => ({
    ...Object.fromEntries(FUNCTIONS.map((fn) => [fn, random.integer(0, 1)])),
    Engine: random.integer(1, 3),
  });
  const responses = TYPES.flatMap((incident_type) =>
    ['day', 'night'].map((period) =>
      newRow('responses', {
        box: ['*'],
        incident_type,
        alarm: '1',
        period,
        run_card: random.pick(['', 'Fire']),
        counts: counts(),
      }),
    ),
  );
  return { units, 'run-cards': cards, responses };
}

function randomCalls(random, count, gapOf, units) {
  let time = 0;
  return Array.from({ length: count }, () => {
    const runs = random
      .shuffled(units)
      .slice(0, random.integer(1, 3))
      .map((one) => (random.chance(0.2) ? [one.unit, 0, null, null, 400] : stays(one.unit, random.integer(5, 60))));
    return [
      (time += gapOf()),
      [random.pick([0.3, 1.4, 2.6, 3.7]), random.integer(0, 2)],
      runs,
      { type: random.pick(TYPES) },
    ];
  });
}

const preview = async (engine, [time, place, , { type }], busy) =>
  (
    await engine.ask('dispatch.preview', {
      address: typed(...place),
      type,
      minuteOfDay: Math.floor((Math.round(time) % 86_400) / 60),
      busy,
    })
  ).units.map((one) => one.unit);

test.each([1, 2, 3, 4, 5, 6])(
  'with calls far apart, the replay sends what the preview does (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const town = awkwardTown(random);
    const rows = randomCalls(random, 25, () => random.integer(5, 15) * 3600, town.units);
    const engine = engineOn(gridTown({ ...town, ...callsAt(rows) }));
    const sent = unitsSent(await engine.ask('replay.summary', { exact: true, byResponses: true }));
    for (const [i, row] of rows.entries()) expect(sent[i]).toEqual(await preview(engine, row, []));
  },
);

async function logOf(engine, question, seed) {
  const db = await engine.database();
  const trial = finish(trialOf(db, engine.plan, question));
  const [model, schedule] = [modelFor(db, trial, engine.plan), scheduleFor(trial, question.growth ?? 0)];
  const log = pass(model, schedule, seed);
  return [...Array(log.count).keys()]
    .filter((run) => log.unit[run] >= 0)
    .map((run) => {
      const time = schedule.time[log.event[run]];
      return {
        event: log.event[run],
        unit: model.runners[log.unit[run]].unit,
        start: time,
        end: time + log.cleared[run],
      };
    });
}

test.each([1, 2, 3])(
  'with calls close together, it sends what the preview does when told who is busy (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const town = awkwardTown(random);
    const rows = randomCalls(random, 80, () => 1 + Math.round(exponential(random, 2400)), town.units);
    const engine = engineOn(gridTown({ ...town, ...callsAt(rows) }));
    const runs = await logOf(engine, { exact: true, byResponses: true }, null);
    const start = runs[0].start - rows[runs[0].event][0];
    let overlaps = 0;
    for (const [event, row] of rows.entries()) {
      const busy = runs.filter((run) => run.event < event && run.end > start + row[0]).map((run) => run.unit.unit);
      overlaps += Number(busy.length > 0);
      expect(runs.filter((run) => run.event === event).map((run) => run.unit.unit)).toEqual(
        await preview(engine, row, busy),
      );
    }
    expect(overlaps).toBeGreaterThan(20);
  },
);

test.each([1, 2, 3, 4])('no unit, nor its crew, is ever on two calls (seed %i)', async (seed) => {
  const random = new Random(seed);
  const town = awkwardTown(random);
  const rows = randomCalls(random, 600, () => exponential(random, 900), town.units).map((row) =>
    random.chance(0.1) ? row.with(1, null) : row,
  );
  const engine = engineOn(gridTown({ ...town, ...callsAt(rows), ...(seed % 2 === 0 && { boxes: [] }) }));
  for (const question of [{ growth: 0.5 }, { byResponses: true }]) {
    const [runs, freeAt] = [await logOf(engine, question, seed), new Map()];
    expect(runs.length).toBeGreaterThan(500);
    for (const { unit: one, start, end } of runs) {
      expect(start).toBeGreaterThanOrEqual(freeAt.get(crewOf(one)) ?? 0);
      freeAt.set(crewOf(one), end);
    }
  }
});

test('a plan compared with itself differs by nothing, whatever the draws, and another seed draws otherwise', async () => {
  const engine = engineOn(townWithHistory(300));
  await engine.perform('travel.fit', {});
  await engine.perform('proposals.manage', 'start', { kind: 'start-proposal', name: 'Same' });
  // The rows are new objects, so the second plan is worked out afresh.
  await engine.perform('tables.editCells', 'stations', 0, { name: 'Renamed' });
  await engine.perform('tables.editCells', 'roads', 0, { name: 'Renamed St' });
  const [first, second] = [
    await engine.ask('replay.comparison', { seed: 1 }),
    await engine.ask('replay.comparison', { seed: 2 }),
  ];
  for (const found of [first, second]) {
    expect(found).toMatchObject({
      calls: 300,
      sooner: 0,
      later: 0,
      cells: [],
      within: { change: 0, interval: [0, 0] },
      seconds: { change: 0 },
    });
    expect(found.units.every(({ runs }) => runs.before === runs.after)).toBe(true);
  }
  expect(first.seconds.before).not.toBe(second.seconds.before);
});

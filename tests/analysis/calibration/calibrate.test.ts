import { Random } from '../../../scripts/demo/random';
import { describe, expect, test } from 'vitest';
import { calibrate } from '../../../src/analysis/calibration/calibrate';
import { groupRatios, percentiles } from '../../../src/analysis/calibration/statistics';
import { turnoutWords } from '../../../src/analysis/calibration/words';
import { planFromFiles, planToFiles } from '../../../src/engine/files';
import { withoutCalls } from '../../../src/plan/without-calls';
import { timesFrom } from '../../../src/plan/travel/times';
import { engineOn } from '../../support/engine';
import { lonLat } from '../../support/grid-town';
import { townWithHistory, TRUTH } from './history';

const near = (found, wanted, part) => expect(Math.abs(found / wanted - 1), `${found} for ${wanted}`).toBeLessThan(part);

function expectTruth(plan, fit, part) {
  const settings = { ...plan.settings, travel: { ...plan.settings.travel, kind: 'fitted', fit } };
  for (const row of plan.stations) {
    const [times, own] = [timesFrom(settings, row), TRUTH.stations[row.station]];
    for (const miles of [1, 3])
      near(times.travelSeconds(miles), own.pace * (TRUTH.start + TRUTH.perMile * miles), part);
    near(times.turnout.day.seconds, own.day, part);
    near(times.turnout.night.seconds, own.night, part);
    // A normal draw is under 1.2816 nine times in ten.
    near(times.drawTravel(2, 0.9) / times.travelSeconds(2), Math.exp(1.2816 * TRUTH.sigma), part);
    near(times.drawTurnout('day', 0.9) / times.turnout.day.seconds, Math.exp(1.2816 * TRUTH.sigma), part);
  }
}

test.each([1, 2])('a fit recovers the model that its history was drawn from (seed %i)', (seed) => {
  const plan = townWithHistory(6000, { seed });
  const { fit, leftOut } = calibrate(plan, {});
  expectTruth(plan, fit, 0.04);
  near(fit.startSeconds, TRUTH.start, 0.15);
  near(fit.secondsPerMile, TRUTH.perMile, 0.05);
  expect(fit).toMatchObject({ runs: 6000 - leftOut.elsewhere, from: '2024-01-01' });
  near(fit.heldOut.runs, 6000 / 5, 0.005);
  near(fit.heldOut.withinSpread, 0.8, 0.05);
  expect(fit.heldOut.error).toBeLessThan(fit.heldOut.randError);
});

test('percentiles are those of a plain sort', () => {
  const [random, percents] = [new Random(4), [1, 10, 50, 50, 90, 100]];
  for (let count = 1; count < 200; count++) {
    const values = Array.from({ length: count }, () => random.integer(0, count % 2 ? 5 : 500));
    const sorted = values.toSorted((a, b) => a - b);
    expect(
      percentiles(
        values,
        percents.map((percent) => percent / 100),
      ),
    ).toEqual(percents.map((percent) => sorted[Math.ceil((percent * count) / 100) - 1]));
  }
});

test('units that were already near the call do not bend the line', () => {
  const amend = (times, { i, miles }) => (miles > 2 && i % 7 === 0 ? { ...times, travel: 60 + (i % 50) } : times);
  const plan = townWithHistory(6000, { amend });
  const { fit, leftOut } = calibrate(plan, {});
  expect(leftOut.elsewhere).toBeGreaterThan(300);
  expectTruth(plan, fit, 0.04);
});

test('a unit that is sent again just after clearing is taken to be on the road', () => {
  const plan = townWithHistory(300);
  // Engine 1's next call comes 9 hours after its first.
  const runs = plan['unit-runs'].with(0, { ...plan['unit-runs'][0], cleared: 9 * 3600 - 60 });
  const count = (one) => calibrate(one, {}).leftOut.elsewhere;
  expect(count({ ...plan, 'unit-runs': runs })).toBe(count(plan) + 1);
});

test('the latest runs are judged by a fit that has not seen them', () => {
  const amend = (times, { i }) => (i >= 800 ? { ...times, travel: times.travel + 400 } : times);
  near(calibrate(townWithHistory(1000, { amend }), {}).fit.heldOut.error, 400, 0.05);
});

test('an undated call does not turn a newest-first file’s oldest runs into its latest', () => {
  const amend = (times, { i, miles }) => ({ ...times, travel: 60 + 100 * miles + (i >= 800 ? 400 : 0) });
  const plan = townWithHistory(1000, { amend });
  const calls = plan.calls.with(0, { ...plan.calls[0], time: '' }).toReversed();
  near(calibrate({ ...plan, calls }, {}).fit.heldOut.error, 400, 0.01);
});

test('a station that a proposal moves is fitted from where its runs began', async () => {
  const amend = (times, { miles }) => ({ ...times, travel: 60 + 100 * miles });
  const engine = engineOn(townWithHistory(300, { amend }));
  engine.apply({ label: 'start', edits: [], manage: { kind: 'start-proposal', name: 'Move' } });
  await engine.perform('tables.editCells', 'stations', 0, { lon: String(lonLat(2, 1).lon) });
  const { fit } = await engine.ask('travel.calibration', {});
  expect(fit).toMatchObject({ runs: 300, heldOut: { error: expect.closeTo(0, 0) } });
  await engine.perform('travel.fit', {});
  expect(engine.plan.settings.travel.fit).toEqual(fit);
});

test('a station with one run leans on the county', () => {
  const amend = (times, { i, miles }) => (i === 0 ? { ...times, travel: 2 * (60 + 100 * miles) } : times);
  const { fit } = calibrate(townWithHistory(600, { amend, stationOf: (i) => (i === 0 ? 1 : 2 + (i % 2)) }), {});
  expect(fit.stations[1]).toMatchObject({ runs: 1, day: null });
  expect(fit.stations[1].pace).toBeGreaterThan(1);
  expect(fit.stations[1].pace).toBeLessThan(1.2);
});

test('a group that is plainly unlike the rest is drawn no more than two standard errors', () => {
  // The scatter is 1.4826 × 0.2, so a median of 10 has an error of 0.2965 × √(π ÷ 20) = 0.1175. 6 ÷ e^0.235 is 4.743.
  const ratios = Float64Array.from({ length: 3010 }, (_, i) => (i < 10 ? 6 : Math.exp(0.2 * ((i % 3) - 1))));
  const groups = ratios.map((_, i) => Number(i < 10));
  expect(groupRatios(groups, ratios, 5).get(1).ratio).toBeCloseTo(4.743, 2);
});

describe('a volunteer company that takes 6 minutes, where the rest take 1', () => {
  const turnoutAfter = (count, turnout_day) => {
    // Every eighth call from the fourth is at 09:00.
    const isTheirs = (i) => i % 8 === 3 && i < 8 * count;
    const plan = townWithHistory(600, {
      stationOf: (i) => (isTheirs(i) ? 2 : 1 + 2 * (i % 2)),
      amend: (times, { i }) => ({ ...times, turnout: isTheirs(i) ? 360 : 60 }),
    });
    const travel = { ...plan.settings.travel, kind: 'fitted', fit: calibrate(plan, {}).fit };
    return timesFrom({ ...plan.settings, travel }, { ...plan.stations[1], turnout_day }).turnout.day;
  };

  test('keeps its time from five runs, whatever was typed', () => {
    expect(turnoutAfter(5, 4)).toMatchObject({ seconds: 360, from: 'runs' });
  });

  test('with fewer keeps what was typed, or else leans on the county', () => {
    expect(turnoutAfter(1, 5)).toMatchObject({ seconds: 300, from: 'given' });
    // Halfway, as a ratio: 60 × √6.
    expect(turnoutAfter(1, null)).toMatchObject({ seconds: 147, from: 'runs' });
  });
});

test('a turnout that was never timed by night is said to be assumed', () => {
  const plan = townWithHistory(300, { amend: (times, { i }) => ({ ...times, turnout: i % 8 === 3 ? 75 : 0 }) });
  expect(turnoutWords(calibrate(plan, {}).fit)).toBe(
    'Typical turnout is 75 s by day. Too few are timed by night, so 75 s is assumed then.',
  );
});

test('with no roster, the records’ engines are the assumed ones', () => {
  const plan = townWithHistory(300);
  expect(calibrate({ ...plan, units: [] }, {}).fit).toEqual(calibrate(plan, {}).fit);
});

test('too few runs, or times that have nothing to do with the miles, leave the model as it was', async () => {
  const few = engineOn(townWithHistory(300));
  await expect(few.perform('travel.fit', { to: '2024-01-05' })).rejects.toThrow(
    'too few runs to fit: 40 can be used, and it takes 100. Minutes stay by RAND’s formula.',
  );
  const flat = engineOn(townWithHistory(300, { amend: (times, { i }) => ({ ...times, travel: 300 + (i % 11) }) }));
  await expect(flat.perform('travel.fit', {})).rejects.toThrow('do not grow with the miles');
  expect([few, flat].map(({ plan }) => plan.settings.travel.kind)).toEqual(['rand', 'rand']);
});

test('a fit is saved with the plan, without its calls too, and a manifest that is edited badly is refused', async () => {
  const engine = engineOn(townWithHistory(300));
  await engine.perform('travel.fit', { priorities: ['1'] });
  const files = planToFiles(withoutCalls(engine.plan));
  const opened = (edit) =>
    planFromFiles(
      files.map((file) => {
        if (file.name !== 'manifest.json') return file;
        const manifest = JSON.parse(new TextDecoder().decode(file.bytes));
        edit(manifest.settings);
        return { ...file, bytes: new TextEncoder().encode(JSON.stringify(manifest)) };
      }),
    ).settings;
  expect(opened(() => {})).toEqual(engine.plan.settings);
  expect(opened((old) => delete old.travel && delete old.cardOrder)).toMatchObject({
    travel: { kind: 'rand' },
    cardOrder: 'miles',
  });
  expect(() => opened(({ travel }) => (travel.fit = null))).toThrow('"travel" is "fitted", but has no fit');
  expect(() => opened(({ travel }) => (travel.speeds.local = 0))).toThrow(
    '"travel.speeds.local" must be a number from 1',
  );
  expect(() => opened(({ travel }) => travel.fit.spread.offsets.reverse())).toThrow('in rising order');
  expect(() => opened((all) => (all.cardOrder = 'time'))).toThrow('"cardOrder" must be one of miles, arrival');
});

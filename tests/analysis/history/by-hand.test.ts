import { describe, expect, test } from 'vitest';
import { mainCause } from '../../../src/analysis/history/main-cause';
import { lateWords, noShowWords, timesWords } from '../../../src/analysis/history/words';
import { newRow } from '../../../src/plan/schema';
import { DAY, secondsOf, stampText } from '../../../src/plan/stamps';
import { engineOn } from '../../support/engine';
import { gridTown, unit } from '../../support/grid-town';
import { pdfPages } from '../../support/pdf';
import { call, records, TWO_DAYS } from './records';

const TOWN = gridTown(TWO_DAYS);
const ask = (name, ...rest) => engineOn(TOWN).ask(`history.${name}`, ...rest);
const askOf = (tables, name, ...rest) => engineOn(gridTown(tables)).ask(`history.${name}`, ...rest);
const settings = (values) => ({ settings: { ...TOWN.settings, ...values } });
const HERE = [0.5, 1];

describe('times', () => {
  test('the first unit’s, with what was left out', async () => {
    const times = await ask('times', { function: 'engine' }, 'first');
    // 100, 100, 400, 400, 410 and 500 s. The last call has no en route.
    expect(times.intervals.travel).toEqual({
      count: 6,
      median: 400,
      p90: 500,
      within: 2 / 6,
      leftOut: { noArrival: 0, missing: 1, zeroOrLess: 0, overLimit: 0 },
    });
    expect(times.intervals.total).toMatchObject({ count: 7, median: 500, p90: 790, within: 1 / 7 });
    expect(timesWords(times, 'travel')).toMatch(
      /^Travel for the first engine was within 4 minutes on 33.3% of 6 calls/,
    );
  });

  test('an EMS call has its own turnout target, by its mapped type', async () => {
    const tables = records(call('a', '2025-03-03 08:00', HERE, [['Engine 1', 10, 80, 100]], { type: '31D' }));
    const within = async (more) => (await askOf({ ...tables, ...more }, 'times', {}, 'first')).intervals.turnout.within;
    expect([await within({}), await within(settings({ callTypes: { '31D': 'MEDICAL ASSIST' } }))]).toEqual([1, 0]);
  });

  test('a full alarm is complete when as many as were first sent have come, and a replacement counts', async () => {
    const sent = [
      ['Engine 1', 10, 60, 200],
      ['Truck 1', 10, 60, 300],
      ['Engine 2', 100],
    ];
    const { count, intervals } = await askOf(
      records(
        call('replaced', '2025-03-03 08:00', HERE, [...sent, ['Engine 3', 400, 450, 800], ['Rescue 3', 500, 550, 900]]),
        call('never whole', '2025-03-03 09:00', HERE, sent),
        call('two units', '2025-03-03 10:00', HERE, sent.slice(0, 2)),
      ),
      'times',
      {},
      'alarm',
    );
    expect([count, intervals.travel.median, intervals.total.median, intervals.total.leftOut.noArrival]).toEqual([
      2, 350, 800, 1,
    ]);
  });

  test('the summary’s share is at 240 s whatever the target', async () => {
    const tables = { ...TWO_DAYS, ...settings({ standards: { 'target.travel': 600 } }) };
    expect((await askOf(tables, 'summary', {})).firstTravel.within).toBe(2 / 6);
    expect((await askOf(tables, 'times', {}, 'first')).intervals.travel.within).toBe(1);
  });

  test.each([
    [{ function: 'Zeppelin' }, 'No unit has the function "Zeppelin"'],
    [{ priorities: ['9'] }, 'No call has the priority "9"'],
    [{ type: "x' OR 1=1" }, 'No call has the type'],
    [{ from: '2025-02-30' }, 'is not a date'],
    [{ from: '2025-03-04', to: '2025-03-03' }, 'The dates run backwards'],
    [{ area: { kind: 'box', id: 'Z' } }, 'There is no box "Z"'],
  ])('refuses %j', (question, message) => expect(ask('summary', question)).rejects.toThrow(message));

  test('a filter that nothing passes has no figures, rather than zeros', async () => {
    const none = { count: 0, median: null, p90: null, within: null };
    for (const question of [{ function: 'Tanker' }, { from: '2030-01-01' }])
      expect(await ask('summary', question)).toMatchObject({ calls: 0, runs: 0, firstTravel: none, units: [] });
  });
});

describe('demand and workload', () => {
  test('calls by the hour of the week, on the map, and by day', async () => {
    const { calls, perDay, week, clusters, notes } = await ask('demand', {});
    expect([calls, perDay, week[0][8], week[1][20], week[2][8]]).toEqual([
      7,
      3.5,
      { calls: 2, hours: 1 },
      { calls: 1, hours: 1 },
      { calls: 0, hours: 0 },
    ]);
    expect(clusters.map((one) => one.calls)).toEqual([1, 2, 3]);
    expect(notes).toEqual(['Left off the map for having no place: 1 call.']);
  });

  const every = (start, count, seconds) =>
    Array.from({ length: count }, (_, i) =>
      call(`${start} ${i}`, stampText(secondsOf(start) + i * seconds), HERE, [['Engine 1', 0, 10, 20, 900]]),
    );

  test('rates count only the days that the records cover', async () => {
    const tables = records(
      ...every('2024-01-01', 72, 3600),
      ...every('2024-01-08', 24, 3600),
      ...every('2025-01-01', 48, 3600),
    );
    const { covered, units } = await askOf(tables, 'workload', {});
    expect([covered.days, covered.stretches.length, units[0].utilisation]).toEqual([6, 3, 0.25]);
    expect((await askOf(tables, 'demand', { from: '2024-01-03', to: '2024-12-31' })).perDay).toBe(24);
  });

  test('a quiet company’s week without a call is no hole', async () => {
    expect((await askOf(records(...every('2024-01-01', 30, 9 * DAY)), 'demand', {})).covered.days).toBe(29 * 9 + 1);
  });

  test('utilisation counts every priority, and a run with no clearing is named', async () => {
    const { units, notes } = await ask('workload', { function: 'Engine', priorities: ['2'] });
    expect(units).toMatchObject([
      { unit: 'Engine 1', chosen: 1, runs: 3, timed: 2, utilisation: (3600 + 900) / (2 * DAY) },
    ]);
    expect(notes.join()).toContain('1 run.');
  });

  test('reliability and concurrent calls', async () => {
    const { areas } = await ask('reliability', {}, 'box');
    expect(areas).toMatchObject([
      { id: 'E', calls: 3, concurrent: 0, took: 2, busy: 0, stayed: 1 },
      { id: 'W', calls: 3, concurrent: 1, took: 2, busy: 1, stayed: 0 },
      { id: '', calls: 1, timed: 0, judged: 0 },
    ]);
  });

  test('a first due whose crew is out on another vehicle is busy, and one never on record is not judged', async () => {
    const units = [unit('Engine 1', { crew: 'a' }), unit('Truck 1', { crew: 'a' }), unit('Engine 2'), unit('Engine 3')];
    const tables = records(
      call('a', '2025-03-03 08:00', HERE, [['Truck 1', 10, 60, 200, 3000]]),
      call('b', '2025-03-03 08:10', HERE, [['Engine 3', 10, 60, 200, 300]]),
      call('c', '2025-03-03 12:00', HERE, [['Engine 3', 10, 60, 200, 300]]),
      call('d', '2025-03-03 14:00', [4, 0.5], [['Engine 1', 10, 60, 200, 300]]),
    );
    const { total } = await askOf({ ...tables, units }, 'reliability', { function: 'Engine' }, 'box');
    expect(total).toMatchObject({ calls: 3, judged: 2, took: 0, busy: 1, notSent: 1 });
  });

  test('records with no en-route or arrival times blame no company', async () => {
    const tables = records(call('a', '2025-03-03 08:00', HERE, [['Engine 1', 10, null, null, 3000]]));
    const missed = await askOf(tables, 'noShows', {});
    expect([missed.total.dayMissed, noShowWords(missed)]).toEqual([0, expect.stringContaining('do not say who')]);
    expect((await askOf(tables, 'reliability', {}, 'box')).total).toMatchObject({ judged: 1, took: 1 });
  });

  test.each(['Fire Station #1 - Division 2 Headquarters', 'Station 1 (Main)', 'Station 1 Headquarters'])(
    'with no roster, E01 is the engine assumed at %s',
    async (station) => {
      const tables = records(call('a', '2025-03-03 08:00', HERE, [['E01', 10, 60, 200, 300]]));
      const stations = TOWN.stations.map((row, i) => (i ? row : { ...row, station }));
      const { units } = await askOf({ ...tables, stations, units: [] }, 'workload', {});
      expect(units).toMatchObject([{ unit: 'E01', station }]);
    },
  );

  test('a company that stayed missed its alert, and one that was cancelled had none', async () => {
    expect((await ask('noShows', {})).stations).toMatchObject([
      { id: '2', dayAlerts: 3, dayMissed: 0, nightAlerts: 1, nightMissed: 1 },
      { id: '1', dayAlerts: 2, dayMissed: 0, nightAlerts: 1, nightMissed: 0 },
      { id: '3', dayAlerts: 1, dayMissed: 0, nightAlerts: 1, nightMissed: 0 },
    ]);
  });
});

describe('late calls', () => {
  test('each gets its main cause', async () => {
    const late = await ask('late', {});
    expect(late.causes.map(({ cause, medianOver }) => [cause, medianOver])).toEqual([
      ['handling', 80],
      ['turnout', 410],
      ['busy', 110],
      ['far', 120],
      ['slow', 210],
      ['unknown', 340],
    ]);
    expect(late.boxes).toMatchObject([
      { id: 'E', timed: 3, late: 3 },
      { id: 'W', timed: 3, late: 2 },
    ]);
    expect(lateWords(late)).toMatch(/^6 of 7 calls .* causes were “handling”, .* and “slow drive”, each in 16.7%/);
    expect(late.notes.join()).toContain('RAND’s formula, which is not calibrated');
  });

  const targets = { handling: 60, turnout: 80, travel: 240 };
  test.each([
    [
      'far',
      'the first due would have been late too',
      { arrived: 700, expected: 560, expectedOfFirstDue: 500, excuse: 'busy' },
    ],
    [
      'busy',
      'the first due would have saved most of it',
      { arrived: 440, expected: 200, expectedOfFirstDue: 100, excuse: 'busy' },
    ],
    [
      'slow',
      'the first due was hardly nearer',
      { arrived: 440, expected: 110, expectedOfFirstDue: 100, excuse: 'busy' },
    ],
    ['busy', 'a stranger came for a busy first due', { arrived: 700, expectedOfFirstDue: 100, excuse: 'busy' }],
    ['far', 'a far station came for no known reason', { arrived: 700, expected: 500, expectedOfFirstDue: 100 }],
    ['unknown', 'a stranger came for no known reason', { arrived: 700, expectedOfFirstDue: 100 }],
    ['handling', 'the rest is not split, but was quick', { dispatched: 400, enRoute: NaN, arrived: 750 }],
    ['unknown', 'there is no dispatch time', { dispatched: NaN, arrived: 700, expected: 100 }],
  ])('%s when %s', (cause, _, facts) => {
    const usual = { dispatched: 60, enRoute: 140, expected: NaN, expectedOfFirstDue: NaN, excuse: null, targets };
    expect(mainCause({ ...usual, ...facts })).toBe(cause);
  });
});

describe('mutual aid', () => {
  const flows = ({ flows }) =>
    flows.map(({ giver, receiver, sent, arrived, implied }) => [giver, receiver, sent, arrived, implied]);

  test('with no known type, the cards send as many of each function as were sent', async () => {
    // Two engines went to “stayed”, and box E's second is agency A's. Box W's first two are both its own.
    const aid = await ask('aid', {});
    expect([aid.calls, aid.aided, aid.implied, flows(aid)]).toEqual([
      6,
      2,
      1,
      [
        ['A', 'B', 1, 1, 1],
        ['B', 'A', 1, 1, 0],
      ],
    ]);
  });

  test('with one, they send its first alarm', async () => {
    const responses = [
      newRow('responses', { box: ['*'], incident_type: 'FIRE', alarm: '1', counts: { Engine: 1, Tanker: 1 } }),
    ];
    const tables = { ...TWO_DAYS, responses };
    expect(flows(await askOf(tables, 'aid', {}))).toEqual([
      ['B', 'A', 1, 1, 3],
      ['A', 'B', 1, 1, 0],
    ]);
    expect((await askOf(tables, 'aid', { function: 'Engine' })).implied).toBe(0);
  });
});

test('the report has a Standards of Cover chapter only with a history, and users’ text stays text', async () => {
  const report = async (plan, more) => {
    const { bytes } = await engineOn(plan).ask('coverage.reportPdf', { standards: ['iso-engine'], ...more });
    return (await pdfPages(bytes)).join(' ');
  };
  const text = await report(gridTown({ ...TWO_DAYS, ...settings({ callTypes: { FIRE: '<b>&FIRE' } }) }));
  for (const words of [
    'Standards of Cover: recorded times',
    '33.3% of 6 calls',
    '6 of 7 calls',
    '<b>&FIRE',
    'First due busy',
  ])
    expect(text).toContain(words);
  expect(await report(TOWN, { area: { kind: 'box', id: 'E' } })).toContain('3 of 3 calls');
  expect(await report(gridTown())).not.toContain('Standards of Cover');
});

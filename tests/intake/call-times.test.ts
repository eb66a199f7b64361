import { describe, expect, it } from 'vitest';
import { openPlan } from '../../src/engine/files';
import { engineOn } from '../support/engine';
import { addTo, ROADS, STATIONS, textFile } from './county';

const HEAD = 'Incident No,Received,Unit,Dispatched,En Route,On Scene,Lat,Lon';
const file = (head, ...rows) => textFile('export.csv', head, ...rows.map((row) => `${row},40.04,-76.305`));
const load = (...rows) => openPlan([ROADS, STATIONS, file(HEAD, ...rows)]);
const timesOf = (plan) => plan['unit-runs'].map((run) => [run.dispatched, run.en_route, run.arrived]);
const notesOf = ({ tables }) =>
  tables
    .at(-1)
    .notes.map(({ message }) => message)
    .join(' ');

describe('a unit that is dispatched 30 s after the call, leaves at 90 s and arrives at 300 s', () => {
  it.each([
    [
      'with no a.m. or p.m.',
      '1,3/1/2026 12:10:00 AM,E5,12:10:30,12:11:30,12:15:00',
      '2,3/1/2026 4:00:00 PM,E5,4:00:30,4:01:30,4:05:00',
    ],
    [
      'without leading zeros',
      '1,2026-03-01 00:10:00,E5,1030,1130,1500',
      '2,2026-03-01 16:00:00,E5,160030,160130,160500',
    ],
    [
      'in UTC, beside a local receipt',
      '1,2026-03-01 00:10:00,E5,2026-03-01T05:10:30Z,2026-03-01T05:11:30Z,2026-03-01T05:15:00Z',
    ],
    [
      'marked as UTC, but local as the receipt is',
      '1,2026-03-01 00:10:00,E5,2026-03-01T00:10:30Z,2026-03-01T00:11:30Z,2026-03-01T00:15:00Z',
    ],
    ['at midnight exactly', '1,2026-03-01 23:55:00,E5,23:55:30,23:56:30,00:00:00'],
  ])('%s', async (_, ...rows) => {
    expect(timesOf((await load(...rows)).plan)).toEqual(rows.map(() => [30, 90, 300]));
  });
});

it('00:00:00 for a unit that never arrived is a blank', async () => {
  const { plan, report } = await load('1,2026-03-01 00:10:00,E5,00:10:30,00:11:30,00:00:00');
  expect([timesOf(plan), notesOf(report)]).toEqual([[[30, 90, null]], expect.stringContaining('taken for a blank')]);
});

it.each([
  ['01/04 02/04 03/04 04/04', '2025-04-01'],
  ['04/01 04/02 04/03 04/04', '2025-04-01'],
  ['01/04 03/09 07/02 11/12', '2025-01-04'],
])('the dates %s begin on %s', async (dates, first) => {
  const { plan } = await load(...dates.split(' ').map((date, i) => `${i},${date}/2025 08:00,E5,08:01,08:02,08:05`));
  expect(plan.calls[0].time.slice(0, 10)).toBe(first);
});

it('an id that is received again days later is another call, in one file or two', async () => {
  const rows = ['1,2026-03-01 08:00,E5,08:01,08:02,08:05', '1,2026-03-04 09:00,E53,09:01,09:02,09:05'];
  for (const { plan, report } of [await load(...rows), await addTo((await load(rows[0])).plan, file(HEAD, rows[1]))]) {
    expect(plan.calls.map(({ call }) => call)).toEqual(['1', '1 (2026-03-04)']);
    expect(notesOf(report)).toContain('another call');
  }
});

it('a row for the whole call adds no unit to those that are named, in either order', async () => {
  const byUnit = file(HEAD, '1,2026-03-01 08:00,E5,08:01,08:02,08:05');
  const byCall = file('Incident No,Received,Dispatched,On Scene,Lat,Lon', '1,2026-03-01 08:00,08:01,08:05');
  for (const [first, second] of [
    [byUnit, byCall],
    [byCall, byUnit],
  ]) {
    const { plan } = await addTo((await openPlan([ROADS, STATIONS, first])).plan, second);
    expect(timesOf(plan)).toEqual([[60, 120, 300]]);
  }
});

it('a logged unit that cleared and was sent again made two runs', async () => {
  const events = 'Received 00,On Scene 25,Dispatched 20,Enroute 21,Dispatched 01,Enroute 02,Cleared 03,Enroute 22';
  const rows = events.split(',').map((event) => `7,E5,${event.slice(0, -3)},2026-03-01 08:${event.slice(-2)}`);
  const { plan } = await openPlan([ROADS, STATIONS, file('Event Number,Unit,Status,Timestamp,Lat,Lon', ...rows)]);
  expect(timesOf(plan)).toEqual([
    [60, 120, null],
    [1200, 1260, 1500],
  ]);
});

it('durations under the headings of times are warned of', async () => {
  const { report } = await load('1,2026-03-01 08:00,E5,08:01,00:01:10,00:24:45');
  expect(notesOf(report)).toContain('not durations');
});

it('a total without the time of receipt says so, at the load and in the history', async () => {
  const { plan, report } = await load('1,2026-03-01,E5,08:01,08:02,08:05');
  const { notes } = await engineOn(plan).ask('history.times', {}, 'first');
  for (const text of [notesOf(report), notes.join()]) expect(text).toContain('leaves out handling');
});

it('the history names the units that count though the roster lacks them', async () => {
  const loaded = await load('1,2026-03-01 08:00,E5,08:01,08:02,08:05', '1,2026-03-01 08:00,PD12,08:01,08:01,08:02');
  const { plan } = await addTo(loaded.plan, textFile('units.csv', 'unit,station,function', 'Engine 5,05,Engine'));
  const notesFor = async (question) => (await engineOn(plan).ask('history.times', question, 'first')).notes.join();
  expect(await notesFor({})).toContain('count too: PD12');
  expect(await notesFor({ function: 'Engine' })).not.toContain('count too');
});

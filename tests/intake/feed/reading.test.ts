import { describe, expect, test } from 'vitest';
import { doubtNotes, faultNotes } from '../../../src/intake/feed/words';
import { longRoad } from '../../analysis/transfers/long-road';
import { CALLER, callName, callXml, eidoJson } from '../../support/cad-files';
import { unit } from '../../support/grid-town';
import { Cad } from './cad';

const read = (...given) => new Cad(...given).look();

describe('a status table', () => {
  test('gives each unit its status and station', async () => {
    const text =
      'Unit ID;Status;Station\nE1;EN ROUTE;\nE2;OOS;2\nE3;Covering;STA1\nE41;Available;Station 2\nE42;AIQ;4\n';
    expect((await read({ 'units.csv': text })).away).toEqual({
      'Engine 1': 'busy',
      'Engine 2': 'out-of-service',
      'Engine 3': 'at 1',
      'Engine 4-1': 'at 2',
    });
  });

  test('never takes an unknown word, a blank or an unnamed move as available', async () => {
    const seen = await read({ 'units.csv': 'Unit,Status,Station\nE1,OS,\nE2,,\nE3,Covering,\nE41,Available,Z\n' });
    expect(seen.away).toEqual({ 'Engine 1': 'busy', 'Engine 2': 'busy', 'Engine 3': 'busy' });
    expect(doubtNotes(seen).join('\n')).toMatch(/“OS” \(Engine 1\).*\n.*Engine 3.*\n.*Z\./);
  });

  test('lists a name that fits no unit or two, and guesses neither', async () => {
    const plan = longRoad({
      units: [unit('Truck 1', { function: ['Truck'] }), unit('Tanker 1', { function: ['Tanker'] })],
    });
    const seen = await read({ 'units.csv': 'Unit,Status\nT1,Busy\nK9,Busy\n' }, {}, plan);
    expect(seen.away).toEqual({});
    expect(seen.unknownUnits).toEqual(['K9', 'T1']);
    expect(seen.ambiguousUnits).toEqual([{ name: 'T1', units: ['Tanker 1', 'Truck 1'] }]);
  });

  test('of another vendor is read once its columns, words and names are mapped', async () => {
    const cad = new Cad({ 'rigs.txt': `Rig\tCode\tCaller\nPUMP-A\t10-7\t${CALLER}\nE2\t10-8\t\nK9\t10-8\t\n` });
    expect(await cad.look()).toMatchObject({
      newestAt: null,
      headings: ['Rig', 'Code'],
      faults: [{ fault: 'no-columns' }],
    });
    const settings = {
      feedColumns: { unit: 'Rig', status: 'Code', station: 'Caller' },
      feedStatuses: { '10-7': 'out-of-service', '10-8': 'available' },
      cadUnits: { 'PUMP-A': 'Engine 1', K9: '' },
    };
    cad.plan = { ...cad.plan, settings: { ...cad.plan.settings, ...settings } };
    const seen = await cad.look();
    expect([seen.away, seen.faults, doubtNotes(seen)]).toEqual([{ 'Engine 1': 'out-of-service' }, [], []]);
  });

  test('that is a log takes each unit’s latest row, and opens its call', async () => {
    const rows = [
      'E1,Clear,2025-06-14 09:30,7,,',
      'E1,On scene,2025-06-14 09:10,7,,',
      'E2,On scene,2025-06-14 09:12,7,BUILDING-DWELLING,300 Long Rd',
    ];
    const seen = await read({ 'log.csv': ['Unit,Status,Time,Incident,Call Type,Address', ...rows].join('\r\n') });
    expect(seen.away).toEqual({ 'Engine 2': 'busy' });
    expect(seen.incidents).toMatchObject([{ call: '7', box: 'Mid', type: 'BUILDING-DWELLING' }]);
  });

  test('may have a title, and a separator at the end of every row', async () => {
    const seen = await read({ 'units.csv': 'Unit report\nUnit,Status\nE1,Busy,\nE2,Available,\n' });
    expect([seen.away, seen.faults]).toEqual([{ 'Engine 1': 'busy' }, []]);
  });

  test('is read in UTF-16', async () => {
    const bytes = new Uint8Array(Buffer.from('\ufeffUnit,Status\nE1,Busy\n', 'utf16le'));
    expect((await read({ 'units.csv': bytes })).away).toEqual({ 'Engine 1': 'busy' });
  });
});

describe('a New World call', () => {
  test('keeps its units busy until they clear, whatever a table says', async () => {
    const units = ['E1', ['E2', '2025-06-14T09:05:00'], ['E3', '0001-01-01T00:00:00'], 'PD4'];
    const seen = await read({
      [callName(5, 6)]: callXml(5, units, { alarm: 2 }),
      'units.csv': 'Unit,Status\nE1,Available\n',
    });
    expect(seen.away).toEqual({ 'Engine 1': 'busy', 'Engine 3': 'busy' });
    expect(seen.unknownUnits).toEqual(['PD4']);
    expect(seen.incidents).toMatchObject([{ call: '5', type: 'BUILDING-DWELLING', alarm: '2', box: 'West' }]);
  });

  test('with none of our units is no incident', async () => {
    expect((await read({ [callName(5, 6)]: callXml(5, ['PD4']) })).incidents).toEqual([]);
  });

  test('with an unknown type and address still holds its units, and says what was assumed', async () => {
    const seen = await read({ [callName(5, 6)]: callXml(5, ['E1'], { type: 'ZORP', address: '1 Nowhere Ct' }) });
    expect(seen.away).toEqual({ 'Engine 1': 'busy' });
    expect(seen.incidents).toMatchObject([{ type: 'DEFAULT', unknownType: 'ZORP', position: null }]);
    expect(seen.incidents[0].assumed.join()).toMatch(/not found.*ZORP/);
  });
});

describe('an EIDO', () => {
  const units = {
    'Engine 1': ['NotAvailable', 'EnRoute'],
    'Engine 2': ['NotAvailable', 'Unmanned'],
    'Engine 3': ['ConditionallyAvailable', 'OnScene'],
    'Engine 4-1': ['Perhaps'],
  };

  test('gives the incident’s own place, and each unit’s status', async () => {
    const seen = await read({ 'a.json': eidoJson('urn:1', 10, units) });
    expect(seen.away).toEqual({ 'Engine 1': 'busy', 'Engine 2': 'out-of-service', 'Engine 4-1': 'busy' });
    expect(seen.units[2]).toMatchObject({ status: 'available', call: 'urn:1' });
    expect(seen.incidents).toMatchObject([{ box: 'Mid', type: 'BUILDING-DWELLING', alarm: '2' }]);
  });

  test('is ordered by its own time, and closing it frees only those who were on it', async () => {
    const seen = await read({
      'a.json': eidoJson('urn:1', 40, units, 'Closed'),
      'b.json': eidoJson('urn:1', 10, units),
    });
    expect([seen.away, seen.incidents]).toEqual([{ 'Engine 2': 'out-of-service', 'Engine 4-1': 'busy' }, []]);
  });
});

test('nothing about a caller leaves the reader, from good files or bad', async () => {
  const seen = await read({
    [callName(1, 1)]: callXml(1, ['E1']),
    [callName(2, 2)]: callXml(2, ['E2']).replace('</CallerName>', `</${CALLER}>`),
    'a.json': eidoJson('urn:1', 10, { 'Engine 3': ['NotAvailable'] }),
    'b.json': `{"eidoVersion": ${CALLER}}`,
    'slid.csv': `Name,Unit,Status\nAda,${CALLER},E41,Busy\nE41,${CALLER}\n,E42,Busy\n`,
    'headless.csv': `${CALLER},555-0100\nBo,555-0101\n`,
    [`${CALLER}.txt`]: `Ring ${CALLER}, who is unwell\n`,
  });
  expect(seen.faults.reduce((sum, { count }) => sum + count, 0)).toBe(5);
  expect(JSON.stringify([seen, faultNotes(seen), doubtNotes(seen)])).not.toMatch(new RegExp(CALLER, 'i'));
});

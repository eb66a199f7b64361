import fc from 'fast-check';
import { expect, test } from 'vitest';
import { staleText } from '../../../src/intake/feed/words';
import { callName, callXml } from '../../support/cad-files';
import { Cad } from './cad';

const VERSIONS = [
  [callName(1, 1), callXml(1, ['E1'])],
  [callName(1, 5), callXml(1, ['E1', 'E2'])],
  [callName(1, 9), callXml(1, [['E1', '2025-06-14T09:09:00'], 'E2'])],
  [callName(2, 2), callXml(2, ['E3'])],
  [callName(2, 7), callXml(2, ['E3'], { closed: true })],
];

test('the newest version wins in any order, with any repeats and restarts', async () => {
  const order = fc.shuffledSubarray([...VERSIONS, ...VERSIONS, 'restart', 'restart'], { minLength: 12 });
  await fc.assert(
    fc.asyncProperty(order, async (events) => {
      const cad = new Cad();
      for (const event of events)
        await (event === 'restart' ? cad.restart() : cad.write(Object.fromEntries([event]))).look();
      expect((await cad.look()).away).toEqual({ 'Engine 2': 'busy' });
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('versions with serial numbers go by them, and not by when they came', async () => {
  const cad = new Cad({ '1_10.xml': callXml(1, ['E2']), '1_9.xml': callXml(1, ['E1']) });
  expect((await cad.look()).away).toEqual({ 'Engine 2': 'busy' });
});

test('a call cut off at any byte changes nothing, and is read once it is whole', async () => {
  const [first, [name, whole]] = VERSIONS;
  const cad = new Cad(Object.fromEntries([first]));
  for (let length = 0; length < whole.length; length += 7) {
    const seen = await cad.write({ [name]: whole.slice(0, length) }).look();
    expect([seen.away, seen.faults[0].fault]).toEqual([{ 'Engine 1': 'busy' }, 'unfinished']);
  }
  const seen = await cad.write({ [name]: whole }).look();
  expect([Object.keys(seen.away), seen.faults]).toEqual([['Engine 1', 'Engine 2'], []]);
});

test('a table cut off at any byte frees no unit', async () => {
  const whole = 'Unit,Status,Station\nE1,Available,\nE2,On Scene,\nE3,Available on scene,\nE41,Out of Service,\n';
  for (let length = 0; length < whole.length; length++) {
    const cad = new Cad({ 'units.csv': whole });
    await cad.look();
    await cad.write({ 'units.csv': whole.slice(0, length) }).look();
    expect((await cad.look()).away).toMatchObject({ 'Engine 2': 'busy', 'Engine 4-1': 'out-of-service' });
  }
});

test('a table of only the busy units frees those that it drops', async () => {
  const cad = new Cad({ 'units-20250614090000.csv': 'Unit,Status\nE1,Busy\nE2,Busy\n' });
  await cad.look();
  expect((await cad.write({ 'units-20250614090100.csv': 'Unit,Status\nE1,Busy\n' }).look()).away).toHaveProperty(
    'Engine 2',
  );
  expect((await cad.look()).away).toEqual({ 'Engine 1': 'busy' });
});

test('an oversized file is not read, and a locked one is tried again', async () => {
  const cad = new Cad({ 'big.xml': '', [callName(1, 1)]: callXml(1, ['E1']) });
  const locked = cad.files.get(callName(1, 1));
  const { bytes } = locked;
  [cad.files.get('big.xml').size, locked.bytes] = [2 ** 31, null];
  expect((await cad.look()).faults.map(({ fault }) => fault)).toEqual(['oversized', 'unreadable']);
  locked.bytes = bytes;
  expect((await cad.look()).away).toEqual({ 'Engine 1': 'busy' });
  expect(cad.reads).not.toContain('big.xml');
});

test('of 100,000 old files none is read, and nothing is read twice', async () => {
  const cad = new Cad(Object.fromEntries(VERSIONS));
  for (let id = 10; id < 100_010; id++) cad.files.set(callName(id, 0, '20240101'), {});
  expect(await cad.look()).toMatchObject({ passedOver: 100_000, away: { 'Engine 2': 'busy' } });
  await cad.write({ [callName(3, 20)]: callXml(3, ['E41']) }).look(0);
  expect(cad.reads).toEqual([callName(1, 9), callName(2, 7), callName(3, 20)]);
});

test('a file from the future does not make the others old', async () => {
  const cad = new Cad({ [callName(9, 0, '20990101')]: callXml(9, ['E3']), [callName(1, 1)]: callXml(1, ['E1']) });
  expect(Object.keys((await cad.look()).away)).toEqual(['Engine 1', 'Engine 3']);
});

test('a folder that goes away is lost, frees nobody, and is followed again when it is back', async () => {
  const cad = new Cad({ [callName(1, 1)]: callXml(1, ['E1']) });
  await cad.look();
  cad.isGone = true;
  expect(await cad.look()).toMatchObject({ isLost: true, away: { 'Engine 1': 'busy' } });
  cad.isGone = false;
  cad.files.clear();
  expect(await cad.look()).toMatchObject({ isLost: false, away: { 'Engine 1': 'busy' } });
  expect((await cad.write({ [callName(1, 2)]: callXml(1, ['E1'], { closed: true }) }).look()).away).toEqual({});
});

test('a quiet feed goes stale, and neither a bad file nor a restart makes it fresh', async () => {
  const cad = new Cad({ [callName(1, 1)]: callXml(1, ['E1']) });
  const said = async (seconds) => staleText(await cad.look(seconds), 30, cad.now);
  expect(await said(29 * 60)).toBe('');
  cad.write({ 'bad.xml': '<Call' });
  expect(await said(2 * 60)).toBe('The CAD feed is stale: no file for 31 minutes.');
  cad.restart();
  expect(await said(60)).toBe('The CAD feed is stale: no file for 32 minutes.');
  cad.write({ [callName(1, 2)]: callXml(1, ['E1']) });
  expect(await said(1)).toBe('');
});

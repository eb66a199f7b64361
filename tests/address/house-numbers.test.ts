import { describe, expect, it } from 'vitest';
import { buildAddressIndex } from '../../src/address/address-index';
import { matchAddress } from '../../src/address/match';
import { suggestAddresses } from '../../src/address/suggest';
import { newRow } from '../../src/plan/schema';
import type { Plan, Road } from '../../src/plan/types';
import { block, guideRow, moved, planOf, point, sketch } from './sketch';

// Each segment is ten columns long, and the rows are over half a mile apart.
const { at, road } = sketch(`
A---------B---------C---------D${'\n'.repeat(10)}
E---------F---------G`);

const under = (prefix: string, low: number): Partial<Road> => ({
  ...block(low),
  left_prefix: prefix,
  right_prefix: prefix,
});

function county(tables: Partial<Plan>) {
  const index = buildAddressIndex(planOf(tables));
  const match = (text: string) => matchAddress(index, text);
  function only(text: string) {
    const { status, places, assumed } = match(text);
    expect(status, text).toBe('matched');
    expect(match(places[0].query).places.map(({ position }) => position)).toEqual([places[0].position]);
    return { ...places[0], assumed, column: ((places[0].position?.[0] ?? NaN) + 76) * 1000 };
  }
  /** Every candidate must be one that its own text picks. */
  const candidates = (text: string) => match(text).places.map(({ query }) => only(query).label);
  return { index, match, only, candidates };
}

describe('a prefix', () => {
  const roads = [road('AB', 'Larch Rd', under('N', 2500)), road('EF', 'Larch Rd', under('S', 2500))];
  const { index, match, only, candidates } = county({
    roads: [...roads, road('FG', 'Larch Rd', under('S', 2600))],
    guide: [guideRow('Larch Rd', 2500, 2699)],
    'special-boxes': [newRow('special-boxes', { box: '9', name: 'Elm School', address: 'S 2510 Larch Rd' })],
  });

  it.each(['S2500 Larch Rd', 's 2500 larch road', 'S-2500 Larch Rd'])('is read in %s', (text) =>
    expect(only(text)).toMatchObject({ label: 'S2500 Larch Rd', road: 1, guideRows: [0], assumed: [] }),
  );

  it('is assumed only when one has the number', () => {
    expect(candidates('2500 Larch Rd')).toEqual(['N2500 Larch Rd', 'S2500 Larch Rd']);
    expect(only('2600 Larch Rd')).toMatchObject({ road: 2, assumed: [expect.stringContaining('S2600 is assumed')] });
  });

  it.each(['N2600 Larch Rd', 'N 2600 Larch Rd', 'W 2600 Larch Rd'])('is never swapped for another in %s', (text) => {
    const { match } = county({ roads: [...roads, road('FG', 'Larch Rd', under('S', 2600))] });
    expect(match(text).status).toBe('not-found');
    expect(match(text).suggestions[0]).toBe('S2600 Larch Rd');
  });

  it('keeps a special box to its own house', () => {
    expect(['S2510', 'N2510'].map((number) => only(`${number} Larch Rd`).specialBox)).toEqual([0, null]);
    expect(match('S2500A Larch Rd').places[0].label).toBe('S2500A Larch Rd');
  });

  it('is suggested', () => {
    expect(suggestAddresses(index, 'S 2500 Lar', 5).map(({ query }) => query)).toEqual(['S2500 Larch Rd']);
    expect(suggestAddresses(index, 'Lar', 5)[0].detail).toMatch(/2500 to /);
  });

  it('makes another house on a street that also has plain numbers', () => {
    const { only } = county({ roads: [road('AB', 'Oak St', block(100)), road('EF', 'Oak St', under('A', 100))] });
    expect(['150', 'A150', 'A 150'].map((number) => only(`${number} Oak St`).road)).toEqual([0, 1, 1]);
  });

  it('is ignored, with a note, where the data has none', () => {
    expect(county({ roads: [road('AB', 'Oak St', block(100))] }).only('N12W150 Oak St')).toMatchObject({
      label: '150 Oak St',
      assumed: ['"N12W" is ignored.'],
    });
  });
});

describe('a grid number', () => {
  const { match, only, candidates } = county({
    roads: [road('AB', 'Fir Rd', under('N', 9700))],
    addresses: [
      point(9748, 'Fir Rd', at('A'), { prefix: 'W148N' }),
      point(9748, 'Fir Rd', at('G'), { prefix: 'W200N' }),
    ],
  });

  it.each(['W148N9748', 'W148 N9748', 'w148-n9748', 'W148N 9748', 'W 148 N 9748'])('is read as %s', (number) =>
    expect(only(`${number} Fir Rd`)).toMatchObject({ label: 'W148N9748 Fir Rd', position: at('A'), assumed: [] }),
  );

  it('needs both parts where two houses share the second', () => {
    expect(match('N9748 Fir Rd').status).toBe('ambiguous');
    expect(candidates('9748 Fir Rd')).toEqual(['W148N9748 Fir Rd', 'W200N9748 Fir Rd']);
  });

  it('is placed by a range that has only its second part', () =>
    expect(only('W149N9750 Fir Rd')).toMatchObject({ method: 'range', assumed: ['"W149" is ignored.'] }));
});

describe('a hyphen', () => {
  const { index, match, only } = county({
    roads: [
      road('AB', '71st Ave', under('107-', 0)),
      road('BC', '71st Ave', { left_prefix: '-', left_from: 10801, left_to: 11001 }),
      road('EF', '71st Ave', block(100)),
      road('CD', 'Kam Hwy', { ...under('94-00', 0), right_to: 200 }),
      road('FG', 'Main St', block(200)),
    ],
  });

  it('parts a block from a house, and is printed as it is written', () => {
    expect(only('107-05 71st Ave')).toMatchObject({ label: '107-05 71st Ave', road: 0, assumed: [] });
    expect(only('107-50 71st Ave').column).toBeCloseTo((10 * 50) / 98);
    expect(only('107-00 71st Ave').column).toBeCloseTo(0);
    expect(only('107-05 1/2 71st Ave').label).toBe('107-05 1/2 71st Ave');
    expect(only('94-50 Kam Hwy').label).toBe('94-050 Kam Hwy');
    expect(only('94-150 Kam Hwy').column).toBeCloseTo(27.5);
    expect(suggestAddresses(index, '109-01 71', 5).map(({ query }) => query)).toEqual(['109-01 71st Ave']);
  });

  it('is found in a range through several blocks', () => expect(only('109-01 71st Ave').column).toBeCloseTo(15));

  it('never falls back to the plain number of its block', () => {
    expect(only('107 71st Ave').road).toBe(2);
    expect(match('111-05 71st Ave')).toMatchObject({ status: 'not-found', suggestions: ['110-01 71st Ave'] });
    expect(match('5 71st Ave').status).toBe('not-found');
  });

  it('may be left out by the text or by the data', () => {
    expect(only('10705 71st Ave')).toMatchObject({ road: 0, assumed: ['10705 is taken as 107-05.'] });
    const plain = county({ roads: [road('AB', '71st Ave', block(10700))] });
    expect(plain.only('107-05 71st Ave').assumed).toEqual(["107-05 is taken as the data's 10705."]);
  });

  it('elsewhere joins the numbers of one building', () =>
    expect(only('208-210 Main St')).toMatchObject({ label: '208-210 Main St', road: 4, assumed: [] }));

  it('is not settled by a point where another community has the building’s number', () => {
    const addresses = [point(145, 'Oak St', at('G'), { suffix: '-10', community: 'Ash Boro' })];
    const { match } = county({ addresses, roads: [road('AB', 'Oak St', block(100, 'Elm Twp'))] });
    expect(match('145-10 Oak St').status).toBe('ambiguous');
  });

  it('finds the point of a plan that keeps it as a suffix', () => {
    const addresses = ['-05', '-07'].map((suffix, i) =>
      point(107, '71st Ave', moved(at('B'), 40 * (i - 1), 0), { suffix }),
    );
    expect(county({ addresses }).only('107-07 71st Ave')).toMatchObject({ position: at('B'), assumed: [] });
  });
});

it('tells 0123 from 123 only on a street that has a leading zero', () => {
  const { match, only } = county({
    roads: [road('AB', 'Oak St', under('0', 100)), road('BC', 'Oak St', block(100)), road('CD', 'Oak St', block(200))],
  });
  expect(['0123', '123'].map((number) => only(`${number} Oak St`))).toMatchObject([
    { label: '0123 Oak St', road: 0 },
    { label: '123 Oak St', road: 1 },
  ]);
  expect(match('0223 Oak St').status).toBe('not-found');
  expect(county({ roads: [road('AB', 'Oak St', block(100))] }).only('0123 Oak St').label).toBe('123 Oak St');
});

describe('a hundred block', () => {
  const roads = [road('AB', 'Elm St', block(100)), road('BC', 'Elm St', block(200))];
  const { match, only } = county({
    roads: [...roads, road('EF', 'Block House Rd', block(200)), road('FG', 'Ash St', block(0))],
    addresses: [point(250, 'Elm St', at('C'))],
    'special-boxes': [newRow('special-boxes', { box: '9', name: 'Elm School', address: '250 Elm St' })],
  });

  it.each(['200 BLK', '200 block of', 'the 200 block of', '200 Block', '2XX', '002XX', '200BLK', '200-BLK'])(
    'is placed at its middle, and at no house, as %s',
    (text) => {
      const place = only(`${text} Elm St`);
      expect(place).toMatchObject({ label: '200 BLK Elm St', method: 'range', specialBox: null });
      expect(place.assumed).toEqual([expect.stringContaining('placed at 250')]);
      expect(place.column).toBeCloseTo(10 + (10 * 50) / 98);
    },
  );

  it('may be the first, and is not a street named Block', () => {
    expect(['0 BLK', 'unit block of'].map((text) => only(`${text} Ash St`).label)).toEqual([
      '0 BLK Ash St',
      '0 BLK Ash St',
    ]);
    expect(only('200 Block House Rd').label).toBe('200 Block House Rd');
    expect(match('300 BLK Elm St')).toMatchObject({ status: 'not-found', suggestions: ['299 Elm St'] });
  });

  it('is ambiguous where a short block elsewhere lacks the middle number', () => {
    const { match, candidates } = county({
      roads: [...roads, road('EF', 'Elm St', { right_from: 200, right_to: 220 })],
    });
    expect(candidates('200 BLK Elm St')).toHaveLength(2);
    expect(match('200 BLK Elm St').places[1].position?.[0]).toBeCloseTo(-75.995, 5);
  });

  it('is placed by address points where there are no ranges, and under a prefix', () => {
    const addresses = [204, 230, 260].map((number, i) => point(number, 'Elm St', moved(at('B'), 300 * (i - 1), 0)));
    expect(county({ addresses }).only('200 BLK Elm St').position).toEqual(at('B'));
    const { only } = county({
      roads: [road('AB', '71st Ave', under('107-', 0)), road('EF', 'Fir Rd', under('N', 200))],
    });
    expect(only('107-XX 71st Ave').label).toBe('107-00 BLK 71st Ave');
    expect(['N2XX', '200 BLK'].map((text) => only(`${text} Fir Rd`).label)).toEqual([
      'N200 BLK Fir Rd',
      'N200 BLK Fir Rd',
    ]);
  });
});

it('offers both neighbours of a number in a gap, the nearer first', () => {
  const { match } = county({
    roads: [road('AB', 'Elm St', block(100)), road('CD', 'Elm St', { left_from: 399, left_to: 301 })],
  });
  expect(match('280 Elm St')).toMatchObject({ status: 'not-found', suggestions: ['301 Elm St', '199 Elm St'] });
  expect(match('350 Elm St').suggestions).toEqual(['349 Elm St', '351 Elm St']);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildAddressIndex } from '../../src/address/address-index';
import { matchAddress, placeAt } from '../../src/address/match';
import { suggestAddresses } from '../../src/address/suggest';
import { milesBetween } from '../../src/geo/measure';
import type { LonLat } from '../../src/geo/types';
import { newRow } from '../../src/plan/schema';
import type { Plan } from '../../src/plan/types';
import { block, guideRow, moved, planOf, point, sketch } from './sketch';

const { at, road } = sketch(`
  A---------B---------C        J---------K
  |         |                  |         |
  |         |                  |         |
  D---------E---------F        L---------M
            |
  P=========|=========Q
  R=========|=========S
            G`);

const TWP = 'ELM TWP';
const BORO = 'ELM BORO';
const town = planOf({
  roads: [
    road('AB', 'MAIN ST', block(100, TWP)),
    road('BC', 'MAIN ST', block(200, TWP)),
    road('JK', 'MAIN ST', block(100, BORO)),
    road('AD', 'SAINT JOHNS RD', block(100, TWP)),
    road('BE', 'N OAK AVE', block(100, TWP)),
    road('EG', 'S OAK AVE', { ...block(100, TWP), left_to: 299 }),
    road('DE', 'LINCOLN HWY', { ...block(100, TWP), alias: ['US 30'] }),
    road('EF', 'FIRST AVE', { left_from: 99, left_to: 1 }),
    road('JL', 'S ST', block(100, BORO)),
    road('KM', 'SOUTH ST', block(100, BORO)),
    road('LM', '17 ALY', block(0, BORO)),
    road('QP', 'I-81', { class: 'freeway', oneway: 'FT' }),
    road('RS', 'I-81', { class: 'freeway', oneway: 'FT' }),
  ],
  addresses: [
    point(150, 'Main Street', moved(at('A'), 900, -200), { community: TWP }),
    point(250, 'Main Street', moved(at('B'), 900, -200), { community: TWP }),
    point(250, 'Main Street', moved(at('B'), 1000, -200), { community: TWP, suffix: 'A' }),
    point(120, 'Lincoln Hwy', moved(at('D'), 500, -90), { community: TWP }),
  ],
  guide: [guideRow('NEW LN', 1, 40, { community: TWP }), guideRow('MAIN ST', 100, 199, { community: BORO })],
  'special-boxes': [newRow('special-boxes', { box: '7-31', name: 'Elm School', address: '140 St Johns Rd' })],
  'mile-markers': [...'PQ'].map((spot, i) =>
    newRow('mile-markers', { route: 'I-81', mile: 52 + i, lon: at(spot)[0], lat: at(spot)[1] }),
  ),
});

const match = (text: string, changes: Partial<Plan> = {}) =>
  matchAddress(buildAddressIndex({ ...town, ...changes }), text);

function only(text: string, changes?: Partial<Plan>) {
  const { status, places } = match(text, changes);
  expect(status, text).toBe('matched');
  return places[0];
}

const feetBetween = (a: LonLat | null, b: LonLat) => (a ? milesBetween(a, b) * 5280 : Infinity);

describe('a street address', () => {
  it.each([
    ["125 st. john's road, apt 4", '125 SAINT JOHNS RD'],
    ['125 St Johns Rd Elm Township PA 17500', '125 SAINT JOHNS RD'],
    ['125 St Johns Elm Twp', '125 SAINT JOHNS RD'],
    ['125 1/2 St Johns Rd', '125 1/2 SAINT JOHNS RD'],
    ['125-1/2A St Johns Rd', '125 1/2A SAINT JOHNS RD'],
    ['33 1st Avenue', '33 FIRST AVE'],
    ['141 S St', '141 S ST'],
    ['141 South Street', '141 SOUTH ST'],
    ['5 17 Aly', '5 17 ALY'],
    ['131 Rt 30', '131 LINCOLN HWY'],
    ['131 US-30', '131 LINCOLN HWY'],
  ])('%s is %s', (text, label) => expect(only(text).label).toBe(label));

  it('lies along its range on its own side, also where the range descends', () => {
    // Both roads run east for 2,802 ft, so their left is north.
    expect(feetBetween(only('201 Main St').position, moved(at('B'), 0, 25))).toBeLessThan(3);
    expect(feetBetween(only('298 Main St').position, moved(at('C'), 0, -25))).toBeLessThan(3);
    expect(feetBetween(only('75 First Ave').position, moved(at('E'), (2802 * 24) / 98, 25))).toBeLessThan(3);
    expect(match('74 First Ave').status).toBe('not-found');
  });

  it('has its box judged away from the end of its range', () => {
    expect(feetBetween(only('201 Main St').boxPosition, moved(at('B'), 60, 25))).toBeLessThan(3);
  });

  it('is placed by its own point, also under an alias of its road', () => {
    expect(only('250 Main St')).toMatchObject({ method: 'point', position: moved(at('B'), 900, -200), road: 1 });
    expect(only('250-A Main St').position).toEqual(moved(at('B'), 1000, -200));
    expect(match('250B Main St').assumed).toEqual([expect.stringContaining('that of 250 is assumed')]);
    expect(only('120 Route 30').method).toBe('point');
  });

  it('is ambiguous in two communities, though only one has a point', () => {
    for (const text of ['150 Main St', '150 Main St, Elm']) {
      const { status, places } = match(text);
      expect(status).toBe('ambiguous');
      expect(Object.fromEntries(places.map((place) => [place.community, place.crossStreets]))).toEqual({
        [TWP]: ['SAINT JOHNS RD', 'N OAK AVE'],
        [BORO]: ['S ST', 'SOUTH ST'],
      });
    }
    expect(only('150 Main St, Elm Borough')).toMatchObject({ method: 'range', guideRows: [1] });
    expect(only('150 Main St Elm Twp')).toMatchObject({ method: 'point', guideRows: [] });
  });

  it('is not found in a community that lacks it', () => {
    expect(match('251 Main St, Elm Boro')).toMatchObject({
      status: 'not-found',
      suggestions: ['251 MAIN ST, ELM TWP'],
    });
  });

  it('says so when it ignores a town that the data lacks', () => {
    expect(match('251 Main St, Ashby')).toMatchObject({
      status: 'matched',
      assumed: [expect.stringContaining('ASHBY')],
    });
  });

  it('is one place when its point has a postal city and its road a township', () => {
    const addresses = [point(251, 'MAIN ST', moved(at('B'), 900, 90), { community: 'ASHBY' })];
    for (const tail of ['', ', Ashby', ', Elm Twp'])
      expect(only(`251 Main St${tail}`, { addresses }).method).toBe('point');
  });

  it('tells namesakes apart by ZIP code, else by position', () => {
    for (const zips of [
      ['17501', '17502'],
      ['', ''],
    ]) {
      const roads = ['AB', 'JK'].map((ends, i) => road(ends, 'ASH ST', { ...block(100), left_zip: zips[i] }));
      const { places } = match('151 Ash St', { roads });
      expect(places.map(({ query }) => only(query, { roads }).road)).toEqual([0, 1]);
      expect(places[0].query).toMatch(zips[0] ? /17501$/ : / near /);
    }
  });

  it('does without a direction or type only when one street then fits', () => {
    expect(match('151 Oak Ave').status).toBe('ambiguous');
    expect(match('251 Oak')).toMatchObject({ status: 'matched', assumed: [expect.stringContaining('S OAK AVE')] });
    expect(only('251 W Main St').label).toBe('251 MAIN ST');
    for (const text of ['251 N Oak Ave', '251 Main Ave', '251 Main St Ext', '251 Main St Spur', '251 Main Hill Rd']) {
      expect(match(text).status, text).toBe('not-found');
    }
  });

  it('gets suggestions, and no match, when misspelt or out of range', () => {
    expect(match('251 Mian St')).toMatchObject({ status: 'not-found', suggestions: ['251 MAIN ST, ELM TWP'] });
    expect(match('900 Main St')).toMatchObject({ status: 'not-found', suggestions: ['299 MAIN ST, ELM TWP'] });
    expect(match('17 Aly').reason).toContain('17 ALY is a street');
  });

  it('has no position when only the guide knows it', () => {
    expect(only('12 New Lane')).toMatchObject({ method: 'guide', position: null, guideRows: [0] });
  });
});

describe('a corner', () => {
  it.each(['Main St & St Johns Rd', 'st johns/main', 'Main and Saint Johns, Elm Twp', 'Main St at St Johns Rd'])(
    '%s',
    (text) => expect(only(text)).toMatchObject({ method: 'corner', position: at('A') }),
  );

  it('may name three streets, or both halves of one', () => {
    expect(only('Lincoln Hwy & First Ave & Oak Ave').position).toEqual(at('E'));
    expect(only('Oak Ave & First Ave').position).toEqual(at('E'));
    expect(match('Lincoln Hwy & First Ave & Main St').status).toBe('not-found');
  });

  it('is not found where the roads never meet, or one passes over', () => {
    expect(match('Main St & First Ave').reason).toContain('do not meet');
    expect(match('S Oak Ave & I-81', { settings: { ...town.settings, joinCrossings: true } }).status).toBe('not-found');
  });

  it('is ambiguous where the roads meet twice', () => {
    const roads = [road('JK', 'MAIN ST'), road('JLMK', 'HORSESHOE DR')];
    const { status, places } = match('Main St & Horseshoe Dr', { roads });
    expect(status).toBe('ambiguous');
    expect(places.map(({ query }) => only(query, { roads }).position)).toEqual([at('J'), at('K')]);
  });
});

describe('other forms', () => {
  it.each(['elm school', 'Elm School, Elm Twp', '7-31', 'Box 7-31', '140 Saint Johns Rd'])(
    '%s is the special box',
    (text) => expect(only(text)).toMatchObject({ specialBox: 0, road: 3 }),
  );

  it('keeps a special box to its own address, and finds one that is on no road', () => {
    expect(only('142 Saint Johns Rd').specialBox).toBeNull();
    const camp = newRow('special-boxes', { box: '9', address: '1 Camp Trl', lon: at('G')[0], lat: at('G')[1] });
    expect(only('1 Camp Trail', { 'special-boxes': [camp] })).toMatchObject({ specialBox: 0, position: at('G') });
  });

  it('puts a mile marker on the carriageway that runs the right way', () => {
    expect(feetBetween(only('I-81 NB MM 52.3').position, moved(at('R'), 0.3 * 5603, 0))).toBeLessThan(3);
    expect(only('I81 southbound mile marker 52.3').road).toBe(11);
    expect(match('I-81 NB MM 60').status).toBe('not-found');
    expect(match('I-81 NB MM 52', { 'mile-markers': [] }).reason).toBe('No mile markers are loaded.');
  });

  it('reads coordinates, and says when it turns them round', () => {
    const place = placeAt(buildAddressIndex(town), moved(at('J'), 900, 40));
    expect(place).toMatchObject({ street: 'MAIN ST', community: BORO, crossStreets: ['S ST', 'SOUTH ST'] });
    expect(feetBetween(only(place.query).position, moved(at('J'), 900, 40))).toBeLessThan(1);
    expect(match('-75.99, 39.999')).toMatchObject({ status: 'matched', assumed: [expect.stringContaining('first')] });
    expect(match('10.5, 10.5').status).toBe('not-found');
  });

  it('refuses text past the limit, rather than match its start', () => {
    expect(match(`251 Main St${' '.repeat(300)}Ext`).reason).toContain('at most 250 characters');
  });
});

describe('suggestions', () => {
  const index = buildAddressIndex(town);
  const queries = (text: string, most = 9) => suggestAddresses(index, text, most).map(({ query }) => query);

  it.each([
    ['151 ma', ['151 MAIN ST, ELM TWP', '151 MAIN ST, ELM BORO']],
    ['251 oa', ['251 S OAK AVE, ELM TWP']],
    ['33 1s', ['33 FIRST AVE']],
    ['st jo', ['SAINT JOHNS RD']],
    ['elm sc', ['Elm School, ELM TWP']],
    ['first ave & li', ['FIRST AVE & LINCOLN HWY, ELM TWP']],
    ['251 Mian St', ['251 MAIN ST, ELM TWP']],
    ['  ', []],
  ])('%s', (text, wanted) => expect(queries(text)).toEqual(wanted));

  it('stop at the number asked for', () => expect(queries('151', 3)).toHaveLength(3));

  it('each match one place, as do the candidates of any text', () => {
    const word = fc.constantFrom(
      ...'150 151 5 17 main st s oak & , elm twp first ave mm 52.5 i-81 school new # ln'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 5 }), (words) => {
        const { places, suggestions } = matchAddress(index, words.join(' '));
        const offered = suggestAddresses(index, words.join(' '), 9).filter(({ method }) => method !== 'street');
        for (const query of [...suggestions, ...[...places, ...offered].map((one) => one.query)]) {
          expect(matchAddress(index, query).status, query).toBe('matched');
        }
      }),
      { seed: 911, numRuns: 500 },
    );
  });
});

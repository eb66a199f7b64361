import { describe, expect, test } from 'vitest';
import { matchAddress } from '../../src/address/match';
import { suggestAddresses } from '../../src/address/suggest';
import { addressIndexOf } from '../../src/county/address-index';
import { guideRowsFromRanges } from '../../src/county/guide/from-ranges';
import { specialSitesOf } from '../../src/county/special-sites';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { newRow } from '../../src/plan/schema';
import type { Plan, Road } from '../../src/plan/types';
import { block, moved, planOf, sketch } from './sketch';

const { at, road, box } = sketch(`
w                          x
   E      G      I
   A------B------C------D
   F      H      J${'\n'.repeat(10)}
   K------L
z                          y`);

const match = (plan: Plan, text: string) => matchAddress(addressIndexOf(plan), text);
const crossStreets = (plan: Plan, text: string) => match(plan, text).places[0].crossStreets;
const ends = [road('EAF', 'Oak St'), road('ICJ', 'Ash St')];
const elm = [road('AB', 'Elm St', block(100)), road('BC', 'Elm St', block(200))];

describe('a freeway that shares a vertex with a street', () => {
  const freeway = { class: 'freeway' } as const;
  const over = [road('GB', 'I-81', freeway), road('BH', 'I-81', freeway)];
  const roads = [...ends, ...elm, ...over];
  const joined = { ...EMPTY_PLAN.settings, joinOverpasses: true };
  const level = (one: Road): Road => ({ ...one, from_level: 0, to_level: 0 });

  test.each([
    ['both are split there', roads],
    ['only the street is', [...ends, ...elm, road('GBH', 'I-81', freeway)]],
  ])('is no corner or cross street where both run on and %s', (_, roads) => {
    const plan = planOf({ roads });
    expect(match(plan, 'Elm St & I-81').status).toBe('not-found');
    expect(crossStreets(plan, '150 Elm St')).toEqual(['Oak St', 'Ash St']);
  });

  test.each<[string, Partial<Plan>]>([
    ['the freeway ends', { roads: [...ends, ...elm, over[0]] }],
    ['the street ends', { roads: [...ends, elm[0], ...over] }],
    ['they are on one stated level', { roads: roads.map(level) }],
    ['the plan joins them', { roads, settings: joined }],
  ])('is both where %s', (_, tables) => {
    const plan = planOf(tables);
    expect(match(plan, 'Elm St & I-81').status).toBe('matched');
    expect(crossStreets(plan, '150 Elm St')).toEqual(['Oak St', 'I-81']);
  });

  test('a special box at that corner follows the setting', () => {
    const plan = planOf({ roads, 'special-boxes': [newRow('special-boxes', { box: '9', address: 'Elm St & I-81' })] });
    const positions = [plan, { ...plan, settings: joined }].map((one) => specialSitesOf(one)[0].position);
    expect(positions).toEqual([null, at('B')]);
  });
});

describe.each(['proposed', 'construction', 'retired'] as const)('a road whose status is %s', (status) => {
  const plan = planOf({ roads: [...ends, ...elm, road('GB', 'Fir St', { ...block(500), status })] });

  test('is no cross street', () => {
    expect(crossStreets(plan, '150 Elm St')).toEqual(['Oak St', 'Ash St']);
  });

  test('makes no corner, and the answer says why', () => {
    for (const text of ['Elm St & Fir St', 'Fir St & Elm St']) {
      expect(match(plan, text)).toMatchObject({
        status: 'not-found',
        reason: expect.stringMatching(/^Fir St is not a/),
      });
    }
    expect(suggestAddresses(addressIndexOf(plan), 'Fir St & E').map(({ method }) => method)).not.toContain('corner');
  });

  test('keeps its own addresses, and their cross streets', () => {
    expect(crossStreets(plan, '550 Fir St')).toEqual(['Elm St']);
  });

  test('does not carry a dead end on to the next street', () => {
    const roads = [...ends, elm[0], { ...elm[1], status }];
    expect(crossStreets(planOf({ roads }), '150 Elm St')).toEqual(['Oak St']);
  });

  test('does not describe coordinates', () => {
    const [lon, lat] = moved(at('B'), -20, 200);
    expect(match(plan, `${lat}, ${lon}`).places[0].street).toBe('Elm St');
  });

  test('holds no mile marker', () => {
    const roads = [road('EG', 'I-81', { class: 'freeway', status }), road('AB', 'I-81', { class: 'freeway' })];
    const [lon, lat] = moved(at('E'), 500, -100);
    const markers = [newRow('mile-markers', { route: 'I-81', mile: 5, lon, lat })];
    expect(match(planOf({ roads, 'mile-markers': markers }), 'I-81 MM 5').places[0].road).toBe(1);
  });
});

test('a closed road is still a cross street', () => {
  const plan = planOf({ roads: [...ends, ...elm, road('GB', 'Fir St', { status: 'closed' })] });
  expect(crossStreets(plan, '150 Elm St')).toEqual(['Oak St', 'Fir St']);
});

describe('the numbers of a retired road', () => {
  const retired = (letters: string, community = ''): Road =>
    road(letters, 'Elm St', { ...block(100, community), status: 'retired' });

  test.each(['EG', 'KL'])('go to the road that replaced it, near or far: %s', (letters) => {
    const { status, places } = match(planOf({ roads: [retired(letters), elm[0]] }), '150 Elm St');
    expect([status, places[0].road]).toEqual(['matched', 1]);
  });

  test("do not go to another town's street", () => {
    const roads = [retired('KL', 'Ash Twp'), road('AB', 'Elm St', block(100, 'Oak Twp'))];
    expect(match(planOf({ roads }), '150 Elm St').status).toBe('ambiguous');
  });

  test('make no rows in a new guide', () => {
    const boxes = [box('1', 'wxyz')];
    const roads = [retired('KL'), elm[1]];
    expect(guideRowsFromRanges(planOf({ roads, boxes })).map(({ low }) => low)).toEqual([200, 201]);
  });
});

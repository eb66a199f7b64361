import { describe, expect, it } from 'vitest';
import { matchRate } from '../../src/address/guide/rate';
import { addressDuplicate } from '../../src/analysis/checks/address-duplicate';
import { addressOffRange } from '../../src/analysis/checks/address-off-range';
import { guideBoxMismatch } from '../../src/analysis/checks/guide-box-mismatch';
import { guideOverlap } from '../../src/analysis/checks/guide-overlap';
import { rangeOverlap } from '../../src/analysis/checks/range-overlap';
import { addressNear } from '../../src/analysis/redraw/address-near';
import { guideForBoxes } from '../../src/analysis/redraw/guide-for-boxes';
import { streetPart } from '../../src/analysis/redraw/street-part';
import { streetListing } from '../../src/analysis/submission/listing/listing';
import { numberTexts } from '../../src/analysis/submission/words';
import { addressIndexOf } from '../../src/county/address-index';
import { guideRowsFromRanges } from '../../src/county/guide/from-ranges';
import type { GuideRow, Road } from '../../src/plan/types';
import { guideRow, moved, planOf, point, sketch } from '../address/sketch';

// The border runs down from q to t, through B and the middle of EF.
const { at, road, box } = sketch(`
p-----------q-----------r
| A---------B---------C |
|           |           |
| D----E----+----F      |
s-----------t-----------u`);

const even = (prefix: string, from: number, to: number): Partial<Road> => ({
  right_prefix: prefix,
  right_from: from,
  right_to: to,
});
const plan = planOf({
  roads: [
    road('AB', 'Larch Rd', even('W', 100, 198)),
    road('BC', 'Larch Rd', even('E', 100, 198)),
    road('DE', 'Ash Ave', even('106-', 0, 98)),
    road('EF', 'Ash Ave', even('-', 10700, 10898)),
  ],
  boxes: [box('1', 'pqts'), box('2', 'qrut')],
});
const rowsOf = (rows: readonly GuideRow[]) => rows.map(({ prefix, low, high, box }) => [prefix, low, high, box]);
const row = (street: string, prefix: string, low: number, high: number, box: string) =>
  guideRow(street, low, high, { prefix, box, parity: 'E' });
const larch = [row('Larch Rd', 'W', 100, 198, '1'), row('Larch Rd', 'E', 100, 198, '2')];

describe('the guide', () => {
  it('is made with a row for each prefix', () =>
    expect(rowsOf(guideRowsFromRanges(plan))).toEqual([
      ['106-', 0, 98, '1'],
      ['-', 10700, 10798, '1'],
      ['-', 10800, 10898, '2'],
      ['E', 100, 198, '2'],
      ['W', 100, 198, '1'],
    ]));

  it('is cut in its own numbering, whatever that of the roads', () => {
    const guide = [...larch, row('Ash Ave', '107-', 0, 98, '1'), row('Ash Ave', '108-', 0, 98, '1')];
    expect(rowsOf(guideForBoxes({ ...plan, guide }))).toEqual([...rowsOf(guide.slice(0, 3)), ['108-', 0, 98, '2']]);
    expect(guideBoxMismatch({ ...plan, guide }).map(({ message }) => message)).toEqual([
      'Ash Ave, 108-00 to 108-98 even: the guide gives box 1, but the map puts 108-00 to 108-98 in 2.',
    ]);
    expect(matchRate(addressIndexOf({ ...plan, guide })).roadsToGuide.misses.map(({ reason }) => reason)).toEqual([
      'The guide does not hold all of 106-00 to 106-98 even.',
    ]);
  });
});

describe('the checks', () => {
  const addresses = [
    point(150, 'Larch Rd', moved(at('A'), 1400, -50), { prefix: 'W' }),
    point(150, 'Larch Rd', moved(at('B'), 1400, -50), { prefix: 'E' }),
  ];

  it('take one number under two prefixes for two houses', () => {
    const whole = { ...plan, guide: larch, addresses };
    const checks = [rangeOverlap, guideOverlap, guideBoxMismatch, addressDuplicate, addressOffRange];
    expect(checks.flatMap((check) => check(whole))).toEqual([]);
  });

  it('find a point under the wrong prefix, and blocks that overlap', () => {
    expect(addressOffRange({ ...plan, addresses: [{ ...addresses[0], prefix: 'E' }] })[0].message).toBe(
      'Larch Rd: the point is far from the block that holds E150.',
    );
    const roads = [...plan.roads, road('AB', 'Ash Ave', even('108-', 90, 98))];
    expect(rangeOverlap({ ...plan, roads })[0].message).toBe(
      'Ash Ave: more than one range holds 108-90 to 108-98 even.',
    );
  });
});

it('lists streets with their numbers as they are written', () =>
  expect(streetListing(plan, plan, ['1']).map((entry) => `${entry.street} ${numberTexts(entry)[1]}`.trim())).toEqual(
    expect.arrayContaining(['Ash Ave 106-00 to 106-98', 'Ash Ave 107-00 to 107-98', 'Larch Rd W100–W198']),
  ));

describe('the drawing tools', () => {
  const part = (street: string, low: string, high: string) => {
    const { name, frontages } = streetPart(plan, { street, community: '', low, high, parity: 'B' });
    return [name, frontages.map(({ road, numbers }) => [road, numbers?.from, numbers?.to])];
  };

  it('take numbers as they are written', () => {
    expect(part('Larch Rd', 'E100', 'E150')).toEqual(['E100 to E150 Larch Rd', [[1, 100, 150]]]);
    expect(part('Ash Ave', '106-50', '107-20')[1]).toEqual([
      [2, 50, 98],
      [3, 10700, 10720],
    ]);
    expect(part('Ash Ave', '108-50', '')).toEqual(['108-50 to 108-98 Ash Ave', [[3, 10850, 10898]]]);
    expect(part('Ash Ave', '', '')[0]).toBe('106-00 to 108-98 Ash Ave');
    expect(addressNear(plan, moved(at('D'), 5, -30))).toBe('106-00 Ash Ave');
  });

  it('refuse numbers that can be under either prefix', () => {
    expect(() => part('Larch Rd', '100', '150')).toThrow('ambiguous');
    expect(() => part('Larch Rd', 'W100', 'E150')).toThrow('different prefixes');
  });
});

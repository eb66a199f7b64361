import { describe, expect, it } from 'vitest';
import { buildAddressIndex } from '../../../src/address/address-index';
import { matchRate } from '../../../src/address/guide/rate';
import { guideRowStretches } from '../../../src/address/guide/stretches';
import { guideRowsFromRanges } from '../../../src/county/guide/from-ranges';
import { lineMiles } from '../../../src/geo/measure';
import type { GuideRow } from '../../../src/plan/types';
import { block, guideRow, planOf, sketch } from '../../address/sketch';

// The border at q-t cuts the second block of Main St 3/10 of the way along.
const { at, road, box } = sketch(`
  p--------------q--------------r
  | A---------B--|------C       |
  |              |    D-------E |
  s--------------t--------------u`);

const plan = planOf({
  roads: [
    road('AB', 'MAIN ST', block(100, 'ELM TWP')),
    road('BC', 'Main Street', block(200, 'ELM TWP')),
    road('DE', 'MAIN ST', block(100, 'ELM BORO')),
  ],
  boxes: [box('1', 'pqts'), box('2', 'qrut')],
});
const indexWith = (...guide: GuideRow[]) => buildAddressIndex({ ...plan, guide });

describe('the stretches of a guide row', () => {
  it('are its own numbers, side and community', () => {
    const stretches = guideRowStretches(
      indexWith(guideRow('Main St', 151, 299, { parity: 'O', community: 'Elm Township' })),
      0,
    );
    expect(stretches).toMatchObject([
      { road: 0, side: 'left', low: 151, high: 199 },
      { road: 1, side: 'left', low: 201, high: 299, line: [at('B'), expect.anything()] },
    ]);
    expect(lineMiles(stretches[0].line) / lineMiles(plan.roads[0].line)).toBeCloseTo(0.5, 5);
    expect(stretches[0].position[1]).toBeGreaterThan(at('A')[1]);
  });

  it('follow the ESN where the guide has postal names', () => {
    const roads = plan.roads.map((row, i) => ({ ...row, left_esn: i < 2 ? '071' : '072' }));
    const guide = [guideRow('MAIN ST', 1, 999, { parity: 'O', community: 'ASHBY', esn: '72' })];
    expect(guideRowStretches(buildAddressIndex({ ...plan, roads, guide }), 0)).toMatchObject([{ road: 2 }]);
  });
});

it('rates the match in both directions, with the reason for each miss', () => {
  const { guideToRoads, roadsToGuide } = matchRate(
    indexWith(
      guideRow('MAIN ST', 100, 249, { community: 'ELM TWP' }),
      guideRow('MAIN ST', 250, 298, { community: 'ELM TWP', parity: 'E' }),
      guideRow('MAIN ST', 200, 299, { community: 'ELM BORO' }),
      guideRow('NEW LN', 1, 9),
    ),
  );
  expect(guideToRoads).toMatchObject({ total: 4, rate: 0.5, meetsTarget: false });
  expect(guideToRoads.misses).toEqual([
    { row: 2, reason: 'The centerlines have these numbers only in ELM TWP.' },
    { row: 3, reason: 'No centerline has this name.' },
  ]);
  expect(roadsToGuide).toMatchObject({ total: 6, matched: 3 });
  expect(roadsToGuide.misses).toMatchObject([{ road: 1, low: 251, high: 299 }, { road: 2 }, { road: 2 }]);
});

it('makes a guide that joins blocks, parts at borders and matches in full', () => {
  const guide = guideRowsFromRanges(plan);
  // 3/10 of the way from 200 to 298 is 229.4, and from 201 to 299 it is 230.4.
  expect(guide.map(({ community, low, high, parity, box }) => [community, low, high, parity, box].join(' '))).toEqual(
    expect.arrayContaining([
      ...['ELM BORO 100 198 E 2', 'ELM BORO 101 199 O 2'],
      ...['ELM TWP 100 228 E 1', 'ELM TWP 101 229 O 1', 'ELM TWP 230 298 E 2', 'ELM TWP 231 299 O 2'],
    ]),
  );
  expect(guide).toHaveLength(6);
  expect(matchRate(indexWith(...guide))).toMatchObject({ guideToRoads: { rate: 1 }, roadsToGuide: { rate: 1 } });
});

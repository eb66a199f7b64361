import { beforeAll, describe, expect, test } from 'vitest';
import { cutIntoBlocks } from '../../src/geo/fabric/blocks';
import { reshapeBorder, splitArea } from '../../src/geo/fabric/cut-line';
import { dragGrip } from '../../src/geo/fabric/drag';
import { gripBorder } from '../../src/geo/fabric/grip';
import { Fabric } from '../../src/geo/fabric/patch';
import { giveRegions, mergeAreas } from '../../src/geo/fabric/recut';
import { squareMiles } from '../../src/geo/fabric/size';
import { loadOverlay } from '../../src/geo/overlay';
import { at, rectangle } from '../support/grid-town';

const FOOT = 1 / 5280;
let overlay;
beforeAll(async () => void (overlay = await loadOverlay()));

const fabricOf = (areas) => new Fabric(overlay, new Map(Object.entries(areas)));
const line = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [at(x, numbers[i + 1])]));
/** Square miles of each area that changed. */
const sizes = ({ areas }) =>
  Object.fromEntries(
    [...areas].map(([id, area]) => [id, +area.reduce((sum, rings) => sum + squareMiles(rings), 0).toFixed(3)]),
  );
const drag = (fabric, from, to) => dragGrip(fabric, gripBorder(fabric, at(...from), 0.01), at(...to));

//  +---+---+   Each of B and C is a square mile. A has no vertex where they meet it.
//  |   | C |
//  | A +---+
//  |   | B |
//  +---+---+
const three = (crack = 0) =>
  fabricOf({ A: rectangle(0, 0, 1 - crack, 2), B: rectangle(1, 0, 2, 1), C: rectangle(1, 1, 2, 2) });

describe.each([0, 4 * FOOT, -4 * FOOT])('dragging, with neighbours %f miles apart', (crack) => {
  const near = (expected) =>
    Object.fromEntries(Object.entries(expected).map(([id, size]) => [id, expect.closeTo(size, 2)]));

  test('a corner takes all three areas with it', () => {
    expect(sizes(drag(three(crack), [1, 1], [1.4, 1]))).toEqual(near({ A: 2.4, B: 0.8, C: 0.8 }));
  });

  test('a border in mid-edge bends between its corners, and leaves the third area alone', () => {
    expect(sizes(drag(three(crack), [1, 0.5], [0.6, 0.5]))).toEqual(near({ A: 1.8, B: 1.2 }));
  });

  test('a corner on the outer edge slides along it', () => {
    expect(sizes(drag(three(crack), [1, 0], [1.5, -0.3]))).toEqual(near({ A: 2.25, B: 0.75 }));
  });
});

test('a drag of a few feet is kept', () => {
  const { moved } = drag(three(), [1, 0.5], [1 + 10 * FOOT, 0.5]);
  expect(moved.reduce((sum, piece) => sum + piece.squareMiles, 0)).toBeCloseTo(5 * FOOT, 6);
});

test('a drag beside a long edge bends only the near end of it', () => {
  const border = [1, 0, 1, 0.9, 1, 1, 1, 1.1, 1, 5];
  const fabric = fabricOf({ A: [[line(0, 0, ...border, 0, 5, 0, 0)]], B: [[line(2, 0, ...border, 2, 5, 2, 0)]] });
  // A triangle 0.2 high, from 0.7 to 1.3 along the border.
  expect(sizes(drag(fabric, [1, 1], [1.2, 1]))).toEqual({ A: 5.06, B: 4.94 });
});

test('an enclave is dragged by its corner, and its hole follows', () => {
  const [[inner]] = rectangle(1, 1, 2, 2);
  const cut = drag(fabricOf({ A: [[...rectangle(0, 0, 3, 3)[0], inner]], B: [[inner]] }), [2, 2], [2.5, 2.5]);
  expect(sizes(cut)).toEqual({ A: 7.5, B: 1.5 });
  expect(cut.areas.get('A')[0]).toHaveLength(2);
});

test('a region that misses the borders by a few feet leaves no strip, and takes none from a neighbour', () => {
  const cut = giveRegions(three(), new Map([['A', rectangle(1 + 6 * FOOT, 5 * FOOT, 1.5, 1 + 7 * FOOT)]]));
  expect(sizes(cut)).toEqual({ A: 2.5, B: 0.5 });
  expect([...cut.areas.values()].map((area) => area.flat().length)).toEqual([1, 1]);
});

test('a region far from its area becomes a second part, in a hole', () => {
  const { areas } = giveRegions(three(), new Map([['A', rectangle(1.4, 0.4, 1.6, 0.6)]]));
  expect([areas.get('A').map((rings) => rings.length), areas.get('B').map((rings) => rings.length)]).toEqual([
    [1, 1],
    [2],
  ]);
});

test('unowned land is taken only when asked, and then with the pocket that it shuts in', () => {
  const hook = [[line(1.5, 0.2, 3, 0.2, 3, 0.8, 1.5, 0.8, 1.5, 0.6, 2.5, 0.6, 2.5, 0.4, 1.5, 0.4, 1.5, 0.2)]];
  expect(sizes(giveRegions(three(), new Map([['N', hook]])))).toEqual({ B: 0.8, N: 0.2 });
  expect(sizes(giveRegions(three(), new Map([['N', hook]]), { takesUnowned: true }))).toEqual({ B: 0.8, N: 0.8 });
});

test('a deep bay that is shut in is taken whole, less the island in it', () => {
  const shore = { A: rectangle(0, 0, 1, 5), B: rectangle(2, 0, 3, 5), C: rectangle(1, 0, 2, 1) };
  const lid = new Map([['N', rectangle(1, 4, 2, 5)]]);
  expect(sizes(giveRegions(fabricOf(shore), lid, { takesUnowned: true }))).toEqual({ N: 4 });
  const bay = {
    A: [[line(0, 0, 3, 0, 3, 5, 2, 5, 2, 1, 1, 1, 1, 5, 0, 5, 0, 0)]],
    I: rectangle(1.25, 1.25, 1.75, 1.75),
  };
  expect(sizes(giveRegions(fabricOf(bay), lid, { takesUnowned: true }))).toEqual({ N: 3.75 });
});

test('a merge closes the crack between the two, though it is open at both ends', () => {
  const { areas } = mergeAreas(fabricOf({ A: rectangle(0, 0, 1 - 5 * FOOT, 1), B: rectangle(1, 0, 2, 1) }), ['B'], 'A');
  expect([areas.get('A').flat().length, areas.get('B')]).toEqual([1, []]);
});

describe('splitting', () => {
  test('the smaller side goes, unless it holds the point to keep, and a short line is carried on', () => {
    const short = line(0.1, 0.5, 0.9, 0.5);
    expect(sizes(splitArea(three(), 'A', short, 'N', null))).toEqual({ A: 1.5, N: 0.5 });
    expect(sizes(splitArea(three(), 'A', short, 'N', at(0.5, 0.2)))).toEqual({ A: 0.5, N: 1.5 });
  });

  test('a part that the line misses goes with its side', () => {
    const fabric = fabricOf({ A: [...rectangle(0, 0, 1, 4), ...rectangle(2, 0, 2.5, 0.5)] });
    expect(sizes(splitArea(fabric, 'A', line(-0.1, 1, 1.1, 1), 'N', null))).toEqual({ A: 3, N: 1.25 });
  });

  test('a line along the border splits nothing', () => {
    expect(splitArea(three(), 'A', line(1 - 5 * FOOT, 0, 1 - 5 * FOOT, 2), 'N', null)).toBeNull();
  });
});

test('a new course that crosses the old border moves land both ways', () => {
  const course = line(1, 0, 0.8, 0.25, 1, 0.5, 1.4, 0.75, 1, 1);
  expect(sizes(reshapeBorder(three(), course, ''))).toEqual({ A: 2.05, B: 0.95 });
});

test('the verge between a street and a border just behind it goes with the blocks across the street', () => {
  const roads = [line(0, 1, 1, 1), line(1, 1, 2, 1), line(1, 0, 1, 1)];
  const blocks = cutIntoBlocks(overlay, rectangle(0, 0, 2, 1 + 40 * FOOT), roads);
  expect(blocks.map((block) => +block.squareMiles.toFixed(4))).toEqual([1.0076, 1.0076]);
});

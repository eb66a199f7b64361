import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judgePosition, rangeHolds, rangeShare, roadRanges } from '../../../src/address/ranges';
import { entriesOfBox, streetListing } from '../../../src/analysis/submission/listing/listing';
import { changesBox, holdsNumber } from '../../../src/analysis/submission/listing/numbers';
import { numberTexts, remarkOn } from '../../../src/analysis/submission/words';
import { areaHolds } from '../../../src/geo/area';
import { newRow } from '../../../src/plan/schema';
import { at, box, gridTown, lonLat, planOf, road } from '../../support/grid-town';
import { boxesMeetingAt, guideRow } from './towns';

const text = (entry) =>
  [
    entry.street,
    ...numberTexts(entry),
    ...(entry.kind === 'stretch' ? [entry.side, entry.from, entry.to] : [remarkOn(entry)]),
  ].join(' | ');

const listingOf = (plan, id) => entriesOfBox(streetListing(plan, plan, [id]), id);
const linesOf = (plan, id, street) =>
  listingOf(plan, id)
    .filter((entry) => entry.street === street)
    .map(text);
const house = (number, street, x, y) => newRow('addresses', { number, street, ...lonLat(x, y) });
const ranges = (left_from, left_to, right_from, right_to) => ({ left_from, left_to, right_from, right_to });
// prettier-ignore
const eastward = (name, x0, x1, more) => road(name, [[x0, 0], [x1, 0]], more);
// prettier-ignore
const northward = (name, x) => road(name, [[x, 0], [x, 1]]);

describe('the street listing', () => {
  it('joins blocks, and gives each box its own side of a border street', () => {
    const west = listingOf(gridTown(), 'W');
    expect(west.map(text)).toEqual([
      'Ash St | 101–299 | 100–298 | Both | First Ave | Third Ave',
      'Birch St | 101–299 | 100–298 | Both | First Ave | Third Ave',
      'Cedar St | 101–299 | 100–298 | Both | First Ave | Third Ave',
      'First Ave | 101–299 | 100–298 | Both | Ash St | Cedar St',
      'Second Ave | 101–299 | 100–298 | Both | Ash St | Cedar St',
      'Third Ave | 101–299 |  | West | Ash St | Cedar St',
    ]);
    expect(west[0].crosses).toEqual(['Second Ave']);
    expect(linesOf(gridTown(), 'E', 'Third Ave')).toEqual(['Third Ave |  | 100–298 | East | Ash St | Cedar St']);
  });

  it('does not run a corner lot from a street to the same street', () => {
    // Only the first segment, of 37 ft, is in box W.
    const plan = planOf({
      roads: [
        eastward('Ash St', 0, 0.007, ranges(1, 7, null, null)),
        eastward('Ash St', 0.007, 1, ranges(9, 99, null, null)),
        northward('First Ave', 0),
      ],
      boxes: [box('W', [-1, -1, 0.008, 2]), box('E', [0.008, -1, 2, 2])],
    });
    expect(linesOf(plan, 'W', 'Ash St')).toEqual(['Ash St | 1–7 |  | Both | First Ave | No. 7, after First Ave']);
  });

  it('divides a block at a house number, and says what changes box', () => {
    const listing = streetListing(gridTown(), gridTown({ boxes: boxesMeetingAt(1.5) }), ['W', 'E']);
    expect(listing.filter(({ street }) => street === 'Ash St').map((one) => [text(one), one.was, one.boxes])).toEqual([
      ['Ash St | 101–249 | 100–248 | Both | First Ave | No. 249, before Third Ave', ['W'], ['W']],
      ['Ash St | 251–299 | 250–298 | Both | No. 250, after Second Ave | Third Ave', ['W'], ['E']],
      ['Ash St | 301–499 | 300–498 | Both | Third Ave | Fifth Ave', ['E'], ['E']],
    ]);
    const changed = listing.filter(changesBox);
    expect(changed.map(({ street }) => street)).toEqual(['Ash St', 'Birch St', 'Cedar St', 'Third Ave']);
    expect(changed.some((one) => one.lacksLandmark)).toBe(false);
  });

  it('is the same however the segments were drawn and ordered', () => {
    const turned = gridTown()
      .roads.map((row, i) =>
        i % 3 === 1
          ? row
          : {
              ...row,
              line: row.line.toReversed(),
              ...ranges(row.right_to, row.right_from, row.left_to, row.left_from),
            },
      )
      .toReversed();
    const boxes = boxesMeetingAt(1.5);
    for (const id of ['W', 'E']) {
      expect(listingOf(gridTown({ boxes, roads: turned }), id).map(text)).toEqual(
        listingOf(gridTown({ boxes }), id).map(text),
      );
    }
  });

  it('never spans numbers that are in another box', () => {
    // The middle hundred is at the far end of the street.
    const roads = [
      eastward('Elm St', 0, 1, ranges(101, 199, 100, 198)),
      eastward('Elm St', 1, 2, ranges(301, 399, 300, 398)),
      eastward('Elm St', 2, 3, ranges(201, 299, 200, 298)),
      northward('Oak St', 1),
      northward('Pine St', 2),
    ];
    expect(linesOf(planOf({ roads, boxes: boxesMeetingAt(2) }), 'W', 'Elm St')).toEqual([
      'Elm St | 101–199 | 100–198 | Both | End of street | Oak St',
      'Elm St | 301–399 | 300–398 | Both | Oak St | Pine St',
    ]);
  });

  it('names a stream or a municipal line, and flags a border at no landmark', () => {
    const towns = (name) => ({ left_community: name, right_community: name });
    const roads = [eastward('Farm Rd', 0, 2, towns('Elm Twp')), eastward('Farm Rd', 2, 3, towns('Oak Boro'))];
    const plan = planOf({ roads: [...roads, northward('Mill Rd', 0)], boxes: boxesMeetingAt(0.5) });
    expect(linesOf(plan, 'W', 'Farm Rd')).toEqual(['Farm Rd |  |  | Both | Mill Rd | 0.50 mi after Mill Rd']);
    expect(listingOf(plan, 'W')[0].lacksLandmark).toBe(true);

    const water = [newRow('water', { name: 'Trout Run', line: [at(0.5, -1), at(0.5, 1)] })];
    expect(linesOf({ ...plan, water }, 'E', 'Farm Rd')).toEqual([
      'Farm Rd |  |  | Both | Trout Run | Oak Boro line',
      'Farm Rd |  |  | Both | Elm Twp line | End of street',
    ]);
    expect(listingOf({ ...plan, water }, 'W')[0].lacksLandmark).toBe(false);
  });

  it('names a street that a freeway passes under, and the two halves of a cross street as one', () => {
    // prettier-ignore
    const roads = [
      eastward('I-81', 0, 2, { class: 'freeway' }), road('Oak St', [[1, -1], [1, 1]]),
      road('N Main St', [[0, 0], [0, 1]]), road('S Main St', [[0, 0], [0, -1]]),
    ];
    const plan = planOf({ roads, boxes: boxesMeetingAt(1) });
    expect(linesOf(plan, 'W', 'I-81')).toEqual(['I-81 |  |  | Both | N/S Main St | Oak St crossing']);
    expect(linesOf(plan, 'W', 'N Main St')).toEqual(['N Main St |  |  | Both | I-81 | End of street']);
  });

  it('goes straight on at a fork, and leaves out a turning lane', () => {
    // prettier-ignore
    const roads = [
      road('Elm St', [[0.5, 0], [0.6, 0.1], [1, 0]]), northward('Oak St', 0), northward('Pine St', 1.5),
      eastward('Elm St', 0, 0.5, ranges(1, 9, 2, 8)), eastward('Elm St', 0.5, 1), eastward('Elm St', 1, 1.5, ranges(11, 19, 10, 18)),
    ];
    expect(linesOf(planOf({ roads, boxes: boxesMeetingAt(2) }), 'W', 'Elm St')).toEqual([
      'Elm St | 1–19 | 2–18 | Both | Oak St | Pine St',
    ]);
  });

  it('takes the numbers of a street with no ranges from its address points', () => {
    const addresses = [
      ...[house(91, 'Elm Street', 0.2, 0.01), house(55, 'Elm Street', 0.8, 0.01), house(60, 'Elm Street', 0.7, -0.01)],
      house(7, 'Elm Street', 1.6, 0.01),
    ];
    const plan = planOf({
      roads: [eastward('Elm St', 0, 2), northward('Oak St', 1)],
      boxes: boxesMeetingAt(1),
      addresses,
    });
    expect(linesOf(plan, 'W', 'Elm St')).toEqual(['Elm St | 55–91 | 60 | Both | Oak St | End of street']);
    expect(linesOf(plan, 'E', 'Elm St').map((line) => line.slice(0, 20))).toEqual(['Elm St | 7 |  | Both']);
  });

  it('names houses that their range would put in the wrong box, and rows that only the guide has', () => {
    const plan = gridTown({
      addresses: [house(297, 'Ash St', 2.01, 0.01), house(121, 'Ash St', 0.2, 0.01), house(2, 'Ash St', -0.1, 0)],
      guide: [guideRow('Barn Ln', 1, 9, 'O', 'W'), guideRow('Ash St', 100, 299, 'B', 'W')],
    });
    const stray = 'Ash St | 297 |  | By address point, in box E; its range is in box W';
    expect(listingOf(plan, 'W').slice(0, 4).map(text)).toEqual([
      'Ash St | 101–299 | 100–298 | Both | First Ave | Third Ave',
      'Ash St |  | 2 | By address point, in box W; in no range',
      stray,
      'Barn Ln | 1–9 |  | In the guide, but not on the map',
    ]);
    expect(linesOf(plan, 'E', 'Ash St')).toContain(stray);
  });

  it('holds every number once, under the box that its side of the street is in', () => {
    const miles = fc.integer({ min: 1, max: 30 }).map((tenths) => tenths / 10 + 0.013);
    const check = (x, y) => {
      const boxes = [box('1', [-1, -1, x, y]), box('2', [x, -1, 5, y]), box('3', [-1, y, 5, 4])];
      const plan = gridTown({ boxes });
      const listing = streetListing(gridTown(), plan, ['1', '2', '3']);
      const wrong = plan.roads.flatMap((row) =>
        roadRanges(row).flatMap((range) =>
          Array.from({ length: 200 }, (_, i) => range.from - 50 + i).filter((number) => {
            if (!rangeHolds(range, number)) return false;
            const spot = judgePosition(row, range.side, rangeShare(range, number));
            const holding = listing.filter((one) => one.street === row.name && holdsNumber(one, number));
            return holding.map((one) => one.boxes).join() !== boxes.find(({ area }) => areaHolds(area, spot)).box;
          }),
        ),
      );
      expect(wrong).toEqual([]);
    };
    fc.assert(fc.property(miles, miles, check), { seed: 6, numRuns: 15 });
  });
});

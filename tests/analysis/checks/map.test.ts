import { describe, expect, it } from 'vitest';
import type { Line } from '../../../src/geo/types';
import { newRow } from '../../../src/plan/schema';
import type { Road } from '../../../src/plan/types';
import { block, moved, sketch } from '../../address/sketch';
import { area, at, box, CLEAN, findings, fixed, messages, road, station } from './county';

const withRoads = (...more: Road[]) => ({ roads: [...CLEAN.roads, ...more] });
const eastBox = (...ring: Line) => ({ boxes: [CLEAN.boxes[0], box('05', 'qrut', { area: [[[...ring, ring[0]]]] })] });
/** The east box, with the middle of its west border moved so many feet east. */
const bulge = (feet: number) => eastBox(at('q'), at('r'), at('u'), at('t'), moved(at('t'), feet, 900));

it('finds nothing in a clean county', () => expect(findings({})).toEqual([]));

describe('boxes', () => {
  it('finds the addresses in a gap, and the open strip that holds them', () => {
    // The strip is 560 ft of a 2,802 ft block, which is its first 20 numbers.
    expect(findings({ boxes: [CLEAN.boxes[0], box('05', 'xruy')] }, 'box-gap')).toMatchObject([
      { severity: 'error', message: 'MAIN ST: no box holds 200 to 218 even and 201 to 219 odd.' },
    ]);
    const crack = eastBox(moved(at('q'), 30, 0), at('r'), at('u'), moved(at('t'), 30, 0));
    expect(messages(crack, 'box-gap')).toEqual([
      expect.stringMatching(/^A sliver about 0.4 miles long between boxes 05 and 7-1-1/),
    ]);
  });

  it('fills a sliver, but not a hole that a house would fit', () => {
    expect(findings(fixed(bulge(10), 'box-gap'))).toEqual([]);
    expect(findings(bulge(50), 'box-gap').map(({ fix }) => fix)).toEqual([undefined]);
    expect(findings(bulge(0.5))).toEqual([]);
  });

  it('finds an overlap, and trims only a sliver', () => {
    const [wide] = findings({ boxes: [box('7-1-1', 'pxys'), CLEAN.boxes[1]] }, 'box-overlap');
    // 560 ft by 2,186 ft.
    expect(wide).toMatchObject({ severity: 'error', message: 'Boxes 05 and 7-1-1 overlap by 28 acres.' });
    expect(wide.fix).toBeUndefined();
    expect(findings(fixed(bulge(-10), 'box-overlap'))).toEqual([]);
  });

  it('repairs a polygon that crosses itself', () => {
    expect(fixed({ boxes: [CLEAN.boxes[0], box('05', 'qurt')] }, 'invalid-polygon').boxes[1].area).toHaveLength(2);
  });

  it('finds a box that no station reaches', () => {
    const apart = {
      roads: [road('AD', 'MILL RD'), road('GH', 'ISLAND LN')],
      stations: [station('7', 'A')],
      'special-boxes': [],
    };
    expect(findings(apart, 'box-no-route')).toMatchObject([{ key: '05' }]);
  });

  it('finds a special box that cannot be placed', () => {
    const special = (values: object) => ({ 'special-boxes': [newRow('special-boxes', { box: '9', ...values })] });
    const lost = { address: '900 Main St' };
    expect(messages(special(lost), 'special-box-unplaced')).toEqual([expect.stringContaining('has no number 900')]);
    expect(findings(special({ ...lost, lon: at('G')[0], lat: at('G')[1] }))).toMatchObject([{ severity: 'warning' }]);
    expect(findings(special({ area: area('ABED') }))).toEqual([]);
  });

  it('finds a layer far from the roads, but not one distant station', () => {
    const far = station('99', 'A', { lat: 41, agency: '7', entry_miles: 70 });
    expect(findings({ stations: [far] }, 'layers-far-apart')).toMatchObject([{ key: 'stations' }]);
    expect(findings({ stations: [...CLEAN.stations, far] })).toEqual([]);
  });
});

describe('stations', () => {
  const withStation = (values: object) => ({
    stations: [...CLEAN.stations, station('9', 'H', { agency: '7', ...values })],
  });

  it('finds one far from a road', () => {
    expect(messages(withStation({}), 'station-far-from-road')).toEqual([
      'Station 9 is 729 ft from the nearest road, MAIN ST.',
    ]);
  });

  it('places one by its address, when that is found', () => {
    const unplaced = { lon: null, lat: null };
    expect(fixed(withStation({ ...unplaced, address: '298 Main St' }), 'station-unplaced').stations[2].lon).toBeCloseTo(
      at('C')[0],
      5,
    );
    expect(findings(withStation({ ...unplaced, address: '1 Lost Ln' })).map(({ code, fix }) => [code, fix])).toEqual([
      ['station-unplaced', undefined],
    ]);
  });

  it('finds one whose nearest road is passed over', () => {
    const line = [moved(at('C'), 0, -100), moved(at('C'), 0, -200)];
    const changes = { ...withRoads(road('GH', 'DRIVEWAY', { line })), ...withStation({ lat: line[1][1] }) };
    expect(messages(changes, 'station-road-cut-off')).toEqual([expect.stringContaining('nearest to DRIVEWAY')]);
  });
});

describe('roads', () => {
  it('finds a piece cut off from every station', () => {
    const island = withRoads(road('GH', 'ISLAND LN', block(100)));
    expect(findings(island, 'road-disconnected')).toMatchObject([
      { severity: 'error', geometry: { type: 'MultiLineString' } },
    ]);
    expect(findings({ ...island, stations: [...CLEAN.stations, station('9', 'G')] }, 'road-disconnected')).toEqual([]);
  });

  it('finds one-way traps, but not a one-way loop or a freeway', () => {
    const traps = (letters: string, values: Partial<Road>) =>
      messages(withRoads(road(letters, 'ASH ST', values)), 'one-way-trap');
    expect(traps('CH', { oneway: 'FT' })).toEqual(['One-way streets leave no way back from 729 ft of ASH ST.']);
    expect(traps('CH', { oneway: 'TF' })).toEqual(['One-way streets leave no way in to 729 ft of ASH ST.']);
    expect(traps('CHGE', { oneway: 'FT' })).toEqual([]);
    expect(traps('CH', { oneway: 'FT', class: 'freeway' })).toEqual([]);
  });

  it('finds an end that nearly meets a road, and joins a slip', () => {
    const short = (feet: number, values: Partial<Road> = {}) =>
      withRoads(road('GH', 'ASH ST', { line: [at('G'), moved(at('B'), 1681, -feet)], ...values }));
    expect(findings(fixed(short(8), 'road-near-miss'))).toEqual([]);
    expect(findings(short(20), 'road-near-miss').map(({ fix }) => fix)).toEqual([undefined]);
    for (const feet of [2, 60]) expect(findings(short(feet), 'road-near-miss')).toEqual([]);
    const roads = short(8).roads.map((row) => ({
      ...row,
      from_level: Number(row.name === 'ASH ST'),
      to_level: Number(row.name === 'ASH ST'),
    }));
    expect(findings({ roads }, 'road-near-miss')).toEqual([]);
  });

  it('offers to join a layer that was never split, but not for an overpass', () => {
    const grid = sketch(`
        a b
      c-+-+-d
      e-+-+-f
        g h`);
    const roads = ['ag', 'bh', 'cd', 'ef'].map((ends) => grid.road(ends));
    expect(findings(fixed({ roads }, 'roads-not-split'), 'road-disconnected')).toEqual([]);
    expect(findings({ roads: roads.slice(1, 3) }, 'roads-not-split')).toEqual([]);
  });

  it('finds ranges that overlap within one community', () => {
    const again = (community: string) =>
      withRoads(road('CH', 'Main Street', { left_from: 281, left_to: 321, left_community: community }));
    expect(messages(again(''), 'range-overlap')).toEqual(['MAIN ST: more than one range holds 281 to 299 odd.']);
    expect(messages(again('ELM BORO'), 'range-overlap')).toEqual([]);
  });

  it.each<[Partial<Road>, string[]]>([
    [{ left_from: 1, left_to: 10 }, ['ASH ST: 1 to 10 mixes odd and even on one side.']],
    [{ left_from: 1, left_to: 9, left_parity: 'E' }, ['ASH ST: 1 to 9 is marked even.']],
    [{ left_from: 1, left_to: 9, right_from: 11, right_to: 19 }, ['ASH ST: both sides are odd at 1 to 9.']],
    [{ left_from: 1, left_to: 10, left_parity: 'B' }, []],
  ])('judges the parity of %o', (values, wanted) =>
    expect(messages(withRoads(road('CH', 'ASH ST', values)), 'range-parity')).toEqual(wanted),
  );
});

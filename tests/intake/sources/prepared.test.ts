import { describe, expect, test } from 'vitest';
import { networkOf } from '../../../src/county/network';
import { partsOf } from '../../../src/formats/geometry';
import type { Line } from '../../../src/geo/types';
import { prepared, publishedMeaning, sourceOf } from '../../../src/intake/sources/source';
import { EMPTY_PLAN } from '../../../src/plan/empty-plan';
import { newRow } from '../../../src/plan/schema';
import { cellsOf, layerWith, lineAt, type Feature } from './layers';

const street = (FULLNAME: string, RTTYP: string, ...xy: number[]): Feature => [
  { LINEARID: '1', FULLNAME, RTTYP, MTFCC: 'S1400' },
  lineAt(...xy),
];

test("TIGER's whole streets are cut where they meet, and one drawn twice is kept once", () => {
  //       Oak
  // 0---1--2--3---4   Main St, which is Rte 9 from 1 to 4
  const layer = prepared(
    layerWith(
      street('Rte 9', 'S', 4, 0, 3, 0, 2, 0, 1, 0),
      street('Main St', 'M', 0, 0, 1, 0, 2, 0, 3, 0, 4, 0),
      street('Oak St', 'M', 2, -1, 2, 0, 2, 1),
    ),
  );
  expect(cellsOf(layer, 'FULLNAME', 'ALIASES')).toEqual([
    'Main St|Rte 9',
    'Main St|Rte 9',
    'Main St|',
    'Oak St|',
    'Oak St|',
  ]);
  expect(layer.rows.map(({ at }) => at)).toEqual([2, 2, 2, 3, 3]);
  expect(layer.rows[0].geometry).toEqual(lineAt(2, 0, 3, 0, 4, 0));
  expect(sourceOf(layer)?.columns).toMatchObject({ alias: ['ALIASES'], oneway: [] });
  expect(prepared(layer)).toBe(layer);
});

test('ADDRFEAT keeps each range of an edge, and says that it is not all the roads', () => {
  const edge = (FULLNAME: string, LFROMHN: string): Feature => [{ FULLNAME, LFROMHN, RFROMHN: '' }];
  const layer = prepared(layerWith(edge('Elm St', '1'), edge('Co Rd 4', '1'), edge('Elm St', '101')));
  expect(cellsOf(layer, 'FULLNAME', 'ALIASES', 'LFROMHN')).toEqual(['Elm St|Co Rd 4|1', 'Elm St||101']);
  expect(layer.notes.at(-1)?.message).toContain('EDGES');
});

test.each<[Record<string, string>, string]>([
  [{ highway: 'motorway' }, 'FT|freeway|open'],
  [{ highway: 'construction', construction: 'motorway' }, 'FT|freeway|construction'],
  [{ highway: 'proposed' }, 'B|local|proposed'],
  [{ highway: 'primary', other_tags: '"junction"=>"roundabout","layer"=>"1"' }, 'FT|major|open'],
  [{ highway: 'service', other_tags: '"access"=>"no"' }, 'B|service|closed'],
  [{ highway: 'service', access: 'no', emergency: 'yes' }, 'B|service|open'],
  [{ highway: 'service', access: 'private' }, 'B|service|open'],
  [{ highway: 'residential', motor_vehi: 'no' }, 'B|local|closed'],
  [{ highway: 'track', '4wd_only': 'yes' }, 'B|service|rough'],
  [{ highway: "['residential', 'tertiary']", oneway: 'True' }, 'FT|local|open'],
  [{ tags: '{"highway":"tertiary","oneway":"-1"}' }, 'TF|minor|open'],
  [{ fclass: 'primary', oneway: 'T' }, 'TF|major|open'],
  [{ fclass: 'primary', oneway: 'F' }, 'FT|major|open'],
])('OpenStreetMap: %j', (tags, expected) => {
  const layer = prepared(layerWith([{ osm_id: '1', ...tags }]));
  const { oneway, class: roadClass, status } = sourceOf(layer)?.columns ?? {};
  expect(cellsOf(layer, ...oneway, ...roadClass, ...status)).toEqual([expected]);
  const [, , word] = expected.split('|');
  expect(publishedMeaning(layer, 'status', status[0], word)).toBe(word);
});

test("OpenStreetMap's primary is a main street, in the export's own column too", () => {
  const codes = ['primary', 'primary_link', 'construction'];
  const layer = prepared(layerWith(...codes.map((fclass): Feature => [{ fclass, oneway: 'B' }])));
  expect(codes.map((code) => publishedMeaning(layer, 'class', 'fclass', code))).toEqual([
    'major',
    'ramp',
    'construction',
  ]);
});

test('OpenStreetMap joins at every shared node, whatever the layers, and not to a river', () => {
  const layer = prepared(
    layerWith(
      [{ highway: 'motorway', layer: '1' }, lineAt(0, 0, 1, 0, 2, 0, 3, 0)],
      [{ highway: 'residential' }, lineAt(1, -1, 1, 0, 1, 1)],
      [{ waterway: 'river' }, lineAt(2, -1, 2, 0, 2, 1)],
    ),
  );
  expect(layer.rows.map(({ at }) => at)).toEqual([1, 1, 2, 2]);
  const { from_level, to_level } = sourceOf(layer)?.columns ?? {};
  expect(new Set(cellsOf(layer, ...from_level, ...to_level))).toEqual(new Set(['0|0']));
});

test.each<[Record<string, string>, string[]]>([
  [{ barrier: 'bollard' }, ['open', 'closed', 'open']],
  [{ barrier: 'bollard', bollard: 'removable' }, ['open']],
  [{ barrier: 'block', emergency: 'yes' }, ['open']],
  [{ barrier: 'gate', access: 'no' }, ['open']],
])('a node tagged %j', (tags, statuses) => {
  const road: Feature = [{ highway: 'residential' }, lineAt(0, 0, 1, 0, 2, 0)];
  const layer = prepared(layerWith(road, [tags, { type: 'Point', coordinates: [0.001, 0] }]));
  expect(cellsOf(layer, 'osm_status')).toEqual(statuses);
});

test("osmnx's two edges of a two-way street are one road", () => {
  const edge = (...xy: number[]): Feature => [
    { u: '1', v: '2', highway: 'residential', oneway: 'false' },
    lineAt(...xy),
  ];
  expect(prepared(layerWith(edge(0, 0, 1, 0), edge(1, 0, 0, 0))).rows).toHaveLength(1);
});

describe("TIGER's vertices that differ only by floating-point noise", () => {
  const [exact, noisy] = [36.774392, 36.77439199999999];
  const through = (FULLNAME: string, RTTYP: string, ...coordinates: number[][]): Feature => [
    street(FULLNAME, RTTYP)[0],
    { type: 'LineString', coordinates },
  ];
  const main = through('Main St', 'M', [-76.11, exact], [-76.1, exact], [-76.09, exact]);

  test('join whole streets', () => {
    const layer = prepared(layerWith(main, through('Oak St', 'M', [-76.1, 36.77], [-76.1, noisy], [-76.1, 36.78])));
    expect(cellsOf(layer, 'FULLNAME')).toEqual(['Main St', 'Main St', 'Oak St', 'Oak St']);
    const roads = layer.rows.map(({ geometry }) => newRow('roads', { line: partsOf(geometry).line[0] as Line }));
    // Four ends, and the one junction.
    expect(networkOf({ ...EMPTY_PLAN, roads }).graph.nodeCount).toBe(5);
  });

  test('are one road drawn twice', () => {
    const layer = prepared(layerWith(main, through('Rte 9', 'S', [-76.11, noisy], [-76.1, noisy], [-76.09, exact])));
    expect(cellsOf(layer, 'FULLNAME', 'ALIASES')).toEqual(['Main St|Rte 9']);
  });
});

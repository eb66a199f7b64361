import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partsOf } from '../../../src/formats/geometry';
import { osmPbf, osmXml, type Element } from './osm-bytes';
import { gridOf, layerOf, layersOf, notesOf, refusalOf, SEEDED } from './reading';

// 7 8 9
// 4 5 6
// 1 2 3
const at = (id: number) => [(-76_000 + ((id - 1) % 3)) / 1000, (40_000 + Math.floor((id - 1) / 3)) / 1000];
const GRID: Element[] = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((id) => ({ id, at: at(id) }));
const ENCODINGS: [string, (elements: Element[]) => string | Uint8Array][] = [
  ['XML', osmXml],
  ['PBF', (elements) => osmPbf(elements)],
  ['dense PBF', (elements) => osmPbf(elements, true)],
];

describe.each(ENCODINGS)('%s', (_, encode) => {
  const file = (...elements: Element[]) => ({ county: encode([...elements, ...GRID]) });

  test('roads that cross at a node are split there, whatever their layers', async () => {
    const roads = await layerOf(
      file(
        { id: 1, nodes: [4, 5, 6], tags: { highway: 'primary', name: 'Main St', ref: 'US 30;PA 4', layer: '1' } },
        { id: 2, nodes: [1, 2, 5, 8], tags: { highway: 'residential', oneway: '-1' } },
        { id: 3, nodes: [2, 3], tags: { highway: 'raceway' } },
      ),
    );
    const [main, side] = [
      ['Main St', 'US 30;PA 4', 'B', 'major', 'open'],
      ['', '', 'TF', 'local', 'open'],
    ];
    expect(gridOf(roads)).toEqual([['name', 'alias', 'oneway', 'class', 'status'], main, main, side, side]);
    expect(roads.rows.map((row) => partsOf(row.geometry).line[0])).toEqual(
      [
        [4, 5],
        [5, 6],
        [1, 2, 5],
        [5, 8],
      ].map((ids) => ids.map(at)),
    );
    expect(notesOf(roads)).toContain('raceway (1)');
  });

  test.each<[Record<string, string>, string[]]>([
    [{ highway: 'motorway', ref: 'I 81' }, ['I 81', '', 'FT', 'freeway', 'open']],
    [{ highway: 'motorway', oneway: 'no' }, ['', '', 'B', 'freeway', 'open']],
    [{ highway: 'trunk_link', oneway: 'yes' }, ['', '', 'FT', 'ramp', 'open']],
    [{ highway: 'tertiary', junction: 'roundabout' }, ['', '', 'FT', 'minor', 'open']],
    [{ highway: 'service', access: 'private' }, ['', '', 'B', 'service', 'open']],
    [{ highway: 'steps' }, ['', '', 'B', 'path', 'open']],
    [{ highway: 'proposed', proposed: 'primary' }, ['', '', 'B', 'major', 'proposed']],
    [{ highway: 'residential', emergency: 'no' }, ['', '', 'B', 'local', 'closed']],
  ])('%j', async (tags, cells) => {
    expect((await layerOf(file({ id: 1, nodes: [1, 2], tags }))).rows[0].cells).toEqual(cells);
  });

  test('a fixed barrier closes a few feet of its road, and a gate none', async () => {
    const roads = await layerOf({
      county: encode([
        { id: 1, nodes: [1, 20, 21, 3], tags: { highway: 'road' } },
        { id: 20, at: [-75.9995, 40], tags: { barrier: 'gate' } },
        { id: 21, at: [-75.999, 40], tags: { barrier: 'block' } },
        ...GRID,
      ]),
    });
    expect(roads.rows.map(({ cells }) => cells[4])).toEqual(['open', 'closed', 'open']);
    expect(partsOf(roads.rows[1].geometry).line[0].map(([lon]) => lon)).toEqual([-75.99903, -75.999, -75.99897]);
  });

  test('a road is cut, not bridged, where its nodes are missing', async () => {
    const roads = await layerOf(file({ id: 1, nodes: [1, 2, 99, 8, 9], tags: { highway: 'road' } }));
    expect(roads.rows.map((row) => partsOf(row.geometry).line[0])).toEqual([
      [at(1), at(2)],
      [at(8), at(9)],
    ]);
    expect(notesOf(roads)).toContain('cut there');
  });

  test('stations, addresses and water come from nodes, buildings and relations', async () => {
    const [stations, addresses, water] = await layersOf(
      file(
        { id: 1, nodes: [1, 3, 9, 7, 1], tags: { amenity: 'fire_station', name: 'Alder Fire Co' } },
        { id: 12_000_000_001, at: at(5), tags: { amenity: 'fire_station', ref: '07' } },
        { id: 20, at: [-76.5, 40], tags: { amenity: 'fire_station' } },
        { id: 21, at: at(2), tags: { 'addr:housenumber': '208A;210', 'addr:street': 'Oak St', 'addr:city': 'Alder' } },
        { id: 2, nodes: [1, 3, 9] },
        { id: 3, nodes: [1, 7, 9] },
        { id: 1, ways: [2, 3], tags: { type: 'multipolygon', natural: 'water', name: 'Mill Pond' } },
      ),
    );
    expect(stations.rows.map(({ cells, geometry }) => [cells[0], cells[1], partsOf(geometry).point[0]])).toEqual([
      ['07', 'Alder Fire Co', at(5)],
      ['Station (node 20)', '', [-76.5, 40]],
    ]);
    expect(gridOf(addresses).slice(1)).toEqual([
      ['208', 'A', 'Oak St', '', 'Alder', ''],
      ['210', '', 'Oak St', '', 'Alder', ''],
    ]);
    expect(water.rows[0].geometry).toEqual({ type: 'Polygon', coordinates: [[1, 3, 9, 7, 1].map(at)] });
  });

  test('in any order, every step of every way is kept, and shared nodes are only ever ends', async () => {
    const way = fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7, 8, 9], { minLength: 2 });
    const towns = fc.array(way, { minLength: 1, maxLength: 4 }).chain((ways) => {
      const elements = [...GRID, ...ways.map((nodes, id) => ({ id, nodes, tags: { highway: 'road' } }))];
      return fc.tuple(fc.constant(ways), fc.shuffledSubarray(elements, { minLength: elements.length }));
    });
    const stepsOf = (lines: number[][][]) =>
      lines.flatMap((line) => line.slice(1).map((to, i) => `${line[i]} ${to}`)).sort();
    await fc.assert(
      fc.asyncProperty(towns, async ([ways, elements]) => {
        const lines = (await layerOf({ county: encode(elements) })).rows.map((row) => partsOf(row.geometry).line[0]);
        expect(stepsOf(lines)).toEqual(stepsOf(ways.map((nodes) => nodes.map(at))));
        const all = lines.flat().map(String);
        for (const inner of lines.flatMap((line) => line.slice(1, -1)))
          expect(all.filter((point) => point === String(inner))).toHaveLength(1);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  test('a file cut short, and one with nothing of use, are refused', async () => {
    expect(await refusalOf({ county: encode(GRID).slice(0, -9) })).toContain('cut short');
    expect(await refusalOf(file())).toContain('no roads');
  });
});

test('a PBF block that fails its checksum is refused', async () => {
  const bytes = osmPbf([...GRID, { id: 1, nodes: [1, 2], tags: { highway: 'road' } }], true);
  bytes[bytes.length - 1] ^= 1;
  expect(await refusalOf({ 'a.pbf': bytes })).toContain('it is damaged');
});

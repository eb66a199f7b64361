import { read } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { loadGdal } from '../../src/cli/adapters/gdal';
import { NODE } from '../../src/cli/adapters/platform';
import { exportTable, openPlan, packPlan, unpackPlan } from '../../src/engine/files';
import { exportResult } from '../../src/engine/long-jobs';
import { creditOf } from '../../src/plan/credit';
import { ROADS, STATIONS } from '../intake/county';
import { engineOn } from '../support/engine';
import { gridTown } from '../support/grid-town';
import { NAMES } from '../support/names';
import { osmTown } from '../support/osm-town';
import { pdfPages } from '../support/pdf';

const CREDIT = /© OpenStreetMap contributors.*ODbL.*openstreetmap\.org\/copyright/;
const osmFile = (name) => ({ name, bytes: strToU8(osmTown([NAMES.Hawaiian, NAMES.Navajo, 'Elm St'])) });
const reopened = async (...files) => unpackPlan(packPlan((await openPlan(files)).plan));
const fromSource = (file, layer) => ({
  ...gridTown(),
  sources: { roads: { file, layer, columns: {}, crs: 'EPSG:4326' } },
});

describe('a saved plan', () => {
  it.each(['town.osm', 'map', 'export.xml', 'roads.xml', 'roads.osm'])(
    'is credited when made from %s',
    async (name) => {
      expect(creditOf(await reopened(osmFile(name)))).toMatch(CREDIT);
    },
  );

  it.each([
    ['county.zip/pa-latest.osm.pbf', 'roads', true],
    ['extract.pbf', 'roads', true],
    ['pa-free.shp.zip/gis_osm_roads_free_1.shp', 'gis_osm_roads_free_1', true],
    ['county.gpkg', 'planet_osm_line', true],
    ['county.gpkg', 'roads', false],
    ['county.gdb', 'roads', false],
    ['county.zip/county.gdb', 'roads', false],
    ['county.kml', 'roads', false],
    ['roads.kmz/doc.kml', 'roads', false],
    ['county.xlsx', 'roads', false],
    ['roads.geojson', 'roads', false],
    ['Osmond.shp', 'Osmond', false],
    ['osm/centerlines.shp', 'centerlines', false],
  ])('whose roads came from %s (%s) is credited: %s', (file, layer, isCredited) => {
    expect(CREDIT.test(creditOf(fromSource(file, layer)))).toBe(isCredited);
  });

  it("is not credited for a county's own columns in a file with no ending", () => {
    const roads = { file: 'Geodatabase', layer: 'roads', columns: { name: ['FULLNAME'] }, crs: 'EPSG:4326' };
    expect(creditOf({ ...gridTown(), sources: { roads } })).toBe('');
  });

  it("is credited only for the tables that are still OpenStreetMap's", async () => {
    const mixed = await reopened(osmFile('town.osm'), ROADS);
    const credited = [undefined, 'stations', 'roads', 'boxes'].map((table) => creditOf(mixed, table) !== '');
    expect(credited).toEqual([true, true, false, false]);
    expect(creditOf({ ...mixed, stations: [] })).toBe('');
    expect(creditOf(await reopened(osmFile('town.osm'), ROADS, STATIONS))).toBe('');
  });
});

describe.each([
  ['OpenStreetMap', [osmFile('town.osm')], true],
  ["a county's own files", [ROADS, STATIONS], false],
])('from %s', (_, files, isCredited) => {
  const expectCredit = (text) =>
    isCredited ? expect(text).toMatch(CREDIT) : expect(text ?? '').not.toContain('OpenStreetMap');

  it.each([
    ['geojson', ({ bytes }) => JSON.parse(strFromU8(bytes)).attribution],
    ['kml', ({ bytes }) => /<Document>.*<description>(.*)<\/description>/.exec(strFromU8(bytes))?.[1]],
    ['shapefile', ({ bytes }) => strFromU8(unzipSync(bytes)['README.txt'] ?? new Uint8Array())],
    ['xlsx', ({ bytes }) => read(bytes).Props.Comments],
    ['csv', ({ notes }) => notes.join(' ')],
  ])('an export as %s has the right credit, and loads again', async (format, creditIn) => {
    const plan = await reopened(...files);
    const file = await exportTable(plan, 'roads', format, { loadGdal });
    expectCredit(creditIn(file));
    expect((await openPlan([file])).plan.roads.map(({ name }) => name)).toEqual(plan.roads.map(({ name }) => name));
  });

  it("a query's map has the right credit", async () => {
    const credit = await engineOn(await reopened(...files)).ask('sql.credit');
    const result = { columns: ['lon', 'lat'], rows: [[-76, 40]] };
    const { bytes } = await exportResult(NODE, result, 'geojson', async () => [], credit);
    expectCredit(JSON.parse(strFromU8(bytes)).attribution);
  });

  it('every page and map of every PDF has the right credit', async () => {
    const engine = engineOn(await reopened(...files));
    const terms = { agency: engine.plan.stations[0].station, effective: '', submitted: '2027-01-04' };
    const [{ name }] = (await engine.ask('submission.outline', terms)).files;
    const pdfs = [
      await engine.ask('zones.pdf', {}),
      (await engine.ask('coverage.reportPdf', { standards: ['iso-engine'] })).bytes,
      (await engine.ask('submission.file', terms, name)).bytes,
    ];
    for (const pdf of pdfs) {
      const pages = await pdfPages(pdf);
      pages.forEach(expectCredit);
      expect(pages.join().split('© OpenStreetMap').length - 1 > pages.length).toBe(isCredited);
    }
  });
});

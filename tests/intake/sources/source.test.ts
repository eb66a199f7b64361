import type { Geometry } from 'geojson';
import { expect, test } from 'vitest';
import { fieldNames } from '../../../src/intake/columns/fields';
import { LAYOUTS } from '../../../src/intake/sources/profiles';
import { codeSets, prepared, publishedMeaning, sourceOf } from '../../../src/intake/sources/source';
import { cellsOf, columnOf, layerWith, type Feature } from './layers';

const POINT: Geometry = { type: 'Point', coordinates: [0, 0] };
const AREA: Geometry = { type: 'Polygon', coordinates: [] };
const EDGE = { tlid: '1', mtfcc: 'S1400', fullname: 'Elm St', roadflg: 'Y', tnidf: '7' };
const NENA = { St_PreDir: '', St_Name: 'Elm', St_PosTyp: 'Street', RoadClass: 'Primary' };

test('profiles name only fields that there are', () => {
  for (const { role, columns = {}, lacks } of LAYOUTS) {
    const known = role ? [...fieldNames(role), 'effective', 'expires'] : [];
    expect(known).toEqual(expect.arrayContaining([...Object.keys(columns), ...(lacks?.split(' ') ?? [])]));
  }
});

test('TIGER has no one-ways, unless a county has added columns', () => {
  expect(sourceOf(layerWith([EDGE]))).toMatchObject({
    role: 'roads',
    columns: { name: ['fullname'], class: ['mtfcc'], is_road: ['roadflg'], oneway: [] },
    ownColumns: ['tlid', 'tnidf'],
  });
  const edited = sourceOf(layerWith([{ ...EDGE, FLOW: 'FT' }]));
  expect([edited?.columns.oneway, edited?.ownColumns]).toEqual([undefined, ['tlid', 'tnidf']]);
});

test("NENA's blank columns give way to those that are filled", () => {
  const cells = { ...NENA, MSAGComm_L: '', IncMuni_L: 'Alder', LSt_Name: 'ELM', LSt_Type: 'ST' };
  expect(sourceOf(layerWith([cells]))?.columns).toMatchObject({
    name: ['St_PreDir', 'St_Name', 'St_PosTyp'],
    alias: ['LSt_Name', 'LSt_Type'],
    left_community: ['IncMuni_L'],
  });
  expect(sourceOf(layerWith([{ ...cells, St_Name: '' }]))?.columns.name).toEqual(['LSt_Name', 'LSt_Type']);
});

test('headings are known when cut to ten letters', () => {
  const points = layerWith([{ SITEADDID: '1', ADDRNUM: '5', FULLNAME: 'Elm St', MUNICIPALI: 'Alder' }, POINT]);
  expect(sourceOf(points)).toMatchObject({ role: 'addresses', columns: { community: ['MUNICIPALI'] } });
});

test("only fire's areas are boxes", () => {
  const area = (service: string): Feature => [
    { Agency_ID: 'a', DsplayName: service, ServiceURN: `urn:emergency:service:responder.${service}` },
    AREA,
  ];
  expect(sourceOf(layerWith(area('police')))?.role).toBeNull();
  const mixed = prepared(layerWith(area('police'), area('fire')));
  expect([sourceOf(mixed)?.role, cellsOf(mixed, 'DsplayName')]).toEqual(['boxes', ['fire']]);
});

test('a layer that only shares a heading is of no source, and is left as it is', () => {
  const layer = layerWith([{ NAME: 'Elm St', HIGHWAY: 'US 30', FCODE: '46006' }]);
  expect(sourceOf(layer)).toBeNull();
  expect(prepared(layer)).toBe(layer);
});

test.each<[string, string[], (string | null)[]]>([
  ['TYPE', ['S1100', 'S1500', 'S1730', 'H3010', 'S1400'], ['freeway', 'rough', 'service', 'not-a-road', 'local']],
  ['CFCC', ['A15', 'A51', 'A63', 'A65', 'B11'], ['freeway', 'rough', 'ramp', 'not-a-road', 'not-a-road']],
  ['GRID', ['A11', 'B12', 'C13'], [null, null, null]],
  ['F_SYSTEM', ['1', '2', '4', '7'], ['freeway', 'freeway', 'minor', 'local']],
  ['FHWA_CLASS', ['02', '07', '19'], ['major', 'minor', 'local']],
  ['NFC', ['1', '2', '6', '7'], ['freeway', null, 'minor', null]],
  ['CLASS', ['1', '2', '3'], [null, null, null]],
  ['FC', ['Other Freeway and Expressway', 'Urban Principal Arterial', 'Ramp'], ['freeway', 'major', null]],
])('classes under %s: %j', (heading, codes, meanings) => {
  const layer = columnOf(heading, codes);
  expect(codes.map((code) => publishedMeaning(layer, 'class', heading, code))).toEqual(meanings);
});

test("NENA's Primary is a freeway, unless the column has other words for those", () => {
  expect(publishedMeaning(layerWith([NENA]), 'class', 'RoadClass', 'Primary')).toBe('freeway');
  const local = layerWith([NENA], [{ ...NENA, RoadClass: 'Interstate' }]);
  expect(publishedMeaning(local, 'class', 'RoadClass', 'Primary')).toBeNull();
});

test("StreetMap's classes are not FHWA's", () => {
  const link = { LINK_ID: '1', DIR_TRAVEL: 'T', FUNC_CLASS: '2', RAMP: 'N', CONTRACC: 'N', AR_EMERVEH: 'N' };
  const layer = prepared(layerWith([link], [{ ...link, CONTRACC: 'Y' }], [{ ...link, CONTRACC: 'Y', RAMP: 'Y' }]));
  expect(cellsOf(layer, ...(sourceOf(layer)?.columns.class ?? []))).toEqual(['major', 'freeway', 'ramp']);
  expect(publishedMeaning(layer, 'oneway', 'DIR_TRAVEL', 'T')).toBe('TF');
  expect(publishedMeaning(layer, 'status', 'AR_EMERVEH', 'N')).toBe('closed');
});

test('of USGS structures, only one code is a fire house', () => {
  const site = (FCode: string): Feature => [{ NAME: 'A', FType: FCode.slice(0, 3), FCode }, POINT];
  const layer = layerWith(site('74026'), site('73003'));
  expect(sourceOf(layer)).toMatchObject({ role: 'stations', columns: { kind: ['FCode'] } });
  expect(['74026', '73003'].map((code) => publishedMeaning(layer, 'kind', 'FCode', code))).toEqual(['fire', 'other']);
  expect(sourceOf(layerWith(site('73003')))?.role).toBeNull();
});

test("both of FHWA's numberings are offered", () => {
  expect(codeSets('class').map(({ meanings }) => meanings['2'])).toEqual(['freeway', 'major']);
});

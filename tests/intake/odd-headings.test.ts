import { describe, expect, it } from 'vitest';
import { EAST, layerFile, loadTable, ROADS, SQUARE, textFile } from './county';
import { at, BLOCKS, grid, loadAll } from './town';

describe('an apartment', () => {
  it.each(['LV_APT', 'StUnit'])('is found under %s', async (heading) => {
    const { rows } = await loadTable('addresses', `number,street,OLD_APT,${heading},lat,lon`, '12,Oak St,9,B,40,-76');
    expect(rows[0].apartment).toBe('B');
  });
});

describe('a KML table that gives two columns one name', () => {
  const placemarks = BLOCKS.map(({ name, type, ends }, i) => {
    const cells = [
      ['Full Name', `${name} ${type}`],
      ['From Address Left', i * 100 + 1],
      ['To Address Left', i * 100 + 99],
      ['From Address Right', i * 100 + 2],
      ['To Address Left', i * 100 + 98],
    ];
    const html = cells.map(([label, value]) => `<tr><td>${label}</td><td>${value}</td></tr>`).join('');
    const line = ends.map(([x, y]) => at(x, y).join()).join(' ');
    return `<Placemark><description><![CDATA[<table>${html}</table>]]></description><LineString><coordinates>${line}</coordinates></LineString></Placemark>`;
  });

  it('keeps both, and asks whether the second is the range end that is missing', async () => {
    const { plan, questions } = await loadAll([
      textFile('streets.kml', '<kml><Document>', ...placemarks, '</Document></kml>'),
    ]);
    expect(plan.roads[1]).toMatchObject({ left_from: 101, left_to: 199, right_from: 102, right_to: 198 });
    expect(questions.map(({ key }) => key)).toEqual(['right_to:To Address Left (2)']);
  });
});

describe('a street’s name', () => {
  it('gets the direction after it where it lacks the one before it', async () => {
    const file = grid({
      FEDIRP: ({ type }) => (type === 'St' ? 'N' : ''),
      FEDIRS: ({ type }) => (type === 'St' ? '' : 'W'),
    });
    expect((await loadAll([file])).plan.roads.slice(0, 2).map(({ name }) => name)).toEqual([
      'N Ash St',
      'Ashmont Rd W',
    ]);
  });

  it('is blank where the layer only says that there is none', async () => {
    const file = layerFile(
      'roads.geojson',
      'LineString',
      ['NO NAME', 'No Name Rd'].map((name) => [{ name }, EAST]),
    );
    expect((await loadAll([file])).plan.roads.map(({ name }) => name)).toEqual(['', 'No Name Rd']);
  });
});

it('reads OpenStreetMap’s classes and one-ways where `highway` is called `type`', async () => {
  const file = grid({
    osm_id: (_, i) => i,
    type: (_, i) => ['primary', 'primary_link', 'residential'][i % 3],
    oneway: () => 1,
  });
  const { plan, questions } = await loadAll([file]);
  expect([plan.roads[0].class, plan.roads[0].oneway, questions]).toEqual(['major', 'FT', []]);
});

it('does not take another service’s response areas for boxes', async () => {
  const areas = ['Animal Control North', 'Animal Control South'].map((NAME): [object, unknown] => [{ NAME }, SQUARE]);
  const { plan, questions } = await loadAll([ROADS, layerFile('Other_Response.geojson', 'Polygon', areas)]);
  expect([plan.boxes, questions.map(({ key }) => key)]).toEqual([[], ['role']]);
});

it('takes no status from a cut heading whose values say nothing of one', async () => {
  const { rows } = await loadTable(
    'addresses',
    'number,street,IN_LossPro,Unit1stDis,lat,lon',
    '12,Oak St,500,25:57,40,-76',
  );
  expect(rows).toHaveLength(1);
});

it('reads a table as R and a spreadsheet leave it', async () => {
  const { rows } = await loadTable(
    'addresses',
    'st_number,st_unit,predir,st_name,suffix,zip,lat,lon',
    ...['12,NA,NA,OAK', '14,NA,NA,OAK', '16,B,E,ELM'].map((start) => `${start},ST,"17,602",40,-76`),
  );
  expect(rows.map(({ street, apartment, zip }) => [street, apartment, zip]).slice(1)).toEqual([
    ['OAK ST', '', '17602'],
    ['E ELM ST', 'B', '17602'],
  ]);
});

it('names no road for its quadrant alone, and no community for who keeps the road up', async () => {
  const rows = ['Ash Ter', ''].map((ST_NAME): [object, unknown] => [
    { ST_NAME, QUADRANT: 'NW', JURISDICTION: ST_NAME ? 'Town' : 'PennDOT' },
    EAST,
  ]);
  const { plan } = await loadAll([layerFile('roads.geojson', 'LineString', rows)]);
  expect(plan.roads.map(({ name, left_community }) => [name, left_community])).toEqual([
    ['Ash Ter NW', ''],
    ['', ''],
  ]);
});

it('keeps a squad in service that shares its house with a command', async () => {
  const { rows } = await loadTable('stations', 'name,lat,lon', 'Engine 1,40,-76', 'Borough Command/Squad 8,40.1,-76');
  expect(rows.map(({ status }) => status)).toEqual(['in-service', 'in-service']);
});

it('puts the county before station ids that start again in each', async () => {
  const { rows } = await loadTable(
    'stations',
    'Station No,County,lat,lon',
    '1,Ash,40,-76',
    '2,Ash,40.1,-76',
    '1,Elm,41,-76',
  );
  expect(rows.map(({ station }) => station)).toEqual(['Ash 1', 'Ash 2', 'Elm 1']);
});

it('knows a ramp by the ON or OFF after its street, and a side that lost a letter', async () => {
  const road = { FULLNAME: 'Main St Off', CITYLEFT: 'Ashby', CITYRIGT: 'Elmton' };
  const { plan } = await loadAll([layerFile('roads.geojson', 'LineString', [[road, EAST]])]);
  expect(plan.roads[0]).toMatchObject({ class: 'ramp', left_community: 'Ashby', right_community: 'Elmton' });
});

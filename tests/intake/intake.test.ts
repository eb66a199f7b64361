import { describe, expect, it } from 'vitest';
import { exportTable, Intake, intakeContext, openPlan, packPlan, planToFiles } from '../../src/engine/files';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { ROLES } from '../../src/plan/schema';
import { addTo, EAST, layerFile, NORTH, ROADS, SQUARE, STATIONS, textFile } from './county';

/** `EAST` in Pennsylvania South feet, from GDAL's gdaltransform. */
const FEET = [
  [2371675.34, 260715.96],
  [2374474.91, 260761.78],
];
const STATED = { crs: { type: 'name', properties: { name: 'EPSG:2272' } } };
const NO_SYSTEM = layerFile('Centerlines.geojson', 'LineString', [[{ name: 'Main St' }, FEET]]);
const closeToEast = EAST.map((position) => position.map((value) => expect.closeTo(value, 5)));

const read = (...files: (typeof ROADS)[]) => Intake.read(files, intakeContext(EMPTY_PLAN));
const rolesOf = (intake: Intake) => Object.fromEntries(intake.views().map(({ layer, role }) => [layer, role]));

describe('roles', () => {
  it('are told from names, shapes and columns', async () => {
    const intake = await read(
      layerFile('RCL_2024.geojson', 'LineString', [[{ FULLNAME: 'Main St', L_F_ADD: 1, L_T_ADD: 9 }, EAST]]),
      layerFile('Fire_Engine_Areas.geojson', 'Polygon', [[{ ENGINE: 'Engine 1' }, SQUARE]]),
      layerFile('Fire_Ladder_Areas.geojson', 'Polygon', [[{ LADDER: 'Ladder 1' }, SQUARE]]),
      layerFile('AddressPolygons.geojson', 'Polygon', [[{ ESN: 7 }, SQUARE]]),
      layerFile('Hydrants.geojson', 'Point', [[{ STATION: 4 }, EAST[0]]]),
      textFile('a.csv', 'Station No,Latitude,Longitude', '1,40.04,-76.3'),
      textFile('b.csv', 'STREET,LOW,HIGH,ESN', 'MAIN ST,1,9,7'),
      textFile('c.csv', 'Box,1st Engine,2nd Engine', '1,E1,E2'),
      textFile('d.csv', 'Unit,Station', 'E1,1'),
      textFile('e.csv', 'ESN,Box', '7,1'),
    );
    expect(rolesOf(intake)).toEqual({
      ...{
        RCL_2024: 'roads',
        Fire_Engine_Areas: 'boxes',
        Fire_Ladder_Areas: null,
        AddressPolygons: null,
        Hydrants: 'hydrants',
      },
      ...{ a: 'stations', b: 'guide', c: 'run-cards', d: 'units', e: 'esn-boxes' },
    });
    expect(intake.finish().skipped.map(({ reason }) => reason)).toContain(
      'Fire_Engine_Areas.geojson is a better fit for Boxes.',
    );
    expect(structuredClone([intake.views(), intake.finish()])).toEqual([intake.views(), intake.finish()]);
  });

  it('are a question when two files may be versions of one table', async () => {
    const intake = await read({ ...STATIONS, name: 'Stations 2023.csv' }, { ...STATIONS, name: 'Stations 2024.csv' });
    expect(() => intake.finish()).toThrow(/Stations 2024.csv: It fits Stations as well as Stations 2023.csv/);
    await intake.choose('1', { role: null });
    expect(intake.finish().tables.map(({ file }) => file)).toEqual(['Stations 2024.csv']);
  });

  it("join two counties' roads", async () => {
    const county = (name: string, lon: number) =>
      layerFile(name, 'LineString', [
        [
          { FULLNAME: 'Main St' },
          [
            [lon, 40],
            [lon + 0.1, 40.1],
          ],
        ],
      ]);
    expect(
      (await openPlan([county('a_edges.geojson', -76.4), county('b_edges.geojson', -76.3)])).plan.roads,
    ).toHaveLength(2);
  });
});

describe('coordinate systems', () => {
  it('are offered, not guessed, for a map layer that states none', async () => {
    const intake = await read(NO_SYSTEM, STATIONS);
    const [{ id, crs, problems }] = intake.views();
    expect([crs?.origin, crs?.suggestions[0].crs, problems[0].remedy]).toEqual(['unknown', 'EPSG:2272', 'crs']);
    await intake.choose(id, { crs: 'EPSG:2272' });
    expect(intake.preview(id).features).toMatchObject([
      { properties: { label: 'Main St' }, geometry: { coordinates: closeToEast } },
    ]);
    await expect(openPlan([NO_SYSTEM, STATIONS])).rejects.toThrow('--crs roads=EPSG:2272');
  });

  it('are refused when they cannot fit the numbers', async () => {
    await expect(openPlan([ROADS], { choices: { roads: { crs: 'EPSG:2272' } } })).rejects.toThrow(/cannot be in NAD83/);
    await expect(openPlan([NO_SYSTEM], { choices: { roads: { crs: 'EPSG:4326' } } })).rejects.toThrow(
      /cannot be in WGS 84/,
    );
  });

  it("are borrowed from the county's layers for X and Y columns", async () => {
    const roads = layerFile('roads.geojson', 'LineString', [[{}, FEET]], STATED);
    const { plan, report } = await openPlan([roads, textFile('stations.csv', 'station,X,Y', `1,${FEET[1]}`)]);
    expect([plan.stations[0].lon, plan.stations[0].lat]).toEqual(closeToEast[1]);
    expect(report.tables[1].notes).toMatchObject([
      { kind: 'assumed', message: expect.stringContaining('Pennsylvania South') },
    ]);
    const { bytes } = await exportTable(plan, 'roads', 'geojson', { crs: 'source' });
    expect(JSON.parse(new TextDecoder().decode(bytes)).features[0].geometry.coordinates[0][0]).toBeCloseTo(
      FEET[0][0],
      1,
    );
  });
});

describe('a newer version of one layer', () => {
  it('keeps the other tables, the column choices and the system', async () => {
    const version = (name: string) =>
      layerFile('Centerlines.geojson', 'LineString', [[{ name: 'Old', SIGN: name }, FEET]]);
    const first = await openPlan([version('Main St'), STATIONS], {
      choices: { roads: { crs: 'EPSG:2272', columns: { name: ['sign'] } } },
    });
    const { plan, change } = await addTo(first.plan, version('High St'));
    expect(plan.roads).toMatchObject([{ name: 'High St', line: closeToEast }]);
    expect(plan.stations).toBe(first.plan.stations);
    expect(change.label).toBe('load roads');
  });

  it('warns when none of its ids is known', async () => {
    const { plan } = await openPlan([STATIONS]);
    const { report } = await addTo(plan, textFile('stations.csv', 'station,lat,lon', 'A,40.04,-76.3'));
    expect(report.tables[0].notes[0].message).toMatch(/None of its ids/);
  });
});

describe('fixed-width text', () => {
  it('is cut where the user says, and the same way next time', async () => {
    const file = textFile(
      'msag.txt',
      'MAIN ST   0010000198ELM TWP 071',
      'MILL RD   0000100099ELM TWP 072',
      'OAK LN    0020000298ELM TWP 071',
    );
    const intake = await read(file);
    const [view] = await intake.choose('1', { columnStarts: [0, 10, 15, 20, 28] });
    expect([view.role, view.problems]).toEqual(['guide', []]);
    const { plan } = await openPlan([file], { columnStarts: { 'msag.txt': [0, 10, 15, 20, 28] } });
    expect(plan.guide[0]).toMatchObject({ street: 'MAIN ST', low: 100, high: 198, community: 'ELM TWP', esn: '071' });
    expect((await addTo(plan, file)).plan.guide).toEqual(plan.guide);
  });
});

describe('openPlan', () => {
  const county = async () =>
    (
      await openPlan([
        layerFile('roads.geojson', 'LineString', [
          [{ name: 'Main St', alias: 'US 30;Old Pike', oneway: 'FT', left_from: 1, left_to: 9 }, EAST],
          [{ class: 'ramp' }, NORTH],
        ]),
        STATIONS,
        layerFile('boxes.geojson', 'Polygon', [[{ box: '7-1-1', agency: '05' }, SQUARE]]),
        textFile('special-boxes.csv', 'box,name,address', '7-31,=School,5 Main St'),
        textFile('units.csv', 'unit,station,function', 'Rescue 53,53,Rescue;Engine'),
        textFile('run-cards.csv', 'run_card,function,rank,unit,station', 'A,Engine,1,Rescue 53,', 'A,Engine,2,,05'),
        textFile('responses.csv', 'box,incident_type,Engine,Truck', '7-1-1,DEFAULT,0,1'),
        textFile('addresses.csv', 'number,street,lat,lon', '5,Main St,40.04,-76.305'),
      ])
    ).plan;

  it('opens a saved plan by any name, or as a folder', async () => {
    const plan = await county();
    expect((await openPlan([{ name: 'mailed.zip', bytes: packPlan(plan) }])).plan).toEqual(plan);
    const folder = planToFiles(plan).map(({ name, bytes }) => ({ name: `county/${name}`, bytes }));
    const opened = await openPlan([...folder, textFile('county/notes.txt', 'Call the chief')]);
    expect([opened.plan, opened.report.ignored.length]).toEqual([plan, 1]);
  });

  it.each(['csv', 'xlsx', 'geojson', 'kml'] as const)('reads back every table exported as %s', async (format) => {
    const plan = await county();
    const roles = ROLES.filter((role) => plan[role].length);
    const files = await Promise.all(roles.map((role) => exportTable(plan, role, format)));
    expect({ ...(await openPlan(files)).plan, sources: {} }).toEqual({ ...plan, sources: {} });
  });

  it('names the file that it cannot read, and says when there is no plan', async () => {
    await expect(openPlan([STATIONS, textFile('roads.geojson', '{"type":')])).rejects.toThrow(
      /^roads.geojson: .*cut short/,
    );
    await expect(openPlan([textFile('menu.csv', 'dish,price', 'soup,4')])).rejects.toThrow(
      /No plan was found[^]*menu.csv/,
    );
  });
});

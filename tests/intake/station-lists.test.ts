import { describe, expect, it } from 'vitest';
import { healthOf, Intake, intakeContext } from '../../src/engine/files';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { addTo, textFile } from './county';
import { at, grid, loadAll, table } from './town';

const ROADS = grid({});
const sites = (name, headings, rows) =>
  table(
    name,
    [...headings, 'X', 'Y'],
    rows.map((cells, i) => [...cells, ...at(i % 6, Math.floor(i / 6))]),
  );
const summary = ({ stations }) => stations.map(({ station, status }) => `${station}: ${status}`);
const some = (count, rowOf) => Array.from({ length: count }, (_, i) => rowOf(i));

describe('a list of stations', () => {
  const MIXED = sites(
    'facilities.csv',
    ['LABEL', 'FAC_TYPE'],
    [
      ['Elm FD', 'Fire'],
      ['Elm PD', 'Police'],
      ['Elm High', 'School'],
      ['Elm EMS', 'EMS'],
      ['Oak FD', 'Fire'],
      ['Depot', 'Garage'],
    ],
  );

  it('is picked out of a list of all buildings', async () => {
    expect(summary((await loadAll([ROADS, MIXED])).plan)).toEqual([
      'Elm FD: in-service',
      'Elm EMS: support',
      'Oak FD: in-service',
    ]);
  });

  it('has its ambulance station in service once the roster gives it a unit', async () => {
    const { plan } = await addTo(
      (await loadAll([ROADS, MIXED])).plan,
      textFile('units.csv', 'unit,station,function', 'M1,Elm EMS,Medic'),
    );
    expect(summary(plan)).toContain('Elm EMS: in-service');
  });

  it('is cut to the county, with miles for the drive from beyond its roads', async () => {
    const rows = [['Home', ...at(0, 0)], ['Next', ...at(0, 34)], ...some(12, (i) => [`Far ${i}`, ...at(i * 40, 200)])];
    const file = table('stations.csv', ['name', 'X', 'Y'], rows);
    const { plan, asked } = await loadAll([ROADS, file]);
    // 29 blocks of 0.003° north of the last road are 6.0 miles, and 1.3 times that is 7.8.
    expect(plan.stations.map(({ station, entry_miles }) => [station, entry_miles])).toEqual([
      ['Home', null],
      ['Next', 7.8],
    ]);
    expect(asked).toContain('12 of its 14 stations are over 10 miles from your roads.');
    expect(
      (await loadAll([ROADS, file], { stations: { answers: { 'far-stations': 'keep' } } })).plan.stations,
    ).toHaveLength(14);
  });

  it('is not believed when its places stand side by side', async () => {
    const file = table(
      'stations.csv',
      ['name', 'X', 'Y'],
      some(100, (i) => [`Site ${i}`, ...at((i % 10) / 4, Math.floor(i / 10) / 4)]),
    );
    await expect(loadAll([ROADS, file])).rejects.toThrow(/too close together[^]*--answer stations.crowded=yes/);
  });

  it('gives each town’s Station 1 its own id', async () => {
    const file = sites(
      'stations.csv',
      ['STA_NO', 'DEPT'],
      [
        [1, 'Elm'],
        [2, 'Elm'],
        [1, 'Oak'],
      ],
    );
    expect((await loadAll([ROADS, file])).plan.stations.map(({ station }) => station)).toEqual([
      'Elm 1',
      'Elm 2',
      'Oak 1',
    ]);
  });

  it('is the roster too only if it lists engines, and then each unit is at its own row’s station', async () => {
    expect(
      (
        await loadAll([
          ROADS,
          sites(
            'stations.csv',
            ['STATION', 'HAZMAT'],
            [
              [1, 'Y'],
              [2, 'N'],
            ],
          ),
        ])
      ).plan.units,
    ).toEqual([]);
    const file = sites(
      'stations.csv',
      ['NAME', 'ENGINES', 'RESCSQUAD'],
      [
        ['City Fire', 'E4', ''],
        ['City Fire', 'E9', 'R2'],
      ],
    );
    const { plan } = await loadAll([ROADS, file]);
    const placeOf = (unit) => plan.stations.find(({ station }) => station === unit.station).lon;
    expect(plan.units.map((unit) => [unit.unit, unit.function[0], placeOf(unit)])).toEqual([
      ['E4', 'Engine', -76.3],
      ['E9', 'Engine', -76.296],
      ['R2', 'Rescue', -76.296],
    ]);
  });

  it('is offered, not skipped in silence, when nothing says what it is', async () => {
    const { questions } = await loadAll([ROADS, sites('points.csv', ['NAME'], [['Central'], ['Northside']])]);
    expect(questions).toMatchObject([{ options: [{ choice: { role: null } }, { choice: { role: 'stations' } }] }]);
  });
});

describe('one department or separate companies', () => {
  const agencies = async (names, canAsk) => {
    const intake = await Intake.read(
      [
        ROADS,
        sites(
          'stations.csv',
          ['NAME'],
          names.map((name) => [name]),
        ),
      ],
      intakeContext(EMPTY_PLAN),
      { canAsk },
    );
    expect(intake.views()[1].questions[0].text).toMatch(/one department, or separate companies/);
    return intake.finish().tables[1].rows.map(({ agency }) => agency);
  };

  it('is asked, with the answer that the names suggest where someone will see it', async () => {
    expect(await agencies(['Station 1', 'Station 2'], true)).toEqual(['Fire Department', 'Fire Department']);
    expect(await agencies(['Elm VFD', 'Oak Fire Co'], true)).toEqual(['', '']);
    expect(await agencies(['Elm VFD Station 1', 'Elm VFD Station 2', 'Oak Fire Co'], true)).toEqual([
      'Elm VFD',
      'Elm VFD',
      'Oak Fire Co',
    ]);
  });

  it('leaves each its own agency on the command line', async () => {
    expect(await agencies(['Station 1', 'Station 2'], false)).toEqual(['', '']);
  });
});

describe('the health of a load', () => {
  const healthAfter = async (...files) => {
    const { plan, report } = await loadAll(files);
    return Object.fromEntries(healthOf(plan, report).figures.map(({ name, ...figure }) => [name, figure]));
  };
  const STATIONS = table(
    'stations.csv',
    ['station', 'X', 'Y'],
    [
      [1, ...at(0, 0)],
      [2, ...at(5, 9)],
    ],
  );

  it('counts stations that are off the roads, and addresses in no box', async () => {
    const box = `POLYGON((${[
      [-1, -1],
      [2, -1],
      [2, 6],
      [-1, 6],
      [-1, -1],
    ].map((xy) => at(...xy).join(' '))}))`;
    const addresses = table(
      'addresses.csv',
      ['number', 'street', 'lon', 'lat'],
      some(4, (i) => [i + 1, 'Ash St', ...at(i + 1.5, 0)]),
    );
    expect(await healthAfter(ROADS, STATIONS, table('boxes.csv', ['box', 'wkt'], [[1, box]]), addresses)).toMatchObject(
      {
        'roads-reachable': { share: 1, cause: null },
        'stations-on-roads': { share: 0.5, cause: { text: expect.stringContaining('Station 2 is') } },
        'addresses-in-box': { share: 0.25, cause: { role: 'boxes' } },
      },
    );
  });

  it('blames the one-ways when the roads join up without them', async () => {
    const { 'roads-reachable': figure } = await healthAfter(grid({ ONEWAY: () => 'FT' }), STATIONS);
    expect(figure).toMatchObject({
      share: 0,
      cause: { choice: 'oneway', text: expect.stringContaining('100% could be reached') },
    });
  });
});

describe('a list of everything that a city owns', () => {
  const ASSETS = sites(
    'city_buildings.csv',
    ['ASSET_NAME', 'BLDG_AGE', 'USE', 'STATUS'],
    [
      ['Engine 1', 40, 'Fire Station', 'A'],
      ['Engine 2', 12, 'Fire Station', 'A'],
      ['Police and Fire Station 3', 9, 'Police', 'A'],
      ['Fire Academy', 30, 'Training', 'A'],
      ['Engine 2 Fuel Site', 12, 'Fuel Pump', 'A'],
      ['Oak Slide', 3, 'Playground Equipment', 'R'],
      ['Elm Lot', 0, '', 'A'],
      ...some(8, (i) => [`Branch ${i}`, 50 + i, 'Library', 'A']),
    ],
  );

  it('keeps only what serves emergencies, and asks nothing about the rest', async () => {
    const { plan, questions } = await loadAll([ROADS, ASSETS]);
    expect(summary(plan)).toEqual([
      'Engine 1: in-service',
      'Engine 2: in-service',
      'Police and Fire Station 3: in-service',
      'Fire Academy: support',
    ]);
    expect(questions.map(({ key }) => key)).toEqual(['department']);
  });

  it('gives no engine to a clinic or a boat that has Fire in its name', async () => {
    const names = ['Fire Station 1', 'Fire Station 2', 'Fire Station 3', 'Fire and Police Clinic', 'Fire Boat'];
    const { plan } = await loadAll([
      ROADS,
      sites(
        'stations.csv',
        ['NAME'],
        names.map((name) => [name]),
      ),
    ]);
    expect(plan.stations.map(({ status }) => status)).toEqual([...some(3, () => 'in-service'), 'support', 'support']);
  });
});

describe('a list of stations that a script has been through', () => {
  it('is not judged by its addresses, nor asked about its row numbers', async () => {
    const rows = some(24, (i) => [i, `${i ? 100 + i : 911} Oak St`]);
    const { plan, questions } = await loadAll([ROADS, sites('fire_stations.csv', ['', 'address'], rows)]);
    expect(new Set(plan.stations.map(({ status }) => status))).toEqual(new Set(['in-service']));
    expect(questions.map(({ key }) => key)).toEqual(['department']);
  });

  it('is found among geocoded facilities that are saved as addresses', async () => {
    const rows = some(12, (i) => (i < 3 ? [`Fire Station ${i}`, 'Fire'] : [`Branch ${i}`, 'Library']));
    const file = sites(
      'Geocoded_Addresses.csv',
      ['NAME', 'TYPE', 'NUMBER', 'STREET'],
      rows.map((row) => [...row, 12, 'Ash St']),
    );
    expect((await loadAll([ROADS, file])).plan.stations).toHaveLength(3);
  });
});

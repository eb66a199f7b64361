import { describe, expect, it } from 'vitest';
import { exportTable, openPlan } from '../../src/engine/files';
import { load, loadTable, ROADS, STATIONS, textFile } from './county';
import { loadAll } from './town';

const functionsOf = async (cell, unit = 'Unit 1') => {
  const { rows, notes } = await loadTable('units', 'unit,station,function', `${unit},53,"${cell}"`);
  return [rows[0].function.join('+'), notes.map(({ kind }) => kind).join()];
};

describe("a unit's function", () => {
  it.each([
    ['Pumper-Tanker', 'Engine+Tanker'],
    ['PUMPER TANKER', 'Engine+Tanker'],
    ['PumperTanker', 'Engine+Tanker'],
    ['Engine/Tender', 'Engine+Tanker'],
    ['Rescue Engine', 'Rescue+Engine'],
    ['Heavy Rescue Pumper', 'Rescue+Engine'],
    ['Engine and Tanker', 'Engine+Tanker'],
    ['Engine-Truck', 'Engine+Truck'],
    ['Quint', 'Truck+Engine'],
    ["75' Quint", 'Truck+Engine'],
    ['3,000 gal Tanker', 'Tanker'],
    ['Tanker Truck', 'Tanker'],
    ['Rescue Truck', 'Rescue'],
    ['Tower Ladder', 'Truck'],
    ['Rescue Boat', 'Boat'],
    ['Brush Engine', 'Brush'],
    ['Type 6 Engine', 'Brush'],
    ['Wildland Type 3 Engine', 'Brush'],
    ['Type III Engine', 'Brush'],
    ['4x4 Brush Pumper', 'Brush'],
    ['Ladder Tender', 'Truck'],
    ['Rescue Pumper (2019 Pierce)', 'Rescue+Engine'],
    ['Type 1 Engine', 'Engine'],
    ['Commercial Pumper', 'Engine'],
    ['Air/Light', 'Air'],
    ['Haz-Mat', 'HazMat'],
    ['Fire Police', 'Fire Police'],
    ['Engnie', 'Engine'],
    ['Tankr', 'Tanker'],
    ['Ambulence', 'Ambulance'],
    ['Resuce-Pumper', 'Rescue+Engine'],
  ])('%s serves as %s', async (cell, functions) => {
    expect((await functionsOf(cell))[0]).toBe(functions);
  });

  it('is never a guess or a new word without a note', async () => {
    expect(await functionsOf('Engnie')).toEqual(['Engine', 'assumed']);
    for (const word of ['Snowcat', 'Water Rescue', 'Air Ambulance', 'Mini Pumper', 'Media', 'Loader', 'Track'])
      expect(await functionsOf(word)).toEqual([word, 'warning']);
    expect(await functionsOf('Decon')).toEqual(['Decon', '']);
    expect(await functionsOf('Pierce Saber', 'Engine 5')).toEqual(['Engine+Pierce Saber', 'warning,assumed']);
    expect(await functionsOf('Pickup', 'Truck 5')).toEqual(['Pickup', 'warning']);
  });

  it("is read from the unit's name, and from a wide roster's headings, in the same way", async () => {
    const listed = async (...lines) =>
      (await loadTable('units', ...lines)).rows.map((row) => `${row.unit}: ${row.function.join('+')}`);
    expect(await listed('unit,station', 'Rescue Engine 5,53', 'Pumper-Tanker 6,53')).toEqual([
      'Rescue Engine 5: Rescue+Engine',
      'Pumper-Tanker 6: Engine+Tanker',
    ]);
    expect(await listed('Station,Engnie,Pumper/Tanker,Chief', '53,E53,PT53,Vacant')).toEqual([
      'E53: Engine',
      'PT53: Engine+Tanker',
    ]);
  });
});

describe('what is in service', () => {
  const statuses = async (role, ...lines) => (await loadTable(role, ...lines)).rows.map(({ status }) => status);
  const under = (heading, ...cells) =>
    statuses('units', `unit,station,${heading}`, ...cells.map((cell, i) => `Engine ${i},53,${cell}`));

  it('is read from words, and from ticks by their heading', async () => {
    expect(
      await under(
        'Status',
        'Active',
        'RETIRED',
        'In Reserve',
        'On order',
        'O.O.S.',
        'Not in service',
        'Front-line',
        '',
      ),
    ).toEqual([
      'in-service',
      'retired',
      'reserve',
      'proposed',
      'out-of-service',
      'out-of-service',
      'in-service',
      'in-service',
    ]);
    expect(await under('In Service?', 'Y', 'N', '1', '0')).toEqual([
      'in-service',
      'out-of-service',
      'in-service',
      'out-of-service',
    ]);
    expect(await under('Reserve', 'x', '', 'no')).toEqual(['reserve', 'in-service', 'in-service']);
    expect(await under('Out of Service', 'TRUE', 'FALSE')).toEqual(['out-of-service', 'in-service']);
    expect(await under('Retired', '2019', '6/1/2021', '')).toEqual(['retired', 'retired', 'in-service']);
    expect(await under('In Service', '2004', '6/1/2021')).toEqual(['in-service', 'in-service']);
  });

  it('goes by whole phrases', async () => {
    const working = [
      'First Out',
      '2nd out',
      'Out on call',
      'Non-career',
      'Paid/Reserve',
      'Active (replacement on order)',
    ];
    const idle = [
      'Removed from service',
      'Unserviceable',
      'Inoperative',
      'In-Active',
      'Deactivated',
      'NIS',
      'Active reserve',
    ];
    const isWorking = (await under('Status', ...working, ...idle)).map((status) => status === 'in-service');
    expect(isWorking).toEqual([...working.map(() => true), ...idle.map(() => false)]);
    expect(await under('Retired', '2099')).toEqual(['in-service']);
  });

  it("takes a wide roster's reserve columns for those units alone", async () => {
    const { rows } = await loadTable('units', 'station,Engine,Reserve Engine,Reserve', '53,E53,E16,Spare 19');
    expect(rows.map((row) => `${row.unit} ${row.status}`)).toEqual(['E53 in-service', 'E16 reserve']);
  });

  it("is read from a unit's name or function, and an unclear word is told", async () => {
    const { rows, rowsNoted } = await loadTable(
      'units',
      'unit,station,type,status',
      'Engine 1 (Reserve),53,Engine,',
      'E2,53,Reserve Engine,',
      'E3,53,Engine,Q7',
    );
    expect(rows.map((row) => `${row.function} ${row.status}`)).toEqual([
      'Engine reserve',
      'Engine reserve',
      'Engine in-service',
    ]);
    expect([rowsNoted(/in reserve/), rowsNoted(/not understood/)]).toEqual([[2, 3], [4]]);
  });

  it('keeps the new unit of a name that a retired one had, in either order', async () => {
    const [old, present] = ['Engine 1,05,Tanker,Sold', 'Engine 1,53,Engine,Active'];
    for (const lines of [
      [old, present],
      [present, old],
    ])
      expect((await loadTable('units', 'unit,station,type,status', ...lines)).rows).toMatchObject([
        { station: '53', function: ['Engine'], status: 'in-service' },
      ]);
  });

  const SITES = [
    ['Station 1,Existing,Career', 'in-service'],
    ['Station 2,Proposed,Career', 'proposed'],
    ['Station 3,Closed,', 'retired'],
    ['Future Station 4,,', 'proposed'],
    ['County 911 Dispatch,Active,', 'support'],
    ['North Site,Active,Training Facility', 'support'],
    ['Station 5 and Training Center,Active,', 'in-service'],
    ['Reserve Volunteer Fire Dept,Active,', 'in-service'],
    ...['Marshallton Fire Co', 'Supply Fire Department', 'Air Force Academy Fire Department', 'Reserve Hose Co. 1'].map(
      (name) => [`${name},,`, 'in-service'],
    ),
    ['Administration,,Fire Station', 'in-service'],
    ['Station 7,,Administration and Suppression', 'in-service'],
    ['Fire Department Training Center,,', 'support'],
    ['Fire Headquarters,Active,', 'in-service'],
  ];
  const sites = ['name,status,type,lat,lon', ...SITES.map(([cells]) => `${cells},40.04,-76.3`)];

  it('tells a fire house from a planned one and from other sites', async () => {
    expect(await statuses('stations', ...sites)).toEqual(SITES.map(([, status]) => status));
  });

  it("keeps a user's own word for it through an export", async () => {
    const { plan } = await openPlan([ROADS, textFile('stations.csv', ...sites)]);
    const stations = plan.stations.map((row) =>
      row.status === 'support' ? { ...row, status: row.name.includes('911') ? 'in-service' : 'support' } : row,
    );
    const { bytes } = await exportTable({ ...plan, stations }, 'stations', 'csv');
    const { rows } = await load('stations', { name: 'stations.csv', bytes });
    expect(rows.map(({ status }) => status)).toEqual(stations.map(({ status }) => status));
  });
});

describe('the columns and types of responses', () => {
  const responses = (...lines) => load('responses', textFile('responses.csv', ...lines), ROADS, STATIONS);

  it.each([
    'Staff',
    'Min Staffing',
    'Personnel',
    'Firefighters',
    'FFs',
    'Crew Size',
    'Manpower',
    'Response Time (min)',
  ])('leaves out %s, and says so', async (heading) => {
    const { rows, notes } = await responses(`box,incident_type,Engine,${heading}`, '*,BUILDING-BARN,2,12');
    expect(rows[0].counts).toEqual({ Engine: 2 });
    expect(notes.map(({ message }) => message)).toEqual([
      `Columns that count no function were left out: “${heading}”.`,
    ]);
  });

  it('corrects a mistyped function, and tells of one that is unknown', async () => {
    const { rows, rowsNoted } = await responses('box,incident_type,Engnie,Snowcat,Decon', '*,BUILDING-BARN,2,1,1');
    expect(rows[0].counts).toEqual({ Engine: 2, Snowcat: 1, Decon: 1 });
    expect([rowsNoted(/“Engnie” to “Engine”/), rowsNoted(/no unit serves: “Snowcat”\./)]).toEqual([[2], [2]]);
  });

  it("finds the policy's type however it is written, and tells of one that is new", async () => {
    const labels = [
      'AIRCRAFT FIRE-2A (for airports)',
      'Building - Barn',
      'HAZMAT INCIDENT*',
      'GAS LEAK 2nd Alarm',
      'ASSIST POLICE DEPT (FIRE)',
      'MOON FIRE',
    ];
    const { rows, rowsNoted } = await responses('box,incident_type,Engine', ...labels.map((label) => `*,${label},1`));
    expect(rows.map((row) => `${row.incident_type} ${row.alarm}`)).toEqual([
      'AIRCRAFT FIRE 2',
      'BUILDING-BARN 1',
      'HAZ MAT INCIDENT 1',
      'GAS LEAK 2',
      'ASSIST POLICE DEPT (FIRE) 1',
      'MOON FIRE 1',
    ]);
    expect(rowsNoted(/does not list/)).toEqual([7]);
  });
});

describe('a unit whose name has no number', () => {
  const unitsOf = async (...lines: string[]) => {
    const { rows, rowsNoted } = await loadTable('units', 'station,unit', ...lines);
    return { units: rows.map(({ unit, function: functions }) => [unit, ...functions]), rowsNoted };
  };

  it('serves what its words say, or else a function of its own with a warning', async () => {
    const { units, rowsNoted } = await unitsOf('1,Engine 1', '1,Pumper-Tanker', '1,Chief', '1,Gator');
    expect(units).toEqual([
      ['Engine 1', 'Engine'],
      ['Pumper-Tanker', 'Engine', 'Tanker'],
      ['Chief', 'Chief'],
      ['Gator', 'Gator'],
    ]);
    expect(rowsNoted(/fit no known function/)).toEqual([5]);
  });

  it('is named for its station where several have that name', async () => {
    expect((await unitsOf('1,Brush Truck', '2,"Engine 2, Brush Truck"')).units).toEqual([
      ['Brush Truck 1', 'Brush'],
      ['Engine 2', 'Engine'],
      ['Brush Truck 2', 'Brush'],
    ]);
  });
});

it('asks once what a function written T is', async () => {
  const file = textFile('units.csv', 'station,unit,type', '53,T01,T', '05,T02,T');
  await expect(load('units', file)).rejects.toThrow('--answer units.function-T=Tanker');
  const { plan } = await loadAll([file], { units: { answers: { 'function-T': 'Truck' } } });
  expect(plan.units.map((unit) => unit.function)).toEqual([['Truck'], ['Truck']]);
});

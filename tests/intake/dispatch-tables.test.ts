import { describe, expect, it } from 'vitest';
import { openPlan } from '../../src/engine/files';
import type { Plan } from '../../src/plan/types';
import { addTo, layerFile, load, loadTable, ROADS, SQUARE, STATIONS, textFile } from './county';

const UNITS = textFile(
  'units.csv',
  'unit,station',
  'Engine 53-1,53',
  'Engine 53-2,53',
  'Truck 53,53',
  'Engine 05,05',
  'Tanker 05,05',
);
const roster = async (...lines: string[]) =>
  (await loadTable('units', ...lines)).rows.map((row) => `${row.unit} @${row.station} ${row.function.join('+')}`);
const lines = (rows: Plan['run-cards']) =>
  rows.map((row) => `${row.run_card}: ${row.function} ${row.rank} ${row.unit || `@${row.station}`}`);
const cards = async (...text: string[]) =>
  lines((await load('run-cards', textFile('cad.csv', ...text), STATIONS, UNITS)).rows);

describe('rosters', () => {
  it('reads a row for each unit, with functions in any spelling or none', async () => {
    expect(
      await roster(
        'Station,Unit,Type',
        '53,ENG531,',
        ',Tower 53,',
        '6,Tender 6,tender',
        ',Rescue 6,Rescue/Pumper',
        ',Chief 6,',
      ),
    ).toEqual([
      'ENG531 @53 Engine',
      'Tower 53 @53 Truck',
      'Tender 6 @6 Tanker',
      'Rescue 6 @6 Rescue+Engine',
      'Chief 6 @6 Chief',
    ]);
  });

  it('asks whether T is a truck or a tanker', async () => {
    await expect(roster('station,unit', '6,E6', '6,T6')).rejects.toThrow(/row 3.*Truck or Tanker: “T6”/);
  });

  it('does not give a unit the station above in a table that repeats its stations', async () => {
    await expect(roster('station,unit', '6,E61', '6,E62', ',E99')).rejects.toThrow(/row 4, the unit has no station/);
  });

  it('refuses one unit at two stations', async () => {
    await expect(roster('station,unit', '6,E6', '7,E6')).rejects.toThrow(/row 3.*another station/);
  });

  it('reads a row for each station, by names, numbers, counts or ticks', async () => {
    expect(await roster('STATION,ENGINE,LADDER', '53,"53-1, 53-2",L53', '6,E6,')).toEqual([
      'Engine 53-1 @53 Engine',
      'Engine 53-2 @53 Engine',
      'L53 @53 Truck',
      'E6 @6 Engine',
    ]);
    expect(await roster('STATION,ENGINE,AMBULANCE', '53,2,0', '6,1,X')).toEqual([
      'Engine 53-1 @53 Engine',
      'Engine 53-2 @53 Engine',
      'Engine 6 @6 Engine',
      'Ambulance 6 @6 Ambulance',
    ]);
  });

  it('takes a station list with function columns as the roster too', async () => {
    const { plan } = await openPlan([
      textFile('Firehouses.csv', 'Station,Lat,Lon,Engine', '53,40,-76,E53', '6,40.1,-76,E6'),
    ]);
    expect([plan.stations.length, plan.units.map(({ unit }) => unit)]).toEqual([2, ['E53', 'E6']]);
  });

  it('gives a station back the zero that a spreadsheet took', async () => {
    const { rows, rowsNoted } = await load(
      'units',
      textFile('a.csv', 'unit,station', 'E5,5', 'E53,Station 53', 'E9,9'),
      STATIONS,
    );
    expect(rows.map(({ station }) => station)).toEqual(['05', '53', '9']);
    expect([rowsNoted(/changed/), rowsNoted(/does not have/)]).toEqual([[2, 3], [4]]);
  });
});

describe('run cards', () => {
  it('spells units as the roster does', async () => {
    expect(await cards('Card,Seq,Unit', 'A,2,ENG531', 'A,1,E53-2', 'A,3,Ladder 53', 'A,4,T5', 'A,5,Engine 99')).toEqual(
      [
        'A: Engine 2 Engine 53-1',
        'A: Engine 1 Engine 53-2',
        'A: Truck 1 Truck 53',
        'A: Tanker 1 Tanker 05',
        'A: Engine 3 Engine 99',
      ],
    );
  });

  it('names a wide card for its box, whatever the order of its columns', async () => {
    expect(await cards('Box,2nd Engine,1st Engine,1st Truck', '53-01,E05,E531,TK53')).toEqual([
      '53-01: Engine 1 Engine 53-1',
      '53-01: Truck 1 Truck 53',
      '53-01: Engine 2 Engine 05',
    ]);
  });

  it('reads the whole order from one cell, of units or of stations', async () => {
    expect(await cards('Box,Run Order', '1,"E532, L53, E5"')).toEqual([
      '1: Engine 1 Engine 53-2',
      '1: Truck 1 Truck 53',
      '1: Engine 2 Engine 05',
    ]);
    expect(await cards('Box,Engines,Tankers', '1,53 05,Sta 5')).toEqual([
      '1: Engine 1 @53',
      '1: Engine 2 @05',
      '1: Tanker 1 @05',
    ]);
  });

  it('reads a report that gives a card and a function once, and a form with a row for each rank', async () => {
    expect(await cards('Card,Function,Station', 'A,Engine,53', ',,05', ',Tanker,53', ',,05')).toEqual([
      'A: Engine 1 @53',
      'A: Engine 2 @05',
      'A: Tanker 1 @53',
      'A: Tanker 2 @05',
    ]);
    expect(await cards('Card,Rank,Engine,Truck', 'A,2,E05,', 'A,1,E531,L53')).toEqual([
      'A: Engine 2 Engine 05',
      'A: Engine 1 Engine 53-1',
      'A: Truck 1 Truck 53',
    ]);
  });

  it('keeps apart the cards of different boxes and incident types', async () => {
    expect(
      await cards(
        'Box,Run Card,Rank,Unit',
        '1,,1,E531',
        '2,Barn,1,E532',
        '3,Barn,1,E05',
        '4,Mall,1,L53',
        '5,Mall,1,L53',
      ),
    ).toEqual([
      '1: Engine 1 Engine 53-1',
      '2 Barn: Engine 1 Engine 53-2',
      '3 Barn: Engine 1 Engine 05',
      'Mall: Truck 1 Truck 53',
    ]);
    expect(await cards('Box,Incident Type,1st Engine', '1,Default,E531', '1,Brush,E05')).toEqual([
      '1: Engine 1 Engine 53-1',
      '1 Brush: Engine 1 Engine 05',
    ]);
  });

  it('does not choose between units that one spelling fits', async () => {
    const twins = textFile('units.csv', 'unit,station', 'Engine 1-11,53', 'Engine 11-1,05', 'Engine 2-22,05');
    const { rows, rowsNoted } = await load(
      'run-cards',
      textFile('a.csv', 'card,rank,unit', 'A,1,E111', 'A,2,E11-1', 'A,3,E22-2'),
      STATIONS,
      twins,
    );
    expect(rows.map(({ unit }) => unit)).toEqual(['E111', 'Engine 11-1', 'E22-2']);
    expect(rowsNoted(/more than one unit/)).toEqual([2]);
  });

  it('spells the cards already in a plan when its roster arrives', async () => {
    const { plan } = await openPlan([ROADS, STATIONS, textFile('run-cards.csv', 'card,rank,unit', 'A,1,ENG532')]);
    const next = await addTo(plan, UNITS);
    expect(lines(next.plan['run-cards'])).toEqual(['A: Engine 1 Engine 53-2']);
    expect(next.report.tables.map(({ role, file }) => [role, file])).toEqual([
      ['units', 'units.csv'],
      ['run-cards', ''],
    ]);
  });
});

describe('responses', () => {
  it('tells a blank count from 0, and day columns from night', async () => {
    const { rows } = await loadTable(
      'responses',
      'Box,Incident Type,Engine Day,Engine Night,Tender Day,Tender Night,Drone',
      '1;2,BARN-2A,3,,1,0,1',
    );
    expect(rows).toEqual([
      {
        box: ['1', '2'],
        incident_type: 'BARN',
        alarm: '2',
        period: 'day',
        run_card: '',
        counts: { Engine: 3, Tanker: 1, Drone: 1 },
      },
      { box: ['1', '2'], incident_type: 'BARN', alarm: '2', period: 'night', run_card: '', counts: { Tanker: 0 } },
    ]);
  });

  it('gathers a row for each function', async () => {
    const { rows } = await loadTable(
      'responses',
      'box,type,alarm,function,count',
      'ALL,default,Working,Engine,2',
      'ALL,default,W,Ladder,1',
    );
    expect(rows).toMatchObject([{ box: ['*'], incident_type: 'DEFAULT', alarm: 'W', counts: { Engine: 2, Truck: 1 } }]);
  });

  it('stops at a count that is no number, and at rows that disagree', async () => {
    await expect(loadTable('responses', 'box,type,Engine', '1,A,2', '1,B,two')).rejects.toThrow(/row 3.*Engine.*“two”/);
    await expect(loadTable('responses', 'box,type,Engine', '1,A,2', '1,A,3')).rejects.toThrow(/row 3.*other counts/);
  });

  it('keeps an id that became a date, for the checks to find', async () => {
    const boxes = layerFile('boxes.geojson', 'Polygon', [[{ box: '7-1-1' }, SQUARE]]);
    const { rows } = await load('responses', textFile('a.csv', 'box,type,Engine', '7/1/2001,A,2'), boxes);
    expect(rows[0].box).toEqual(['7/1/2001']);
  });

  it('makes a task force with no box county-wide', async () => {
    expect((await loadTable('task-forces', 'Task Force,Tankers', 'Water,3')).rows).toEqual([
      { box: ['*'], name: 'Water', run_card: '', units: [], stations: [], brings: [], counts: { Tanker: 3 } },
    ]);
  });
});

describe('guides and lists', () => {
  it("reads a vendor's guide, and accounts for its odd rows", async () => {
    const { rows, rowsNoted } = await loadTable(
      'guide',
      'DI,STREET,LOW,HIGH,COMM,ST,O_E,ESN',
      'N,DUKE ST,198,100,ELM,PA,E,071',
      ',WIRELESS CALL,1,9,ELM,PA,B,999',
      ',WIRELESS RD,1,99999,ELM,PA,B,71',
      ',OAK LN,,,ELM,PA,B,71',
    );
    expect(rows).toEqual([
      { street: 'N DUKE ST', low: 100, high: 198, parity: 'E', community: 'ELM', esn: '071', box: '', prefix: '' },
      { street: 'WIRELESS RD', low: 1, high: 99999, parity: 'B', community: 'ELM', esn: '71', box: '', prefix: '' },
    ]);
    expect([/turned round/, /not streets/, /Catch-all/, /no house numbers/].map(rowsNoted)).toEqual([
      [2],
      [3],
      [4],
      [5],
    ]);
  });

  it('reads a range in one cell', async () => {
    expect((await loadTable('guide', 'Street,Range', 'A ST,100-198', 'B ST,1 to 99')).rows).toMatchObject([
      { low: 100, high: 198 },
      { low: 1, high: 99 },
    ]);
  });

  it('finds the sides of a street in a guide without parities', async () => {
    const { rows } = await loadTable('guide', 'street,low,high', 'A ST,100,198', 'A ST,101,199', 'B ST,1,99');
    expect(rows.map(({ parity }) => parity)).toEqual(['E', 'O', 'B']);
  });

  it('joins the rows of one talkgroup, and refuses two versions of an agency', async () => {
    expect((await loadTable('talkgroups', 'talkgroup,ops', 'Alpha,OPS 2', 'Alpha,OPS 3')).rows).toEqual([
      { talkgroup: 'Alpha', ops: ['OPS 2', 'OPS 3'] },
    ]);
    await expect(loadTable('agencies', 'agency,talkgroup', '7,Alpha', '7,Bravo')).rejects.toThrow(
      /row 3.*listed again/,
    );
  });
});

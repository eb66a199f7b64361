import { describe, expect, it } from 'vitest';
import { rosterFromHistory } from '../../src/county/history/roster';
import { historyOf } from '../../src/county/history/runs';
import { openPlan, planToFiles } from '../../src/engine/files';
import { withoutCalls } from '../../src/plan/without-calls';
import { parseStamp, secondsOf, stampText } from '../../src/plan/stamps';
import { addTo, ROADS, STATIONS, textFile } from './county';

const load = (...lines) => openPlan([ROADS, STATIONS, textFile('export.csv', ...lines)]);
const timesOf = (plan) =>
  plan['unit-runs'].map((run) => [run.call, run.unit, run.dispatched, run.en_route, run.arrived, run.cleared]);
const notesOf = ({ tables }) =>
  tables
    .at(-1)
    .notes.map(({ message, rows }) => `${message} ${rows}`)
    .join('\n');
const HERE = '40.04,-76.305';

describe('one fire just before midnight, with two engines', () => {
  const RUNS = [
    ['7', 'E53', 30, 90, 270, 3000],
    ['7', 'E5', 30, 150, 450, 2400],
  ];
  const SHAPES = {
    'a row for each unit': [
      'Incident No,Received,Unit,Dispatched,En Route,On Scene,Available,Lat,Lon',
      `7,3/1/2026 11:56:30 PM,E53,3/1/2026 11:57:00 PM,3/1/2026 11:58:00 PM,3/2/2026 12:01:00 AM,3/2/2026 12:46:30 AM,${HERE}`,
      `7,3/1/2026 11:56:30 PM,E5,3/1/2026 11:57:00 PM,3/1/2026 11:59:00 PM,3/2/2026 12:04:00 AM,3/2/2026 12:36:30 AM,${HERE}`,
    ],
    'a date, and clock times without colons': [
      'Run #,Alarm Date,Alarm Time,Apparatus,Disp,Enrt,Arrv,Clr,Lat,Lon',
      `7,01-Mar-26,235630,E53,235700,235800,000100,004630,${HERE}`,
      `7,01-Mar-26,235630,E5,235700,235900,000400,003630,${HERE}`,
    ],
    'every unit in one cell': [
      'call_id,call_received,dispatch_times,enroute_times,arrival_times,clear_times,lat,lon',
      `7,2026-03-01T23:56:30,"E53=23:57:00; E5=23:57:00","E53=23:58:00; E5=23:59:00","E5=00:04:00; E53=00:01:00","E53=00:46:30; E5=00:36:30",${HERE}`,
    ],
    'a row for each change of status, in any order': [
      'Event Number,Unit,Status,Timestamp,Lat,Lon',
      ...[
        ',RECEIVED,1 23:56:30',
        'E53,ENROUTE,1 23:58:00',
        'E53,DISPATCHED,1 23:57:00',
        'E5,DISPATCHED,1 23:57:00',
        'E5,ENROUTE,1 23:59:00',
        'E53,ON SCENE,2 00:01:00',
        'E5,ON SCENE,2 00:04:00',
        'E5,TRANSPORT,2 00:20:00',
        'E5,CLEAR,2 00:36:30',
        'E53,CLEAR,2 00:46:30',
      ].map((cells) => `7,${cells.replace(/,(\d )/, ',2026-03-0$1')},${HERE}`),
    ],
    // 23:56:30 in Pennsylvania is 04:56:30 UTC the next day, which is 1,772,427,390 s after 1970.
    'epoch milliseconds': [
      'CAD_ID,CREATE_TIME,UNIT_ID,TIME_DISPATCH,TIME_ENROUTE_TO_SCENE,TIME_ON_SCENE,TIME_UNIT_CLEAR,Y,X',
      ...RUNS.map(([call, unit, ...after]) =>
        [call, 1772427390000, unit, ...after.map((s) => (1772427390 + s) * 1000), HERE].join(),
      ),
    ],
    // 1 March 2026 is day 46,082 of a spreadsheet.
    'spreadsheet serials': [
      'Call Number,Call Time,Unit,Dispatch Time,Enroute Time,Arrive Time,Clear Time,Lat,Lon',
      ...RUNS.map(([call, unit, ...after]) =>
        [call, 46082 + 86190 / 86400, unit, ...after.map((s) => 46082 + (86190 + s) / 86400), HERE].join(),
      ),
    ],
  };

  it.each(Object.keys(SHAPES))('is read from %s', async (shape) => {
    const { plan } = await load(...SHAPES[shape]);
    expect(plan.calls).toMatchObject([{ call: '7', time: '2026-03-01 23:56:30', lon: -76.305, lat: 40.04 }]);
    expect(timesOf(plan)).toEqual(RUNS);
  });
});

it('reads an NFIRS export, which has each call’s first arrival and no units', async () => {
  const { plan } = await load(
    'FDID^INC_DATE^INC_NO^INC_TYPE^ALARM^ARRIVAL^LU_CLEAR',
    '36001^03012026^0000041^111^030120262357^030220260003^030220260110',
  );
  expect(plan.calls).toMatchObject([{ call: '0000041', type: '111', time: '2026-03-01 23:57:00', lon: null }]);
  expect(timesOf(plan)).toEqual([['0000041', '', null, null, 360, 4380]]);
});

describe('times', () => {
  const travel = async (...rows) => {
    const { plan } = await load('call,date,unit,enroute,arrived', ...rows.map((cells, i) => `${i + 1},${cells}`));
    return plan['unit-runs'].map(({ en_route, arrived }) => arrived - en_route);
  };

  it('are the seconds that passed when the clocks change', async () => {
    expect(
      await travel('3/8/2026,E5,01:58:00,03:02:00', '11/1/2026,E5,01:58:00,01:03:00', '11/1/2026,E5,01:58:00,02:03:00'),
    ).toEqual([240, 300, 300]);
  });

  it('are left alone where a stamp in the skipped hour shows that the clocks do not change', async () => {
    expect(await travel('3/8/2026,E5,01:58:00,03:02:00', '3/8/2026,E6,02:10:00,02:15:00')).toEqual([3840, 300]);
  });

  it('that say UTC are taken as local when the quiet hours would otherwise be in the evening', async () => {
    const hours = [...Array(240).keys()].map((i) => i % 24).filter((hour, i) => hour < 2 || hour > 6 || i < 24);
    const { plan, report } = await load(
      'call,received,lat,lon',
      ...hours.map((hour, i) => `${i},2026-06-01T${String(hour).padStart(2, '0')}:30:00Z,${HERE}`),
    );
    expect([plan.calls[0].time, report.tables.at(-1).questions[0].options[0].label]).toEqual([
      '2026-06-01 00:30:00',
      'They are local time already',
    ]);
  });

  it('are read as people and programs write them, and nothing else is', () => {
    const written = [
      '2026-03-01 13:05',
      '3/1/26 1:05 pm',
      'Sun, 01 Mar 2026 13:05:00 GMT',
      'March 1, 2026 1:05PM',
      '202603011305',
      '2026/03/01 13:05:00+00',
    ];
    expect(written.map((text) => stampText(secondsOf(text)))).toEqual(written.map(() => '2026-03-01 13:05:00'));
    expect(['2/30/2026', '25:61', 'E71', '12 Main St', ''].map((text) => parseStamp(text))).toEqual([
      null,
      null,
      null,
      null,
      null,
    ]);
  });
});

describe('a new month', () => {
  const HEAD = 'call,received,unit,dispatched,arrived,lat,lon';
  const row = (call, day, unit, arrived = '10:05') => `${call},${day} 10:00,${unit},10:01,${arrived},${HERE}`;

  it('is added to the old, with no call or run counted twice, however often it is loaded', async () => {
    const { plan: march } = await load(
      HEAD,
      row(1, '2026-03-01', 'E5'),
      row(2, '2026-03-31', 'E5', ''),
      row(2, '2026-03-31', 'E53'),
    );
    const april = textFile(
      'april.csv',
      HEAD,
      row(2, '2026-03-31', 'E5', '10:06'),
      row(1, '2026-04-20', 'E5'),
      row(1, '2026-04-20', 'E5'),
    );
    const { plan, report } = await addTo(march, april);
    expect(timesOf(plan).map(([call, unit, , , arrived]) => [call, unit, arrived])).toEqual([
      ['1', 'E5', 300],
      ['2', 'E5', 360],
      ['2', 'E53', 300],
      ['1 (2026-04-20)', 'E5', 300],
    ]);
    expect(notesOf(report)).toMatch(/repeat a run were skipped. 4\n.*counted once.* 2\n.*another call. 3$/);
    expect((await addTo(plan, april)).plan).toEqual(plan);
  });
});

describe('a call with only an address', () => {
  const lines = [
    'Inc #,Date,Nature,Location,Caller Name,Narrative,Unit,Disp,Arrv',
    ...['100 BLK MAIN ST', 'MAIN ST / MILL RD', '9 Secret Way'].map(
      (address, i) => `${i},3/1/2026,FALL,${address},Pat Doe,chest pain,E5,10:00,10:05`,
    ),
  ];

  it('is placed by it, or else kept off the map, and nothing personal is stored or reported', async () => {
    const { plan, report } = await load(...lines);
    expect(plan.calls.map(({ lon }) => lon)).toEqual([expect.closeTo(-76.305, 3), expect.closeTo(-76.3, 5), null]);
    expect(notesOf(report)).toMatch(/not on the map count for their times.* 4$/);
    expect(JSON.stringify([plan, report])).not.toMatch(/Doe|chest|Secret/);
  });

  it('is in no copy that is saved without the calls, nor in its proposals', async () => {
    const { plan } = await load(...lines);
    const proposal = {
      name: 'P',
      note: '',
      madeOn: '',
      steps: [],
      sources: plan.sources,
      settings: { before: {}, after: {} },
      tables: { calls: { removed: [], added: plan.calls, at: [0, 1, 2] } },
    };
    const textOf = (one) =>
      planToFiles(one)
        .map(({ bytes }) => new TextDecoder().decode(bytes))
        .join();
    expect(textOf({ ...plan, calls: [], proposals: [proposal] })).toContain('FALL');
    expect(textOf(withoutCalls({ ...plan, proposals: [proposal] }))).not.toMatch(/FALL|2026|export\.csv/);
  });
});

describe('units and priorities', () => {
  const lines = [
    'call,received,priority,final priority,unit,unit type,enroute,arrived,lat,lon',
    ...[...Array(60).keys()].map((i) => {
      const [unit, type] = [
        ['E53', 'ENGINE'],
        ['77', 'MEDIC'],
        ['X', ''],
      ][i % 3];
      return `${i},2026-03-01 10:00,9,${i % 2 ? 'A' : 'B'},${unit},${type},10:01,${i % 2 ? '10:04' : '10:08'},40.049,-76.3`;
    }),
  ];

  it('take the quickest final priority for the emergencies, unless told', async () => {
    expect((await load(...lines)).plan.settings.emergencyPriorities).toEqual(['A']);
    const { plan } = await openPlan([ROADS, STATIONS, textFile('export.csv', ...lines)], {
      choices: { calls: { answers: { emergency: 'B' } } },
    });
    expect(plan.settings.emergencyPriorities).toEqual(['B']);
  });

  it('give a roster: by the number in a name, else by where the calls are', async () => {
    const { units, leftOut } = rosterFromHistory((await load(...lines)).plan);
    expect([units.map(({ unit, by }) => [unit.unit, unit.station, ...unit.function, by]), leftOut]).toEqual([
      [
        ['77', '05', 'Medic', 'calls'],
        ['E53', '53', 'Engine', 'name'],
      ],
      ['X'],
    ]);
  });

  it('are matched to the roster by their CAD names, and take its functions', async () => {
    const { plan } = await addTo(
      (await load(...lines)).plan,
      textFile('units.csv', 'unit,station,function', 'Engine 5-3,53,Engine;Rescue', 'Engine 77,05,Engine'),
    );
    expect(historyOf(plan).units.map(({ name, functions }) => [name, ...functions])).toEqual([
      ['Engine 5-3', 'Engine', 'Rescue'],
      ['77', 'Medic'],
      ['X'],
    ]);
  });
});

describe('a list of incidents', () => {
  it('is read under the headings of NFIRS, with its address in parts beside a cross street', async () => {
    const { plan, report } = await load(
      'Basic Incident Number,alm_date,alm_time,number,street,st_type,xst_prefix,xstreet',
      '26-1,2026/03/01 00:00:00,23:56:30,150,Main,ST,N,Mill',
      '26-2,2026/03/02 00:00:00,08:00:00,20,5,AVE,S,Main',
    );
    expect(report.tables.at(-1)?.columns.address).toEqual(['number', 'street', 'st_type']);
    expect(plan.calls.map(({ call, time }) => [call, time])).toEqual([
      ['26-1', '2026-03-01 23:56:30'],
      ['26-2', '2026-03-02 08:00:00'],
    ]);
  });

  it('asks about a time whose heading is unknown, and shows none of its values', async () => {
    const { plan, report } = await load(
      'Incident No,DOB,Last Updated,Bell,Lat,Lon',
      `7,1/2/1950,4/1/2026 09:00,3/1/2026 23:56,${HERE}`,
    );
    const questions = report.tables.at(-1)?.questions;
    expect(plan.calls[0].time).toBe('2026-03-01 23:56:00');
    expect(questions?.map(({ key }) => key)).toEqual(['time:Bell']);
    expect(JSON.stringify(questions)).not.toMatch(/2026|1950/);
  });
});

describe('call records that do not say what they are', () => {
  const rolesOf = async (name: string, ...lines: string[]) => {
    const { plan, report } = await openPlan([ROADS, STATIONS, textFile(name, ...lines)]);
    return { plan, role: report.tables.at(-1)?.role };
  };

  it('are no address points when they have an alarm date', async () => {
    const { role } = await rolesOf('final.csv', 'full_address,alarm_date,lat,lon', `150 Main St,2026-03-01,${HERE}`);
    expect(role).toBe('calls');
  });

  it('are known by their incident types', async () => {
    const rows = [1, 2, 3, 4, 5].map((i) => `10${i} Main St,${i > 1 ? 'Building' : 'Cooking'} fire,${HERE}`);
    const { plan } = await rolesOf('old.csv', 'Address,What,lat,lon', ...rows);
    expect(plan.calls.map(({ type }) => type).slice(0, 2)).toEqual(['Cooking fire', 'Building fire']);
  });

  it('may be an ambulance service’s', async () => {
    const { plan } = await rolesOf(
      'ems_2026.csv',
      'EMSCallNumber,RescueSquad.Number,CallDateandTime,OnSceneDateandTime',
      '7,R10,3/1/26 0:57,3/1/26 1:06',
    );
    expect(timesOf(plan)).toEqual([['7', 'R10', null, null, 540, null]]);
  });

  it('may have clock times that a spreadsheet made numbers', async () => {
    const { plan } = await load(
      'Call No,Unit,Call Date,Call Time,Dispatch Time,Arrive Time',
      '1,E5,2/9/26,43015,43045.0,43515.0',
      '2,E5,2/9/26,101000,101030.0,101500.0',
    );
    expect(plan.calls[0].time).toBe('2026-02-09 04:30:15');
    expect(timesOf(plan)).toEqual(['1', '2'].map((call) => [call, 'E5', 30, null, 300, null]));
  });
});

describe('a dispatch system’s own headings', () => {
  it('may name the system, the radio and the primary unit', async () => {
    const { plan } = await load(
      'ACME_INCIDENT_ID,Radio_Name,CREATE_TIME_INCIDENT,ARRIVAL_TIME_PRIMARY_UNIT',
      '7,E5,3/1/2026 10:00,3/1/2026 10:05',
    );
    expect(timesOf(plan)).toEqual([['7', 'E5', null, null, 300, null]]);
  });

  it('may say that the times are in UTC', async () => {
    const { plan, report } = await load(
      'Incident No,Received (GMT),On Scene (GMT),Lat,Lon',
      `7,3/1/2026 10:00,3/1/2026 10:05,${HERE}`,
    );
    expect(report.tables.at(-1)?.questions.map(({ key }) => key)).toEqual(['time-zone']);
    expect([plan.calls[0].time, timesOf(plan)[0][4]]).toEqual(['2026-03-01 05:00:00', 300]);
  });

  it('bring a warning when no arrival is found and a column of times is left over', async () => {
    const { report } = await load('Incident No,Received,ar_ts,Lat,Lon', `7,3/1/2026 10:00,3/1/2026 10:05,${HERE}`);
    expect(notesOf(report)).toContain('No time of arrival was found. If “ar_ts” holds it');
  });
});

import { describe, expect, it } from 'vitest';
import { openPlan, readAddressList, readPoints } from '../../src/engine/files';
import { EAST, layerFile, load, loadTable, ROADS, SQUARE, STATIONS, textFile } from './county';

const stations = (...lines: string[]) => load('stations', textFile('list.csv', ...lines), ROADS);
const near = (lon: number, lat: number) => ({ lon: expect.closeTo(lon, 5), lat: expect.closeTo(lat, 5) });

it('takes no statistic for a field of a station', async () => {
  const { rows } = await stations('station,lat,lon,Median Age', '1,40.04,-76.3,34', '2,40.05,-76.3,41');
  expect(rows.map(({ agency }) => agency)).toEqual(['', '']);
});

describe('coordinates', () => {
  it.each([
    ['degrees, minutes and seconds', `Sta,Lat,Long\n1,40°02'24"N,76°18'18"W`],
    ['a column each for them', 'Sta,Lat Deg,Lat Min,Lat Sec,Lon Deg,Lon Min,Lon Sec\n1,40,2,24,-76,18,18'],
    ['decimal commas', 'station;lat;lon\n1;40,04;-76,305'],
    ['swapped', 'station,lat,lon\n1,-76.305,40.04'],
    ['unsigned', 'station,lat,lon\n1,40.04,76.305'],
    ['swapped and unsigned', 'station,lat,lon\n1,76.305,40.04'],
    ['an accounting minus', 'station,lat,lon\n1,40.04,(76.305)'],
    ['one cell', 'station,position\n1,"40.04, -76.305"'],
    // From GDAL's gdaltransform.
    ['Web Mercator', 'station,X,Y\n1,-8494233.74,4871756.67'],
  ])('reads %s', async (_, text) => {
    expect((await stations(text)).rows).toMatchObject([near(-76.305, 40.04)]);
  });

  it('repairs one row that is wrong, and names it', async () => {
    const { rows, rowsNoted } = await stations('station,lat,lon', '1,40.04,-76.3', '2,40.05,76.3');
    expect(rows[1].lon).toBe(-76.3);
    expect(rowsNoted(/minus sign/)).toEqual([3]);
  });

  it('leaves east longitudes alone where the roads are east too', async () => {
    const delhi = layerFile('roads.geojson', 'LineString', [
      [
        {},
        [
          [77.2, 28.6],
          [77.3, 28.6],
        ],
      ],
    ]);
    const { plan } = await openPlan([delhi, textFile('stations.csv', 'station,lat,lon', '1,28.6,77.2')]);
    expect([plan.stations[0].lon, plan.roads[0].line[0][0]]).toEqual([77.2, 77.2]);
  });

  it('turns a whole map layer round when its axes are swapped', async () => {
    const swapped = layerFile('a.geojson', 'LineString', [[{}, EAST.map(([x, y]) => [y, x])]]);
    expect((await load('roads', swapped)).rows[0].line).toEqual(EAST);
  });

  it('stops at a station that it cannot place safely', async () => {
    await expect(stations('station,lat,lon', '1,40.04,-76.3', '2,4O.05,-76.3')).rejects.toThrow(
      /list.csv: In row 3, the coordinates cannot be read: “4O.05, -76.3”/,
    );
  });
});

describe('stations', () => {
  it('goes by the name, never by a record number, and tells namesakes apart', async () => {
    const { rows } = await stations(
      'OBJECTID,NAME,ADDRESS,X,Y',
      '1,Elm VFD,1 A St,-76.3,40.04',
      '2,Elm VFD,9 B St,-76.3,40.05',
      '3,Oak VFD,,-76.31,40.04',
    );
    expect(rows.map(({ station }) => station)).toEqual(['Elm VFD', 'Elm VFD (2)', 'Oak VFD']);
  });

  it('refuses one number in two places', async () => {
    await expect(stations('station,lat,lon', '1,40.04,-76.3', '1,40.05,-76.3')).rejects.toThrow(/row 3.*earlier one/);
  });

  it('places a station by its address, and never by a guess', async () => {
    const { rows, rowsNoted } = await stations('Station,Address', '1,150 Main St', '2,150 Nowhere St');
    expect(rows).toMatchObject([{ lon: expect.closeTo(-76.305, 3), lat: expect.closeTo(40.04, 3) }, { lon: null }]);
    expect(rowsNoted(/not on the map/)).toEqual([3]);
  });
});

describe('other places', () => {
  it('keeps a box whose measuring point is half blank', async () => {
    const file = layerFile('a.geojson', 'Polygon', [[{ box: '05', measure_lon: -76.3, measure_lat: null }, SQUARE]]);
    const { rows, rowsNoted } = await load('boxes', file);
    expect(rows).toMatchObject([{ box: '05', measure_lon: null, area: [SQUARE] }]);
    expect(rowsNoted(/measuring point/)).toEqual([1]);
  });

  it('takes an address point apart', async () => {
    const { rows, rowsNoted } = await loadTable(
      'addresses',
      'Address,Lat,Lon',
      '208 1/2 Main St Apt 4,40,-76',
      '"12A Lot Rd, Elm Twp, PA 17601",40,-76',
      '7 Oak Ln,,',
    );
    expect(rows).toMatchObject([
      { number: 208, suffix: '1/2', street: 'Main St', apartment: '4' },
      { number: 12, suffix: 'A', street: 'Lot Rd', apartment: '', community: 'Elm Twp' },
    ]);
    expect(rowsNoted(/no coordinates/)).toEqual([4]);
  });

  it('reads mile markers with the direction in either column', async () => {
    const { rows } = await loadTable(
      'mile-markers',
      'Route,Dir,MP,lat,lon',
      'I-81,North,52.3,40,-76',
      'I-81 SB,,52,40,-76',
    );
    expect(rows).toMatchObject([
      { route: 'I-81', direction: 'NB', mile: 52.3 },
      { route: 'I-81', direction: 'SB', mile: 52 },
    ]);
  });

  it('keeps nothing of a call but place, time, type and weight', async () => {
    const file = textFile(
      'calls.csv',
      'Caller,Patient Weight,Date,Time,Nature,lat,lon',
      'Pat Doe,180,2024-01-02,14:00,FALL,40,-76',
    );
    const { plan, report } = await openPlan([file]);
    expect(plan.calls).toEqual([
      { lon: -76, lat: 40, weight: null, time: '2024-01-02 14:00', type: 'FALL', call: '', priority: '' },
    ]);
    expect(JSON.stringify([plan, report])).not.toMatch(/Doe|180/);
  });
});

describe('lists', () => {
  it('reads points, and says what it mended', async () => {
    const notes: string[] = [];
    const { plan } = await openPlan([ROADS, STATIONS]);
    const points = await readPoints([textFile('p.csv', 'point,lat,lon', '007,40.04,76.3')], {
      plan,
      onNote: (text) => notes.push(text),
    });
    expect(points).toEqual([{ point: '007', lon: -76.3, lat: 40.04 }]);
    expect(notes).toEqual([expect.stringMatching(/^p.csv: West longitudes.*\(row 2\)$/)]);
  });

  it('keeps blank rows of an address list in place', async () => {
    expect(await readAddressList([textFile('a.csv', 'id,Address', '1,1 A St', '2,', ',', '4,2 B St')])).toEqual([
      '1 A St',
      '',
      '',
      '2 B St',
    ]);
    expect(await readAddressList([textFile('a.csv', 'My list', '', 'address', '1 A St', '', '2 B St')])).toEqual([
      '1 A St',
      '',
      '2 B St',
    ]);
    expect(await readAddressList([textFile('a.txt', '1 Ash St', '2 Bay St, Elm Twp', 'Ash St & Bay St')])).toEqual([
      '1 Ash St',
      '2 Bay St, Elm Twp',
      'Ash St & Bay St',
    ]);
  });

  it('says when a list has no addresses', async () => {
    await expect(readAddressList([STATIONS])).rejects.toThrow(/stations.csv has no address column/);
  });
});

import { describe, expect, it } from 'vitest';
import { openPlan } from '../../src/engine/files';
import { creditOf } from '../../src/plan/credit';
import { EAST, layerFile, load, NORTH } from './county';

const roads = (...rows: object[]) =>
  load(
    'roads',
    layerFile(
      'a.geojson',
      'LineString',
      rows.map((row) => [row, EAST]),
    ),
  );

describe('roads', () => {
  it('reads NENA columns, with the legacy spelling as another name', async () => {
    const { rows } = await roads({
      ...{ St_PreDir: 'North', St_Name: 'Duke', St_PosTyp: 'Street', LSt_PreDir: 'N', LSt_Name: 'DUKE', LSt_Typ: 'ST' },
      ...{ FromAddr_L: 199, ToAddr_L: 101, Parity_L: 'O', FromAddr_R: 0, ToAddr_R: 0, Parity_R: 'Z' },
      ...{ MSAGComm_L: 'ELM TWP', MSAGComm_R: 'ELM BORO', ESN_L: '071', OneWay: 'TF', RoadClass: 'Primary' },
    });
    expect(rows).toMatchObject([
      {
        ...{ name: 'North Duke Street', alias: ['N DUKE ST'], left_from: 199, left_to: 101, left_parity: 'O' },
        ...{
          right_from: null,
          right_to: null,
          right_parity: '',
          left_community: 'ELM TWP',
          right_community: 'ELM BORO',
        },
        ...{ left_esn: '071', oneway: 'TF', class: 'freeway', line: EAST },
      },
    ]);
  });

  it('keeps only the roads of TIGER edges, and says which it left', async () => {
    const edge = (FULLNAME: string, MTFCC: string, ROADFLG: string) => ({ FULLNAME, MTFCC, ROADFLG, ZIPL: 2139 });
    const { rows, rowsNoted } = await roads(
      edge('I- 81', 'S1100', 'Y'),
      edge('Mill Run', 'H3010', 'N'),
      edge('', 'S1630', 'Y'),
      edge('', 'S1820', 'Y'),
    );
    expect(rows.map((road) => road.class)).toEqual(['freeway', 'ramp', 'path']);
    expect(rows[0].left_zip).toBe('02139');
    expect(rowsNoted(/not roads/)).toEqual([2]);
  });

  it('takes the older columns when the standard ones are empty', async () => {
    const { rows } = await roads({
      St_Name: '',
      FromAddr_L: 0,
      ToAddr_L: 0,
      STREET: 'Oak Ln',
      L_F_ADD: '1',
      L_T_ADD: '49',
    });
    expect(rows).toMatchObject([{ name: 'Oak Ln', left_from: 1, left_to: 49 }]);
  });

  it('reads every way of writing a one-way street', async () => {
    const codes = [1, 'FT', 'F', 'yes', -1, 'TF', 'T', 'B', 0, '', 'N', 'X'];
    const { rows, rowsNoted } = await roads(...codes.map((ONEWAY) => ({ name: 'A St', ONEWAY })));
    expect(rows.map((road) => road.oneway).join(' ')).toBe('FT FT FT FT TF TF TF B B B B B');
    expect(rowsNoted(/unknown one-way/)).toEqual([12]);
  });

  it('refuses one-way codes that are compass points', async () => {
    await expect(roads({ name: 'A St', ONEWAY: 'EB' }, { name: 'B St', ONEWAY: 'WB' })).rejects.toThrow(
      /“EB”[^]*--field roads.oneway=/,
    );
  });

  it('takes "Primary" for a main road where freeways have a word of their own', async () => {
    const { rows } = await roads({ name: 'A St', RoadClass: 'Primary' }, { name: 'I-81', RoadClass: 'Interstate' });
    expect(rows.map((road) => road.class)).toEqual(['major', 'freeway']);
  });

  it('reads 0, -1 and blank as no range, and reports half a range', async () => {
    const ends = [
      [-1, -1],
      ['', ''],
      [0, 98],
      [15, ''],
      ['P1', 'P9'],
    ];
    const { rows, rowsNoted } = await roads(
      ...[...ends, ...Array(6).fill([1, 9])].map(([L_From, L_To]) => ({ L_From, L_To })),
    );
    expect(rows.slice(0, 5).map((road) => [road.left_from, road.left_to])).toEqual([
      [null, null],
      [null, null],
      [2, 98],
      [15, 15],
      [null, null],
    ]);
    expect(rowsNoted(/range/i)).toEqual([3, 4, 5]);
  });

  it('makes a road of each part of a line, and shares out its numbers', async () => {
    const further = [
      [-76.3, 40.06],
      [-76.3, 40.09],
    ];
    const file = layerFile('a.geojson', 'MultiLineString', [[{ name: 'A St', L_From: 1, L_To: 79 }, [NORTH, further]]]);
    expect((await load('roads', file)).rows).toMatchObject([
      { left_from: 1, left_to: 19, line: NORTH },
      { left_from: 21, left_to: 79, line: further },
    ]);
  });

  it('reports a feature with no line or no length', async () => {
    const lines = [EAST, null, [EAST[0], EAST[0]], NORTH];
    const { rows, rowsNoted } = await load(
      'roads',
      layerFile(
        'a.geojson',
        'LineString',
        lines.map((line) => [{}, line]),
      ),
    );
    expect(rows).toHaveLength(2);
    expect(rowsNoted(/no usable line/)).toEqual([2, 3]);
  });
});

it('credits OpenStreetMap for a conversion that only its id column gives away, and for no other layer', async () => {
  const creditFor = async (more) => {
    const roads = layerFile('export.geojson', 'LineString', [[{ name: 'Main St', ...more }, EAST]]);
    return creditOf((await openPlan([], { byRole: [{ role: 'roads', files: [roads] }] })).plan);
  };
  expect([await creditFor({ '@id': 'way/1' }), await creditFor({ id: '1' })]).toEqual([
    expect.stringContaining('OpenStreetMap'),
    '',
  ]);
});

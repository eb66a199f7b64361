import { describe, expect, it } from 'vitest';
import { neighboursOf } from '../../../src/analysis/zones/neighbours';
import { anneal, isBetter, tryEveryDivision } from '../../../src/analysis/zones/search';
import { squareMiles } from '../../../src/geo/fabric/size';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { box, gridTown, lonLat, rectangle, station } from '../../support/grid-town';
import { agency, response, sending, town } from '../dispatch/town';

// Four strips of one mile, each an agency with its station on Birch St. The second engine of strips 1 and 2 is the
// other's, as is that of 3 and 4, since the stations stand in two pairs.
const IDS = ['1', '2', '3', '4'];
const strips = (talkgroups, more = {}) =>
  town({
    boxes: IDS.map((id, x) => box(`${id}-01`, [x, -0.5, x + 1, 2.5], { agency: id })),
    stations: [0.6, 1.4, 2.6, 3.4].map((x, i) => station(IDS[i], x, 1)),
    units: [],
    agencies: talkgroups.map((name, i) => agency(IDS[i], name)),
    addresses: [0.5, 0.6, 1.5, 2.5, 3.5].map((x, i) =>
      newRow('addresses', { number: i, street: 'Birch St', ...lonLat(x, 1.01) }),
    ),
    ...sending({ Engine: 2 }),
    ...more,
  });
const boxesByZone = ({ zones }) => Object.fromEntries(zones.map(({ talkgroup, boxes }) => [talkgroup, boxes]));

describe('zones', () => {
  it("puts a box on its own talkgroup, else its agency's, else the first, which is reported", async () => {
    const plan = strips(['Bravo', 'Bravo', 'Bravo']);
    const zoning = await engineOn({ ...plan, boxes: plan.boxes.with(0, { ...plan.boxes[0], talkgroup: 'Alpha' }) }).ask(
      'zones.present',
    );
    expect(boxesByZone(zoning)).toEqual({ Alpha: ['1-01', '4-01'], Bravo: ['2-01', '3-01'] });
    expect(zoning.notes).toContain('Alpha is assumed for agencies with no talkgroup: 4.');
    const [alpha, bravo] = zoning.zones;
    expect([alpha.detached.length, bravo.detached.length, bravo.area.length]).toEqual([1, 0, 1]);
    expect(squareMiles(bravo.area[0])).toBeCloseTo(6, 2);
  });

  it('says once that no agency has a talkgroup', async () => {
    const { notes } = await engineOn(gridTown({ agencies: [] })).ask('zones.present');
    expect(notes).toContain('No agency has a talkgroup, so Alpha is assumed for all.');
  });

  it('counts addresses, calls, stations and the first alarms that switch', async () => {
    const calls = [1.5, 3.5, 3.6, 3.7].map((x) => newRow('calls', lonLat(x, 1.01)));
    const engine = engineOn(strips(['Alpha', 'Bravo', 'Bravo', 'Bravo'], { calls }));
    expect(await engine.ask('zones.present', 'addresses')).toMatchObject({
      switchShare: 0.6,
      zones: [
        { addresses: 2, calls: 0, stations: 1, loadShare: 0.4, switchShare: 1 },
        { addresses: 3, calls: 4, stations: 3, loadShare: 0.6, switchShare: 0.3333 },
      ],
    });
    expect((await engine.ask('zones.present')).switchShare).toBe(0.25);
  });

  it('counts day and night as half each', async () => {
    const responses = [
      response('*', 'DEFAULT', { Engine: 2 }),
      response('*', 'DEFAULT', { Engine: 1 }, { period: 'night' }),
    ];
    expect(
      (await engineOn(strips(['Alpha', 'Bravo', 'Bravo', 'Bravo'], { responses })).ask('zones.present')).switchShare,
    ).toBe(0.3);
  });

  it('assigns agencies and boxes, and carries a new name through', async () => {
    const engine = engineOn(strips([], { talkgroups: [] }));
    await engine.perform('zones.moveAgency', '3', 'Charlie');
    await engine.perform('zones.moveBox', '4-01', 'Charlie');
    await engine.perform('zones.changeTalkgroup', 'Charlie', { talkgroup: 'East', ops: [' Tac 1', ''] });
    const zoning = await engine.ask('zones.present');
    expect(boxesByZone(zoning)).toEqual({ Alpha: ['1-01', '2-01'], East: ['3-01', '4-01'] });
    expect(zoning.zones[1].ops).toEqual(['Tac 1']);
    await engine.perform('zones.moveBox', '4-01', 'Alpha');
    expect((await engine.ask('zones.assignments')).overrides).toEqual([]);
    await expect(engine.perform('zones.changeTalkgroup', null, { talkgroup: 'east', ops: [] })).rejects.toThrow(
      'already',
    );
  });
});

describe('suggested zones', () => {
  it('keeps together the agencies that run together, and adopts as it promised', async () => {
    const engine = engineOn(strips(['Alpha', 'Bravo', 'Alpha', 'Bravo']));
    const suggestion = await engine.ask('zones.suggested', { count: 2, tolerance: 0.25 });
    expect(suggestion).toMatchObject({ switchShare: 0, exact: true, balanced: true });
    expect(boxesByZone(suggestion)).toEqual({ Alpha: ['1-01', '2-01'], Bravo: ['3-01', '4-01'] });
    await engine.perform('zones.adoptSuggestion', suggestion.talkgroups);
    expect((await engine.ask('zones.present')).zones).toEqual(suggestion.zones);
  });

  it('says when no zones are as even as asked, and refuses more zones than agencies', async () => {
    const engine = engineOn(strips([]));
    expect(await engine.ask('zones.suggested', { count: 4, tolerance: 0.1 })).toMatchObject({
      balanced: false,
      zones: { length: 4 },
    });
    await expect(engine.ask('zones.suggested', { count: 5, tolerance: 0.1 })).rejects.toThrow('no more than 4 zones');
  });

  it('takes a shared border for neighbours but not a corner, and joins an island to the nearest', () => {
    const squares = [
      [0, 0],
      [1, 0],
      [1, 1],
      [5, 1],
    ].map(([x, y]) => rectangle(x, y, x + 1, y + 1));
    expect(neighboursOf(squares)).toEqual([[1], [0, 2], [1, 3], [2]]);
  });

  it('prefers connected, even zones to less switching', () => {
    const line = { loads: [1, 1, 1, 1], neighbours: [[1], [0, 2], [1, 3], [2]], count: 2, tolerance: 0 };
    const teams = [
      { members: [0, 3], load: 5 },
      { members: [1, 2], load: 5 },
    ];
    expect(tryEveryDivision({ ...line, teams })).toEqual({ zoneOf: [0, 0, 1, 1], excess: 0, switching: 10 });
    expect(tryEveryDivision({ ...line, teams, tolerance: 0.5 }).switching).toBe(5);
  });

  it.each([1, 2, 3, 4, 5])('finds by search what trying every division finds, on grid %i', (seed) => {
    let state = seed;
    const random = () => 1 + ((state = (state * 48271) % 2147483647) % 20);
    const cells = Array.from({ length: 12 }, (_, i) => i);
    const neighbours = cells.map((a) =>
      cells.filter((b) => Math.abs((a % 4) - (b % 4)) + Math.abs((a >> 2) - (b >> 2)) === 1),
    );
    const teams = cells.map((a) => ({ members: [a, ...neighbours[a].filter(() => random() > 10)], load: random() }));
    const problem = { loads: teams.map(({ load }) => load), neighbours, teams, count: 3, tolerance: 0.2 };
    const found = cells
      .map((round) => anneal(problem, round))
      .reduce((best, one) => (isBetter(one, best) ? one : best));
    const { excess, switching } = tryEveryDivision(problem);
    expect(found).toMatchObject({ excess, switching });
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../../src/analysis/coverage/measure';
import { drivesTo } from '../../../src/county/miles/drives';
import { networkOf } from '../../../src/county/network';
import { newRow } from '../../../src/plan/schema';
import { randMinutes } from '../../../src/plan/travel/times';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, lonLat, planOf, rectangle, road, station, unit } from '../../support/grid-town';
import { pdfText } from '../../support/pdf';
import { anyTown } from './any-town';
import { address, FAR_ENGINE_FIRST, fourHouses, response, withFigure } from './town';

const review = (plan, goal, more = {}) => engineOn(plan).ask('coverage.review', { goal, period: 'day', ...more });
const near = (value, digits = 1) => expect.closeTo(value, digits);
const block = (population, corners) =>
  newRow('population', { population, ...lonLat(corners[0], corners[1]), area: rectangle(...corners) });
const engineWithin = (limit, more = {}) => ({ function: 'Engine', scale: 'miles', limit, ...more });

describe('the standards, worked by hand', () => {
  it('ISO engine: 0.25, 0.5 and 1.25 miles are within 1.5, and 1.8 is not', async () => {
    const found = await review(fourHouses(), 'iso-engine');
    expect(found).toMatchObject({ total: 4, covered: 3, share: 0.75, median: 0.5, p90: 1.8, met: null, notes: [] });
    expect(found.worst).toMatchObject({ value: 1.8, label: '121 Second Ave, Grid', station: '1' });
    expect(found.distribution.bins.reduce((sum, bin) => sum + bin.covered, 0)).toBe(3);
    expect(found.distribution.bins.at(-1).uncovered + found.distribution.bins.at(-2).uncovered).toBe(1);
  });

  it('ISO ladder: only station 1 has a truck', async () => {
    expect(await review(fourHouses(), 'iso-ladder')).toMatchObject({ covered: 2, median: 1.8, p90: 4.75 });
  });

  it('ISO station: any fire unit counts, but an ambulance does not', async () => {
    const addresses = [...fourHouses().addresses, address(101, 'Cedar St', 0.1, 2.01)];
    const plan = fourHouses({ addresses, units: ['Ambulance 1', 'Tanker 2'].map((name) => unit(name)) });
    expect(await review(plan, 'iso-station')).toMatchObject({ total: 5, covered: 4, worst: { value: 5.9 } });
  });

  it('NFPA 1710 first engine: 0.65 + 1.7 × 1.8 = 3.71 minutes, with no turnout', async () => {
    expect(await review(fourHouses(), 'nfpa1710-engine')).toMatchObject({ covered: 4, met: true, p90: 3.71 });
    const closed = await review(fourHouses(), 'nfpa1710-engine', { closeStations: ['1'] });
    expect(closed).toMatchObject({ covered: 2, met: false, p90: 5.41, notes: ['Assumed closed: Station 1.'] });
  });

  it('NFPA 1710 full alarm: the closest take 8.3, 6.09, 7.875 and 8.725 minutes, and W’s card sends only 13 staff', async () => {
    // In W the units of stations 1 and 3 are in by 4.9 and 5.41 minutes, but with 15 staff. The 16th is on Engine 2.
    const plan = fourHouses(FAR_ENGINE_FIRST);
    expect(await review(plan, 'nfpa1710-alarm')).toMatchObject({
      covered: 2,
      median: near(7.875),
      p90: near(8.725),
      met: false,
    });
    expect(await review(withFigure(plan, 'nfpa1710-alarm.staff', 15), 'nfpa1710-alarm')).toMatchObject({
      covered: 3,
      median: 5.41,
    });
    const byCard = { cards: true, area: { kind: 'box', id: 'W' } };
    expect(await review(plan, 'nfpa1710-alarm', byCard)).toMatchObject({ covered: 0, unreached: 2 });
    const west = await review(withFigure(plan, 'nfpa1710-alarm.staff', 13), 'nfpa1710-alarm', byCard);
    expect(west).toMatchObject({ total: 2, covered: 1, median: 6.09, worst: { value: 8.3, station: '2' } });
  });

  it('NFPA 1720: W has 1,200 people a square mile and E 600; staff arrive in 8.9, 9.41, 8.325 and 9.725 minutes', async () => {
    const plan = fourHouses({ population: [block(9000, [-0.5, -0.5, 2, 2.5]), block(4500, [2, -0.5, 4.5, 2.5])] });
    const day = await review(plan, 'nfpa1720');
    expect(day.met).toBe(false);
    expect(day.zones).toMatchObject([
      { id: 'urban', asks: '15 staff in 9 minutes', covered: 1, median: 8.9, p90: 9.41, target: 0.9, met: false },
      { id: 'suburban', covered: 2, median: near(8.325), p90: near(9.725), target: 0.8, met: true },
    ]);
    // By night the three stations have only 14 between them.
    expect((await review(plan, 'nfpa1720', { period: 'night' })).zones[0]).toMatchObject({
      unreached: 2,
      median: null,
    });
  });

  it('NFPA 1720: rural wants 6 in 14 minutes, and remote 4 at any time, on assumed crews', async () => {
    const plan = planOf({
      roads: [
        road('Long Rd', [
          [0, 0],
          [12, 0],
        ]),
      ],
      stations: [station('1', 0.5, 0), station('2', 1, 0)],
      boxes: [box('L', [0, -1, 12, 1])],
      addresses: [6, 7, 9.5].map((x) => address(x * 100, 'Long Rd', x, 0.01)),
    });
    const { zones, notes } = await review(plan, 'nfpa1720');
    // The second crew of 4 turns out in 3 minutes and drives 5.5 or 6.5 miles. The last house is 8.5 from a station.
    expect(zones).toMatchObject([
      { id: 'rural', total: 2, covered: 1, median: 13, p90: 14.7 },
      { id: 'remote', total: 1, covered: 1, median: 18.1, met: true },
    ]);
    for (const words of ['one engine', 'turnout of 3 minutes', 'crew of 4', '2.5 people'])
      expect(notes.join()).toContain(words);
  });

  it('uses a changed figure, says so, and refuses a wrong one', async () => {
    const engine = engineOn(fourHouses());
    await engine.perform('settings.setStandardFigure', 'iso-engine.miles', 2);
    expect(await engine.ask('coverage.verdict', { goal: 'iso-engine' })).toMatchObject({
      covered: 4,
      source: expect.stringContaining('from 1.5 to 2'),
    });
    await expect(engine.perform('settings.setStandardFigure', 'assumed.crew', 2.5)).rejects.toThrow(
      'whole number from 1',
    );
    await engine.perform('settings.setStandardFigure', 'iso-engine.miles', null);
    expect(engine.plan.settings.standards).toEqual({});
  });
});

describe('units', () => {
  it('measures to the second engine, and sends one of two that share a crew', async () => {
    const withSecond = (crew) =>
      fourHouses({ units: [unit('Engine 1', { crew }), unit('Engine 1-2', { crew }), unit('Engine 3')] });
    expect(await review(withSecond(''), engineWithin(2, { nth: 2 }))).toMatchObject({ covered: 2 });
    expect(await review(withSecond('A'), engineWithin(2, { nth: 2 }))).toMatchObject({ covered: 0, median: 2.8 });
  });

  it('leaves out a unit that is unstaffed by night', async () => {
    const plan = fourHouses({ units: [unit('Engine 1', { staffed: 'day' }), unit('Engine 2')] });
    expect((await review(plan, engineWithin(2))).covered).toBe(3);
    expect((await review(plan, engineWithin(2), { period: 'night' })).covered).toBe(1);
  });

  it('counts what the roster lacks as missing, and never gains by closing the only truck', async () => {
    const plan = fourHouses({ responses: [response('*', { Engine: 1, Truck: 2 })] });
    const found = await review(plan, 'nfpa1710-alarm', { cards: true });
    expect(found).toMatchObject({
      covered: 0,
      met: false,
      obstacles: ['The first alarm is short of 1 truck, even with every available unit.'],
    });
    for (const cards of [true, false])
      expect((await review(plan, 'nfpa1710-alarm', { cards, closeStations: ['1'] })).unreached).toBe(4);
  });

  it('gives what trying every choice of units gives', async () => {
    const db = await engineOn(gridTown()).database();
    const property = fc.property(anyTown, (plan) => {
      const { value, places } = judge(db, plan, { goal: { scale: 'minutes', limit: 8, turnout: true }, period: 'day' });
      plan.addresses.forEach(({ lon, lat }, i) => {
        const drive = drivesTo(plan, networkOf(plan).attach([lon, lat]));
        const as = (fn) =>
          plan.units
            .filter((one) => one.function.includes(fn))
            .map((one) => ({
              crew: one.crew ? one.station : one.unit,
              minutes: plan.stations[one.station].turnout_day + randMinutes(drive(one.station, fn).miles ?? Infinity),
            }));
        const [engines, trucks] = [as('Engine'), as('Truck')];
        const choices = engines.flatMap((a) => engines.flatMap((b) => trucks.map((c) => [a, b, c])));
        const times = choices
          .filter((three) => new Set(three.map((one) => one.crew)).size === 3)
          .map((three) => Math.max(...three.map((one) => one.minutes)));
        expect(value[places.firstPoint + i]).toBeCloseTo(Math.min(...times), 1);
      });
    });
    fc.assert(property, { seed: 7, numRuns: 25 });
  });
});

describe('demand and areas', () => {
  it('totals by agency and municipality, the worst first', async () => {
    const by = (kind) => engineOn(fourHouses()).ask('coverage.byArea', { goal: 'iso-ladder' }, kind);
    expect(await by('agency')).toMatchObject([
      { id: 'B', covered: 0, median: 4.25 },
      { id: 'A', covered: 2 },
    ]);
    expect((await by('municipality')).map(({ id, share }) => [id, share])).toEqual([
      ['East Twp', 0],
      ['Grid', 1],
    ]);
    expect(
      (await review(fourHouses(), 'iso-ladder', { area: { kind: 'municipality', id: 'east township' } })).total,
    ).toBe(2);
    await expect(review(fourHouses(), 'iso-ladder', { area: { kind: 'agency', id: 'Z' } })).rejects.toThrow(
      'The plan has A and B',
    );
  });

  it('gives each side of a border street to its own box', async () => {
    // Each box has 6 miles of street and 4 of avenue, and half of Third Ave's 2.
    const boxes = await engineOn(gridTown()).ask('coverage.byArea', { goal: 'iso-engine', weigh: 'road-miles' }, 'box');
    expect(boxes.map((one) => one.total)).toEqual([11, 11]);
  });

  it('weighs calls, and spreads a block’s people over its houses, else its roads, else its centre', async () => {
    const calls = [newRow('calls', { ...lonLat(0.5, 1), weight: 9 }), newRow('calls', lonLat(1, 0.2))];
    expect(await review(fourHouses({ calls }), 'iso-engine', { weigh: 'calls' })).toMatchObject({
      total: 10,
      covered: 9,
      p90: 0.5,
    });
    // Two houses, of which one is covered; Birch St from 3.2 to 3.8, within 1.5 miles from 3.5 on; and a field by station 3.
    const population = [
      block(100, [0.3, 0.1, 1.2, 1.2]),
      block(60, [3.2, 0.9, 3.8, 1.1]),
      block(7, [2.1, 1.7, 2.2, 1.8]),
    ];
    const found = await review(fourHouses({ population }), 'iso-engine', { weigh: 'population' });
    expect(found.total).toBe(167);
    expect(Math.abs(found.covered - (50 + 30 + 7))).toBeLessThanOrEqual(2);
  });

  it('measures a loose lane from the road beside it, and calls an island unreached', async () => {
    const roads = [
      road('Main St', [
        [0, 0],
        [1, 0],
      ]),
      road('Loose Ln', [
        [0.2, 0.05],
        [0.4, 0.05],
      ]),
      road('Island Rd', [
        [0, 2],
        [0.5, 2],
      ]),
    ];
    const found = await review(planOf({ roads, stations: [station('1', 0.1, 0)] }), 'iso-engine');
    expect(found).toMatchObject({ basis: 'road-miles', total: 1.7, covered: 1.2, unreached: 0.5, p90: null });
  });

  it('reviews and reports on a plan with no stations', async () => {
    const engine = engineOn(gridTown({ stations: [], units: [], boxes: [] }));
    const { findings, bytes } = await engine.ask('coverage.reportPdf', {
      standards: ['iso-engine', 'nfpa1710-alarm', 'nfpa1720'],
    });
    expect(findings.join(' ')).toContain('No road miles are within 1.5 road miles');
    expect(await pdfText(bytes)).toContain(findings[0]);
  });
});

describe('pockets', () => {
  /** Five miles of road with a station two miles along: it covers from 0.5 to 3.5. */
  const longRoad = (tables) =>
    planOf({
      roads: [
        road(
          'Long Rd',
          [
            [0, 0],
            [5, 0],
          ],
          { left_from: 1, left_to: 501 },
        ),
      ],
      stations: [station('1', 2, 0)],
      ...tables,
    });

  it('lists them largest first, with their uncovered addresses', async () => {
    const engine = engineOn(
      longRoad({ addresses: [0.2, 3, 3.9, 4.5].map((x) => address(x * 100, 'Long Rd', x, 0.01, '')) }),
    );
    const pockets = await engine.ask('coverage.pockets', { goal: 'iso-engine' });
    expect(pockets).toMatchObject([
      { rank: 1, name: 'Long Rd', total: 2, roadMiles: near(1.5) },
      { total: 1, roadMiles: near(0.5) },
    ]);
    expect(pockets[0].bounds[2]).toBeCloseTo(at(5, 0)[0], 3);
    const rows = await engine.ask('coverage.addressesInPocket', { goal: 'iso-engine', weigh: 'road-miles' }, 1);
    expect(rows.map(({ number, value }) => [number, value])).toEqual([
      ['390', 1.9],
      ['450', 2.5],
    ]);
  });

  it('gives house-number ranges when there are no address points', async () => {
    const [row, ...others] = await engineOn(longRoad()).ask('coverage.addressesInPocket', { goal: 'iso-engine' }, 1);
    expect(row.number).toMatch(/^(349|351|353) to 501 odd$/);
    expect(others).toEqual([]);
  });
});

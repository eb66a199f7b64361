import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../../src/analysis/coverage/measure';
import { caveatWords, verdictWords } from '../../../src/analysis/coverage/words';
import { diagnose } from '../../../src/analysis/fixes/diagnosis';
import { aidWords } from '../../../src/analysis/mutual-aid/words';
import { gapText } from '../../../src/analysis/transfers/words';
import { switchingSentence } from '../../../src/analysis/zones/words';
import { drivesTo } from '../../../src/county/miles/drives';
import { networkOf } from '../../../src/county/network';
import { newRow } from '../../../src/plan/schema';
import { randMinutes } from '../../../src/plan/travel/times';
import { engineOn } from '../../support/engine';
import { gridTown, lonLat, station, unit } from '../../support/grid-town';
import { anyTown } from './any-town';
import { address, fourHouses, response, withFigure } from './town';

const verdictOn = (plan, goal, more = {}) => engineOn(plan).ask('coverage.verdict', { goal, period: 'day', ...more });
const oneHouse = (tables) => fourHouses({ addresses: [address(151, 'Birch St', 0.5, 1.01)], ...tables });
const crewed = (...crews) => crews.map((crew_day, i) => station(String(i + 1), 0.1 * i, 1, { crew_day }));

describe('NFPA 1710’s full alarm', () => {
  it.each([false, true])('is not one engine with two firefighters (by the cards: %s)', async (cards) => {
    const tables = { stations: crewed(2), units: [unit('Engine 1')] };
    const asksOne = await verdictOn(
      oneHouse({ ...tables, responses: [response('*', { Engine: 1 })] }),
      'nfpa1710-alarm',
      { cards },
    );
    expect([asksOne.met, caveatWords(asksOne)]).toEqual([
      false,
      'The units asked for can bring at most 2 of the 16 staff.',
    ]);
    const asksThree = await verdictOn(oneHouse(tables), 'nfpa1710-alarm', { cards });
    expect([asksThree.met, caveatWords(asksThree)]).toEqual([
      false,
      'The first alarm is short of 1 engine and 1 truck, even with every available unit.',
    ]);
  });

  it('counts a station’s crew once, and no crew that is not on the alarm or is EMS', async () => {
    const units = ['Engine 1', 'Truck 1', 'Engine 2', 'Boat 3', 'Ambulance 4'].map((name) => unit(name));
    const responses = [response('*', { Engine: 2, Truck: 1, Ambulance: 1 })];
    const met = async (second) =>
      (await verdictOn(oneHouse({ units, responses, stations: crewed(8, second, 20, 20) }), 'nfpa1710-alarm')).met;
    expect([await met(7), await met(8)]).toEqual([false, true]);
  });

  it('takes the plan’s own figure, and a stored plan that has none', async () => {
    const plan = withFigure(oneHouse(), 'nfpa1710-alarm.minutes', 5);
    expect((await verdictOn(plan, 'nfpa1710-alarm')).met).toBe(false);
    expect((await verdictOn(withFigure(plan, 'nfpa1710-alarm.staff', 15), 'nfpa1710-alarm')).met).toBe(true);
  });

  it('tells a lack of units from a lack of staff and from distance', async () => {
    const db = await engineOn(fourHouses()).database();
    const causes = (plan) => diagnose(db, plan, { goal: 'nfpa1710-alarm', period: 'day' }).causes;
    // Birch St has 15 staff in time, and Fifth Ave is 4.75 miles from the truck.
    expect(causes(fourHouses())).toMatchObject({ roster: 0, staff: 1, tooFar: 1 });
    expect(causes(fourHouses({ responses: [response('*', { Truck: 2 })] }))).toMatchObject({ roster: 4, tooFar: 0 });
  });

  it('gives what trying every choice of units gives', async () => {
    const db = await engineOn(gridTown()).database();
    const crews = fc.array(fc.integer({ min: 2, max: 8 }), { minLength: 8, maxLength: 8 });
    const property = fc.property(anyTown, crews, (town, sizes) => {
      const plan = { ...town, stations: town.stations.map((row, i) => ({ ...row, crew_day: sizes[i] })) };
      const { value, places } = judge(db, plan, { goal: 'nfpa1710-alarm', period: 'day' });
      plan.addresses.forEach(({ lon, lat }, i) => {
        const drive = drivesTo(plan, networkOf(plan).attach([lon, lat]));
        const as = (fn) =>
          plan.units
            .filter((one) => one.function.includes(fn))
            .map((one) => ({ ...one, minutes: randMinutes(drive(one.station, fn).miles ?? Infinity) }));
        const [engines, trucks] = [as('Engine'), as('Truck')];
        const times = engines
          .flatMap((a) => engines.flatMap((b) => trucks.map((c) => [a, b, c])))
          .filter((three) => new Set(three.map((one) => (one.crew ? one.station : one.unit))).size === 3)
          .filter(
            (three) => [...new Set(three.map((one) => one.station))].reduce((sum, id) => sum + sizes[id], 0) >= 16,
          )
          .map((three) => Math.max(...three.map((one) => one.minutes)));
        expect(value[places.firstPoint + i]).toBeCloseTo(Math.min(...times), 1);
      });
    });
    fc.assert(property, { seed: 3, numRuns: 20 });
  });
});

describe('a verdict says what it rests on', () => {
  it('an assumed roster, crews, turnout and density', async () => {
    const plan = oneHouse({ units: [], stations: crewed(null, 5) });
    expect(await verdictOn(plan, 'nfpa1710-engine')).toMatchObject({
      met: true,
      restsOn: ['one engine at each station'],
    });
    expect((await verdictOn(plan, 'nfpa1720')).restsOn).toEqual([
      'one engine at each station',
      'a crew of 4 at 1 station',
      'a turnout of 3 minutes at each station',
      '2.5 people at each address',
    ]);
    expect(caveatWords(await verdictOn(fourHouses(), 'nfpa1710-alarm'))).toBe('');
  });

  it('no trucks on the roster, as against no roster', async () => {
    const none = await verdictOn(fourHouses({ units: [unit('Engine 1')] }), 'iso-ladder');
    expect([verdictWords(none), caveatWords(none)]).toEqual([
      'No addresses are within 2.5 road miles of a truck.',
      'No truck is available.',
    ]);
    expect(verdictWords(await verdictOn(fourHouses({ units: [] }), 'iso-ladder'))).toContain('cannot be judged');
  });

  it('no demand', async () => {
    const engine = engineOn(fourHouses({ calls: [newRow('calls', { ...lonLat(0.5, 1), weight: 0 })] }));
    const verdict = await engine.ask('coverage.verdict', { goal: 'nfpa1720', weigh: 'calls' });
    expect([verdict.met, verdictWords(verdict)]).toEqual([null, expect.stringContaining('no past calls to judge')]);
    expect(switchingSentence(await engine.ask('zones.present', 'calls'))).toMatch(/^No past calls lie in any box/);
    expect((await engine.ask('coverage.weakPoints', { weigh: 'calls' })).blank).toBe(
      'There are no past calls here to judge.',
    );
  });

  it('no cover to lose', async () => {
    const watches = [{ function: 'Boat', rule: { miles: 3 } }];
    const gap = await engineOn(fourHouses()).ask('transfers.gap', { watches, busy: ['Engine 1'] });
    expect(gapText(gap.functions[0], gap.basis)).toBe('No addresses have boat cover to lose.');
    expect(gap.warnings).toEqual([expect.stringContaining('Boat')]);
  });

  it('no other agency, or no units, to call on', async () => {
    const plan = fourHouses({ responses: [response('*', { Boat: 1 })] });
    const aid = await engineOn(plan).ask('coverage.mutualAidReview', {});
    expect(aidWords(aid)).toBe('No first alarm here sends any unit, so there is no aid to count.');
    expect(aid.notes).toContain(
      'The first alarm is short of units in 2 boxes, and only those that are sent are counted.',
    );
  });
});

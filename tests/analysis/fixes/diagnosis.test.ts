import { describe, expect, it } from 'vitest';
import { valueWords } from '../../../src/analysis/coverage/words';
import { diagnose } from '../../../src/analysis/fixes/diagnosis';
import { demandIs, moreWords } from '../../../src/county/demand/words';
import { engineOn } from '../../support/engine';
import { planOf, road, station, unit } from '../../support/grid-town';
import { address, FAR_ENGINE_FIRST, fourHouses, withFigure } from '../coverage/town';

const diagnosisOf = async (plan, goal, more = {}) =>
  diagnose(await engineOn(plan).database(), plan, { goal, period: 'day', ...more });

describe('why demand is uncovered', () => {
  it('blames the card where the closest units would do: 4.9 minutes to Birch St, against the card’s 8.3', async () => {
    const found = await diagnosisOf(
      withFigure(fourHouses(FAR_ENGINE_FIRST), 'nfpa1710-alarm.staff', 12),
      'nfpa1710-alarm',
      { cards: true },
    );
    expect(found).toMatchObject({ causes: { cards: 1, hours: 0, noRoute: 0, tooFar: 1 }, box: 'W' });
    expect(found.why).toEqual([
      expect.stringMatching(/^For 1 address, .* the run cards send others/),
      'For 1 address, too few units are stationed close enough.',
    ]);
  });

  it('blames the hours where an engine is unstaffed by night', async () => {
    const units = [unit('Engine 1', { staffed: 'day' }), unit('Engine 2'), unit('Engine 3')];
    const found = await diagnosisOf(fourHouses({ units }), 'iso-engine', { period: 'night' });
    expect(found.causes).toEqual({ cards: 0, hours: 1, noRoute: 0, roster: 0, staff: 0, tooFar: 1 });
    expect(found.why[0]).toContain('meet the standard by day');
  });

  it('says that an island has no route', async () => {
    const street = (name, y) =>
      road(name, [
        [0, y],
        [1, y],
      ]);
    const plan = planOf({
      roads: [street('Main St', 0), street('Island Rd', 2)],
      stations: [station('1', 0.1, 0)],
      addresses: [address(1, 'Island Rd', 0.5, 2.01)],
    });
    expect(await diagnosisOf(plan, 'iso-engine')).toMatchObject({
      why: ['No fire station has a route.'],
      station: null,
    });
  });
});

describe('what would fix it', () => {
  it('offers a truck at a station that has none, and the nearest junction that reaches both eastern houses', async () => {
    const { fixes } = await diagnosisOf(fourHouses(), 'iso-ladder');
    expect(fixes.map(({ words }) => words)).toEqual([
      'A truck at Station 2 would bring 1 more address within 2.5 road miles of a truck.',
      'A new station at Birch St & Fifth Ave would bring 2 more addresses within 2.5 road miles of a truck.',
    ]);
  });

  it('turns 4 minutes into 1.97 miles', async () => {
    // Only Birch St & Fourth Ave is near both houses: 1.96 miles from one, and 1.96 or 1.98 from the other.
    const reached = async (y) => {
      const addresses = [address(1, 'Birch St', 1.04, 1.001), address(2, 'Fifth Ave', 4.001, y)];
      const plan = fourHouses({ addresses, units: [unit('Truck 1')], stations: [station('1', 0, 2)] });
      return (await diagnosisOf(plan, 'nfpa1710-engine')).fixes.at(-1).demand;
    };
    expect([await reached(0.04), await reached(0.02)]).toEqual([2, 1]);
  });

  it('gains, as a what-if, what it promised for the pocket', async () => {
    const [engine, question] = [engineOn(fourHouses()), { goal: 'iso-engine', period: 'day' }];
    const { station, fixes } = await engine.ask('whatIf.pocketDiagnosis', question, 1);
    expect([station, fixes]).toMatchObject(['1', [{ site: { name: 'Ash St & Second Ave' }, demand: 1 }]]);
    await engine.perform('whatIf.tryFix', fixes[0]);
    expect(engine.plan.openProposal).toBe('What if we add a station at Ash St & Second Ave');
    expect(await engine.ask('whatIf.coverageShift', question)).toMatchObject({
      before: { closest: { covered: 3 } },
      after: { closest: { covered: 4 } },
    });
    expect(await engine.ask('whatIf.pocketDiagnosis', question, 1)).toBeNull();
  });
});

it('words amounts that are small, estimated or awaited', () => {
  expect(demandIs(0.3, 'population')).toBe('Under 1 resident is');
  expect(moreWords(1200, 'estimated-addresses')).toBe('up to 1,200 more estimated addresses');
  expect(valueWords(9.26, 'minutes', '7')).toBe('9.3 minutes until Station 7 arrives');
});

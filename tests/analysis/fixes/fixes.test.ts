import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judge } from '../../../src/analysis/coverage/measure';
import { diagnose } from '../../../src/analysis/fixes/diagnosis';
import { whatIfChange } from '../../../src/analysis/what-if/change';
import { fixChange } from '../../../src/analysis/what-if/from-fix';
import { applyEdits } from '../../../src/plan/edits';
import { engineOn } from '../../support/engine';
import { unit } from '../../support/grid-town';
import { anyTown } from '../coverage/any-town';
import { fourHouses, withFigure } from '../coverage/town';

const wordsOf = async (plan, question) =>
  diagnose(await engineOn(plan).database(), plan, question).fixes.map(({ words }) => words);

it('gives a station a second engine, when that is the one that is awaited', async () => {
  // Within 2 miles the two western houses have Engine 1 alone, and the eastern ones Engine 3 and Engine 2.
  const [atStation] = await wordsOf(fourHouses(), { goal: { function: 'Engine', nth: 2, scale: 'miles', limit: 2 } });
  expect(atStation).toBe(
    'Another engine at Station 1 would bring 2 more addresses within 2 road miles of the 2nd engine.',
  );
});

it('finds the one unit that a first alarm lacks', async () => {
  // Eight minutes is 4.32 miles. Only 125 Fifth Ave is farther than that from the truck, and it has two engines.
  const plan = withFigure(fourHouses(), 'nfpa1710-alarm.staff', 12);
  expect(await wordsOf(plan, { goal: 'nfpa1710-alarm', cards: true })).toEqual([
    'A truck at Station 2 would bring 1 more address within 8 minutes of the full first alarm with 12 staff, if the cards send the closest units.',
    expect.stringMatching(/^A new station with a truck and a crew of 4 at .* would bring 1 more address/),
  ]);
});

it('offers the unit that the roster lacks, at the station whose crew makes up the staff', async () => {
  // Stations 1 and 3 have 15 between them, so the second engine must bring another crew. Station 2 is over 4.32 miles
  // from Birch St, and Engine 1 is from Fifth Ave.
  const plan = fourHouses({ units: [unit('Engine 1'), unit('Truck 3')] });
  expect((await wordsOf(plan, { goal: 'nfpa1710-alarm' }))[0]).toBe(
    'An engine at Station 2 would bring 2 more addresses within 8 minutes of the full first alarm with 16 staff.',
  );
});

it('adds the one firefighter that a full alarm lacks', async () => {
  // Birch St has stations 1 and 3 in time, with 15.
  expect((await wordsOf(fourHouses(), { goal: 'nfpa1710-alarm' }))[0]).toMatch(
    /^With 1 more firefighter by day at Station 1, 1 more address would be within 8 minutes/,
  );
});

it('adds firefighters under NFPA 1720, which can be tried', async () => {
  // The houses are rural, and need 6 in 14 minutes. One from each station makes 3, and all get there in time.
  const stations = fourHouses().stations.map((row) => ({ ...row, crew_day: 1, crew_night: 1 }));
  const [engine, question] = [engineOn(fourHouses({ stations })), { goal: 'nfpa1720', period: 'night' }];
  const { fixes } = diagnose(await engine.database(), engine.plan, question);
  expect(fixes[0].words).toBe(
    'With 3 more firefighters by night at Station 1, 4 more addresses would be reached by enough firefighters in time.',
  );
  await engine.perform('whatIf.tryFix', fixes[0]);
  expect(engine.plan.stations[0]).toMatchObject({ crew_day: 1, crew_night: 4 });
  expect(await engine.ask('whatIf.coverageShift', question)).toMatchObject({
    before: { closest: { covered: 0 } },
    after: { closest: { covered: 4 } },
  });
});

it.each([
  ['the full first alarm', { scale: 'minutes', limit: 7, turnout: true }],
  ['the second engine', { function: 'Engine', nth: 2, scale: 'miles', limit: 1.5 }],
  ['NFPA 1710’s full alarm', 'nfpa1710-alarm'],
  ['NFPA 1720', 'nfpa1720'],
])('for %s, gains what it promises when all is worked out again', async (_, goal) => {
  const db = await engineOn(fourHouses()).database();
  const question = { goal, period: 'day' };
  const checked = new Set();
  const check = (town) => {
    const stations = town.stations.map((row, i) => ({
      ...row,
      ...{ turnout_day: row.turnout_day + 3 * Number(goal === 'nfpa1720'), crew_day: 1 + (i % 2) },
    }));
    const alike = stations.map((row) => ({ ...row, turnout_night: row.turnout_day, crew_night: row.crew_day }));
    const plan = withFigure({ ...town, stations: alike }, 'nfpa1710-alarm.staff', 6);
    const coveredIn = (one) => {
      const { covered, places } = judge(db, one, question);
      return covered.reduce((sum, is, place) => sum + is * places.weight[place], 0);
    };
    const [before, { fixes }] = [coveredIn(plan), diagnose(db, plan, question)];
    const gainBy = ({ edits }) => coveredIn(applyEdits(plan, edits)) - before;
    for (const fix of fixes.filter(({ words }) => !words.includes('demand zones'))) {
      expect(gainBy(fixChange(plan, fix))).toBe(fix.demand);
      checked.add(Boolean(fix.site.station));
    }
    if (!goal.nth) return;
    const gains = plan.stations.map(({ station }) =>
      gainBy(whatIfChange(plan, { kind: 'add-unit', unit: '', function: 'Engine', station })),
    );
    expect(fixes.find(({ site }) => site.station)?.demand ?? 0).toBe(Math.max(...gains));
  };
  fc.assert(fc.property(anyTown, check), { seed: 11, numRuns: 15 });
  expect(checked.size).toBe(2);
});

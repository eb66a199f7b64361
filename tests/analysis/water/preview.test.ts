import { expect, test } from 'vitest';
import { waterSentences } from '../../../src/analysis/dispatch/water/words';
import { gridTown, typed, unit } from '../../support/grid-town';
import { ask, sending, units } from '../dispatch/town';
import { FOOT, hydrant } from './town';

// A drive takes 0.65 + 1.7 minutes a mile. The assumed tanker holds 2,000 gallons, and fills and dumps in 2 minutes each.
const water = async (tables, x, y, question = {}) => (await ask(tables, { address: typed(x, y), ...question })).water;

/** From Birch St and Fourth Ave it is 2 miles to stations 2 and 3, and 2 miles to the hydrant. */
const COUNTRY = {
  hydrants: [hydrant('7', 1, 1)],
  units: units('Engine 2', 'Tanker 2', 'Tanker 3', 'Tanker 1'),
  ...sending({ Engine: 1, Tanker: 1 }),
};

test('nothing is said of water when no hydrants are loaded', async () => {
  expect(await water({}, 3, 1)).toBeNull();
});

test('the nearest working hydrants are listed by hose lay', async () => {
  const hydrants = [
    hydrant('far', 1.5 + 1100 * FOOT, 1),
    hydrant('pond', 1.5 - 700 * FOOT, 1, { kind: 'suction' }),
    hydrant('broken', 1.5, 1, { status: 'out-of-service' }),
    hydrant('12', 1.5 + 200 * FOOT, 1, { flow: 1250 }),
  ];
  const found = await water({ hydrants }, 1.5, 1);
  expect(found).toMatchObject({ hydranted: true, hauled: null });
  expect(waterSentences(found)).toEqual([
    'Hydrant 12: 200 ft of hose, 1,250 gpm.',
    'Suction point pond: 700 ft of hose.',
  ]);
});

test('a tanker gives nine tenths of its tank each round, and the next on the card makes up 250 gpm', async () => {
  // 1,800 gallons in 2 + 2 + 4.05 + 4.05 minutes.
  const { hauled, notes } = await water(COUNTRY, 3, 1);
  expect(hauled).toMatchObject({
    fillSite: { hydrant: '7', milesThere: 2, milesBack: 2 },
    tankers: [{ unit: 'Tanker 2', tank: 2000, tankAssumed: true, cycleMinutes: 12.1, flow: 148 }],
    ...{ flow: 148, timedFlow: 148, met: false, moreForFlow: ['Tanker 3'], moreForTimedFlow: ['Tanker 3'] },
  });
  expect(notes.join()).toContain(
    'Assumed, since the roster does not say: a tank of 2,000 gallons for Tanker 2 and Tanker 3',
  );
  expect((await water(COUNTRY, 3, 1, { outOfService: ['Tanker 3'] })).hauled.moreForFlow).toEqual(['Tanker 1']);
  expect((await water(COUNTRY, 3, 1, { busy: ['Tanker 3', 'Tanker 1'] })).hauled.moreForFlow).toBeNull();
  const two = await water({ ...COUNTRY, ...sending({ Engine: 1, Tanker: 2 }) }, 3, 1);
  expect(two.hauled).toMatchObject({ flow: 297, timedFlow: 297, met: true, moreForTimedFlow: [] });
});

test('a unit’s own figures hold, and it fills no faster than the site gives', async () => {
  const own = {
    ...COUNTRY,
    units: units('Engine 2', unit('Tanker 2', { tank: 3000, fill_rate: 1500, dump_rate: 3000 })),
  };
  // 2,700 gallons in 2 + 1 + 8.1 minutes, and then in 6 + 1 + 8.1.
  expect((await water(own, 3, 1)).hauled.tankers).toMatchObject([{ tankAssumed: false, flow: 243 }]);
  expect((await water({ ...own, hydrants: [hydrant('7', 1, 1, { flow: 500 })] }, 3, 1)).hauled.flow).toBe(178);
});

test('a source that gives under 250 gpm is passed over, and caps the flow if it is the only one', async () => {
  const weak = hydrant('weak', 2.5, 1, { flow: 100 });
  expect((await water({ ...COUNTRY, hydrants: [weak, ...COUNTRY.hydrants] }, 3, 1)).hauled.fillSite.hydrant).toBe('7');
  const found = await water({ ...COUNTRY, hydrants: [weak], ...sending({ Engine: 1, Tanker: 3 }) }, 3, 1);
  expect(found.hauled).toMatchObject({ flow: 100, moreForFlow: null });
});

test('tankers keep to one-ways and off roads that are closed to them', async () => {
  const changed = (values) => gridTown().roads.map((one, i) => (i === 5 ? { ...one, ...values } : one));
  // Birch St between Second Ave and Third: the way round is 2 miles longer.
  const [oneWay, closed] = [{ oneway: 'FT' }, { closed_to: ['Tanker'] }].map((values) => ({ roads: changed(values) }));
  expect((await water({ ...COUNTRY, ...oneWay }, 3, 1)).hauled.fillSite).toMatchObject({ milesThere: 4, milesBack: 2 });
  expect((await water({ ...COUNTRY, ...closed }, 3, 1)).hauled.fillSite).toMatchObject({ milesThere: 4, milesBack: 4 });
});

test('a flow that starts too late is not credited', async () => {
  // The engine arrives at 2.35 minutes, so the flow starts at 7.35. Its 450 gallons must last until the tankers come at 10.85.
  const found = await water(
    {
      hydrants: [hydrant('7', 1, 2)],
      units: units(unit('Engine 1', { tank: 500 }), 'Tanker 2-1', 'Tanker 2-2'),
      ...sending({ Engine: 1, Tanker: 2 }),
    },
    0,
    2,
  );
  expect(found.hauled).toMatchObject({
    flow: 413,
    timedFlow: 128,
    met: false,
    moreForFlow: [],
    moreForTimedFlow: null,
  });
  expect(waterSentences(found)[2]).toBe(
    '2 tankers can keep up 413 gpm, but only 128 gpm from 5 minutes after the first arrival, for two hours.',
  );
});

test('with no working source there is no route, and no flow', async () => {
  const found = await water({ ...COUNTRY, hydrants: [hydrant('7', 1, 1, { status: 'retired' })] }, 3, 1);
  expect(found.hauled).toMatchObject({ fillSite: null, flow: 0, met: false });
  expect(waterSentences(found)[1]).toMatch(/^No route/);
});

test('a structure fire with neither hydrant nor tanker is warned of', async () => {
  const { warnings } = await ask({ ...COUNTRY, ...sending({ Engine: 1 }) }, { address: typed(3, 1) });
  expect(warnings).toContain('This structure fire has no hydrant within 1,000 ft, and no tanker is due.');
});

import { describe, expect, it } from 'vitest';
import { addressedTown } from '../../support/addressed-town';
import { engineOn } from '../../support/engine';
import { pdfPages, pdfText } from '../../support/pdf';
import { FIRE, names, response, units } from '../dispatch/town';
import { callsAt, stays, unitsSent } from '../replay/calls';
import { BIRCH_MAINS, WEST_MAINS } from './town';

const ROSTER = units('Engine 1', 'Engine 2', 'Engine 3', 'Tanker 2', 'Tanker 3');
const town = (tables) => engineOn(addressedTown({ units: ROSTER, hydrants: WEST_MAINS, ...tables }));
const preview = (engine, address, more = {}) =>
  engine.ask('dispatch.preview', { address, type: FIRE, minuteOfDay: 720, ...more });
const tankersOf = (dispatch) => names(dispatch).filter((name) => name.startsWith('Tanker'));

describe('the hydrant standard', () => {
  it('counts the addresses within a hose lay', async () => {
    const engine = town({ hydrants: BIRCH_MAINS, responses: [response('*', FIRE, { Engine: 1 })] });
    expect(await engine.ask('water.verdict', {})).toMatchObject({
      total: 24,
      covered: 4,
      hauled: 20,
      short: 20,
      noTanker: 20,
    });
    expect(await engine.ask('water.byArea', {}, 'box')).toMatchObject([
      { id: 'E', covered: 0, hauled: 12 },
      { id: 'W', covered: 4, hauled: 8 },
    ]);
    // The addresses at 2.25 on Birch St are 2,376 ft from the last hydrant.
    await engine.perform('settings.setStandardFigure', 'hydrant.feet', 2400);
    expect(await engine.ask('water.verdict', {})).toMatchObject({
      covered: 5,
      source: expect.stringContaining('changed'),
    });
  });

  it('is not judged with no hydrants loaded', async () => {
    await expect(town({ hydrants: [] }).ask('water.verdict', {})).rejects.toThrow('no hydrants loaded');
  });

  it('finds where the cards fall short, as the preview does at each address', async () => {
    // One tanker gives 250 gpm in a round of 7.2 minutes: within 0.56 miles of a hydrant, which is the 3 addresses at 2.25.
    const engine = town({ responses: [response('*', FIRE, { Engine: 3, Tanker: 1 })] });
    const verdict = await engine.ask('water.verdict', {});
    // The farthest are 1.95 miles from one: 1,800 gallons in 11.93 minutes.
    expect(verdict).toMatchObject({ covered: 12, hauled: 12, short: 9, noTanker: 0, worst: { flow: 150 } });
    const waters = [];
    for (const { number, street } of engine.plan.addresses)
      waters.push((await preview(engine, `${number} ${street}`)).water);
    expect(waters.filter(({ hydranted }) => hydranted)).toHaveLength(12);
    expect(waters.filter(({ hauled }) => hauled && !hauled.met)).toHaveLength(9);
  });

  it('has a page in the report, or is a report by itself', async () => {
    const lead = '12 addresses are on hauled water';
    const alone = await town().ask('coverage.reportPdf', { standards: ['hydrant'] });
    expect(await pdfPages(alone.bytes)).toEqual([expect.stringContaining(lead)]);
    const both = await town().ask('coverage.reportPdf', { standards: ['iso-engine', 'hydrant'] });
    expect((await pdfPages(both.bytes)).filter((page) => page.includes(lead))).toHaveLength(2);
  });
});

describe('the template', () => {
  it('adds tankers to structure fires in a box that lacks hydrants, and says why', async () => {
    const engine = town();
    const [west, east] = [await preview(engine, '125 Birch St'), await preview(engine, '475 Birch St')];
    expect([tankersOf(west), tankersOf(east)]).toEqual([[], ['Tanker 2', 'Tanker 3']]);
    expect(west.notes.join()).not.toContain('hydrant');
    expect(east.notes.join()).toContain('because 100% of it has no hydrant');
    const working = await preview(engine, '475 Birch St', { alarm: 'W' });
    expect(working.shortfalls).toContainEqual(expect.objectContaining({ function: 'Tanker', missing: 2 }));
    expect(tankersOf(await preview(engine, '475 Birch St', { type: 'VEHICLE FIRE' }))).toEqual([]);
  });

  it('goes by the box, on its card and at a hydranted address in it', async () => {
    const engine = town({ hydrants: BIRCH_MAINS });
    const dispatch = await preview(engine, '125 Birch St');
    expect([dispatch.water.hydranted, tankersOf(dispatch)]).toEqual([true, ['Tanker 3', 'Tanker 2']]);
    const why = 'because 67% of it has no hydrant';
    expect(dispatch.notes.join()).toContain(why);
    expect(await pdfText((await engine.ask('cards.pdf', { box: 'W' })).bytes)).toContain(why);
  });

  it('leaves a chief’s own response alone', async () => {
    expect(names(await preview(town({ responses: [response('E', FIRE, { Engine: 1 })] }), '475 Birch St'))).toEqual([
      'Engine 2',
    ]);
  });

  it('is followed by a replay, box by box, and after the hydrants change', async () => {
    const dwelling = { type: FIRE };
    const records = callsAt([
      [3600, [0.5, 1], [stays('Engine 1', 10)]],
      [36_000, [3.5, 1], [stays('Engine 2', 10)]],
    ]);
    const engine = town({ ...records, calls: records.calls.map((call) => ({ ...call, ...dwelling })) });
    const tankers = async () =>
      unitsSent(await engine.ask('replay.summary', { exact: true, byResponses: true })).map(
        (sent) => sent.filter((name) => name.startsWith('Tanker')).length,
      );
    expect(await tankers()).toEqual([0, 2]);
    for (const row of [0, 1, 2]) await engine.perform('tables.editCells', 'hydrants', row, { status: 'retired' });
    expect(await tankers()).toEqual([2, 2]);
  });
});

describe('the check', () => {
  const messages = async (tables) =>
    (await town(tables).ask('checks.findings'))
      .filter(({ code }) => code === 'box-no-water')
      .map(({ message }) => message);

  it('finds a box with neither hydrants nor a tanker', async () => {
    expect(await messages({ responses: [response('*', 'DEFAULT', { Engine: 2 })] })).toEqual([
      'There is no hydrant for 100% of box E, and no tanker is on the first alarm for any structure fire.',
    ]);
    const responses = [
      response('E', FIRE, { Engine: 2, Tanker: 1 }),
      response('E', FIRE, { Tanker: 0 }, { period: 'night' }),
    ];
    expect(await messages({ responses })).toEqual([expect.stringContaining(`for ${FIRE} by night.`)]);
    expect(await messages({ units: units('Engine 1') })).toEqual([expect.stringContaining('the roster has no tanker')]);
  });

  it('is silent where tankers go, and where no hydrants are loaded', async () => {
    expect(await messages({})).toEqual([]);
    expect(await messages({ hydrants: [], responses: [response('*', 'DEFAULT', { Engine: 2 })] })).toEqual([]);
  });
});

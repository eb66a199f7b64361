import { describe, expect, it } from 'vitest';
import { areaHolds } from '../../../src/geo/area';
import { newRow } from '../../../src/plan/schema';
import { remove, update } from '../../support/addressed-town';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, lonLat, rectangle } from '../../support/grid-town';

async function propose(plan, name, steps) {
  const engine = engineOn(plan);
  engine.apply({ label: 'start', edits: [], manage: { kind: 'start-proposal', name } });
  for (const step of steps) {
    if (step.tool) await engine.perform('redraw.draw', step);
    else if (step.role) engine.apply({ label: 'edit', edits: [step] });
    else await engine.perform('whatIf.make', step);
  }
  return engine;
}

/** A chief and the county work on one plan with the real tools. The county adopts its own, then opens the chief's. */
async function crossed(plan, chiefs, countys) {
  const file = await (await propose(plan, 'Chief', chiefs)).ask('proposals.file', 'Chief');
  const county = await propose(plan, 'County', countys);
  const manage = { kind: 'adopt-proposal', name: 'County', effective: '2027-01-01' };
  county.apply({ label: 'adopt', edits: [], manage });
  await county.perform('proposals.openFile', file);
  const review = () => county.ask('proposals.review');
  const settle = async (prefer) => {
    await county.perform('proposals.settle', (await review()).conflicts[0].id, prefer);
    expect((await review()).conflicts).toEqual([]);
  };
  return { county, review, settle, ...(await review()) };
}

const response = (boxes, engines) =>
  newRow('responses', { box: boxes, incident_type: 'DEFAULT', counts: { Engine: engines } });
const setups = (plan) => plan.responses.map((row) => `${row.box.join('+')} ${row.counts.Engine}`);

/** Three strips: W to 1 mile east, M to 3, and E beyond. */
const strips = (tables = {}) =>
  gridTown({
    boxes: [box('W', [-0.5, -0.5, 1, 2.5]), box('M', [1, -0.5, 3, 2.5]), box('E', [3, -0.5, 4.5, 2.5])],
    ...tables,
  });
const boxesAt = (plan, x, y = 1) =>
  plan.boxes.flatMap((row) => (areaHolds(row.area, at(x, y)) ? row.box : [])).join('+');
const across = (plan) => [0, 0.75, 1.25, 2.75, 3.25, 4].map((x) => boxesAt(plan, x)).join(' ');

const ring = (...corners) => rectangle(...corners)[0][0];
const lasso = (id, ...corners) => ({ tool: 'lasso', ring: ring(...corners), box: id, takes: 'outline' });
const take = (id, west, east) => lasso(id, west, -1, east, 3);
const split = (id, x, number) => ({ tool: 'split', line: [at(x, -1), at(x, 3)], box: id, number });
const merge = (id, into) => ({ tool: 'merge', boxes: [id], into });
const renumber = (id, number) => ({ tool: 'renumber', box: id, number });

describe('boxes', () => {
  it('one that both merged away, each into another neighbour, is never in two', async () => {
    const { county, conflicts, settle } = await crossed(strips(), [merge('M', 'W')], [merge('M', 'E')]);
    expect([conflicts.length, across(county.plan)]).toEqual([1, 'W W E E E E']);
    await settle('proposal');
    expect(across(county.plan)).toBe('W W W W E E');
  });

  it('nor is the same land, when each gave it to another box', async () => {
    const give = (id) => [lasso(id, 1.5, 0.5, 2.5, 1.5)];
    const { county, conflicts, settle } = await crossed(strips(), give('W'), give('E'));
    expect([conflicts.length, boxesAt(county.plan, 2)]).toEqual([1, 'E']);
    await settle('proposal');
    expect(boxesAt(county.plan, 2)).toBe('W');
  });

  it('one that both renumbered does not become two', async () => {
    const { county, conflicts } = await crossed(strips(), [renumber('M', 'X')], [renumber('M', 'Y')]);
    expect([conflicts.length, across(county.plan)]).toEqual([1, 'W W Y Y E E']);
  });

  it("a renumbered one keeps the county's new borders", async () => {
    const { county } = await crossed(strips(), [renumber('M', 'X')], [take('M', 0.5, 1), take('E', 2.5, 3)]);
    expect(across(county.plan)).toBe('W X X E E E');
  });

  it('a merged one leaves nothing behind of the land that the county gave it', async () => {
    const { county, settle } = await crossed(strips(), [merge('M', 'E')], [take('M', 0.5, 1)]);
    await settle('proposal');
    expect(across(county.plan)).toBe('W E E E E E');
  });

  it('a change of agency does not bring back one that the county merged away', async () => {
    const agency = { tool: 'agency', box: 'M', agency: 'B' };
    const { conflicts, settle } = await crossed(strips(), [agency], [merge('M', 'E')]);
    await expect(settle('proposal')).rejects.toThrow('Box M is no longer in the plan');
    expect(conflicts[0].canUseProposal).toBe(false);
  });

  it('nor the old outline of one that had a row for each part', async () => {
    const [west, middle, east] = strips().boxes;
    const plan = strips({ boxes: [west, middle, { ...east, box: 'W' }] });
    const agency = { tool: 'agency', box: 'W', agency: 'B' };
    const { county, settle } = await crossed(plan, [agency], [take('M', 0.5, 1)]);
    await settle('proposal');
    expect([across(county.plan), county.plan.boxes[0].agency]).toEqual(['W M M M W W', 'B']);
  });

  it('two new ones that took the same number are not made one', async () => {
    const { settle } = await crossed(strips(), [split('W', 0.5, 'N')], [split('E', 3.5, 'N')]);
    await expect(settle('proposal')).rejects.toThrow('another box N');
  });

  it('a new one on land that the county has since put in a box gets a warning', async () => {
    const draw = (number) => [{ tool: 'new-box', ring: ring(5, 0, 6, 1), number }];
    expect((await crossed(strips(), draw('N'), draw('P'))).warnings).toEqual([
      expect.stringContaining('box N overlaps box P'),
    ]);
    expect((await crossed(strips(), draw('N'), [take('M', 0.5, 1)])).warnings).toEqual([]);
  });
});

describe('the setup of a box that is split', () => {
  const plan = strips({ responses: [response(['W', 'E'], 2)] });

  it("stays when the plan's border is kept", async () => {
    const { county, settle } = await crossed(plan, [split('W', 0.5, 'N')], [take('M', 0.9, 1)]);
    await settle('plan');
    expect(setups(county.plan)).toEqual(['W+E 2']);
  });

  it.each([
    ['splits another', [split('W', 0.5, 'N')], [split('E', 3.5, 'P')], 'W+E+P+N 2'],
    ['changes the count', [split('W', 0.5, 'N')], [update('responses', 0, { counts: { Engine: 3 } })], 'W+E+N 3'],
    ['made the split', [update('responses', 0, { counts: { Engine: 3 } })], [split('W', 0.5, 'N')], 'W+E+N 3'],
    ['merges another away', [split('W', 0.5, 'N')], [merge('E', 'M')], 'W+N 2'],
  ])('is still one row when the county %s', async (_, chiefs, countys, expected) => {
    const { county, conflicts } = await crossed(plan, chiefs, countys);
    expect([conflicts, setups(county.plan)]).toEqual([[], [expected]]);
  });
});

describe('a road that is closed at a spot', () => {
  const closure = (x) => ({ kind: 'close-road', position: at(x, 0), extent: 'spot', to: ['*'] });

  it.each([
    ['closed it elsewhere', closure(0.8)],
    ['drawn it anew', update('roads', 0, { line: [at(1, 0), at(0, 0)] })],
  ])('is not laid beside itself when the county has %s', async (_, countys) => {
    const { county, conflicts } = await crossed(gridTown(), [closure(0.3)], [countys]);
    expect(county.plan.roads).toBe(county.stored.roads);
    expect(conflicts).toMatchObject([{ canUseProposal: false }]);
  });

  it("leaves no parts behind when the plan's is kept", async () => {
    const { county, settle } = await crossed(gridTown(), [closure(0.3)], [update('roads', 0, { name: 'Elm St' })]);
    await settle('plan');
    expect(county.plan.roads).toBe(county.stored.roads);
  });

  it('is no conflict when the county closed it at the same spot', async () => {
    expect(await crossed(gridTown(), [closure(0.3)], [closure(0.3)])).toMatchObject({
      changesNothing: true,
      conflicts: [],
    });
  });
});

describe('a renamed unit', () => {
  const renamed = [update('units', 0, { unit: 'Engine 11' })];
  const engines = (plan) => plan.units.flatMap((row) => (/^Engine 1/.test(row.unit) ? row.unit + row.station : []));

  it('is where the county moved it, and only there', async () => {
    const { county } = await crossed(gridTown(), renamed, [update('units', 0, { station: '3' })]);
    expect(engines(county.plan)).toEqual(['Engine 113']);
  });

  it('does not come back unasked once the county has retired it', async () => {
    const { county, conflicts } = await crossed(gridTown(), renamed, [remove('units', 0)]);
    expect([conflicts.length, engines(county.plan)]).toEqual([1, []]);
  });
});

it('a moved station does not keep a driveway that the county gave its old site', async () => {
  const { lon, lat } = lonLat(0, 0.9);
  const move = { kind: 'move-station', station: '1', position: at(3, 1) };
  const { county, settle } = await crossed(
    gridTown(),
    [move],
    [update('stations', 0, { access_lon: lon, access_lat: lat })],
  );
  await settle('proposal');
  expect(county.plan.stations[0]).toMatchObject({ ...lonLat(3, 1), access_lon: null, access_lat: null });
});

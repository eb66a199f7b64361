import { describe, expect, it } from 'vitest';
import { areaHolds } from '../../../src/geo/area';
import { applyEdits } from '../../../src/plan/edits';
import { newRow } from '../../../src/plan/schema';
import { add, borderAt, remove, strip, update } from '../../support/addressed-town';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, lonLat, road, unit } from '../../support/grid-town';

/** A chief makes a proposal on one plan, and the county opens its file after changes of its own. */
async function sent(chiefs, countys, plan = gridTown()) {
  const chief = engineOn(plan);
  chief.apply({ label: 'edit', proposal: 'From the chief', edits: chiefs });
  const file = await chief.ask('proposals.file', 'From the chief');
  const county = engineOn(structuredClone(applyEdits(plan, countys)));
  await county.perform('proposals.openFile', file);
  const review = () => county.ask('proposals.review');
  const settle = async (prefer) => await county.perform('proposals.settle', (await review()).conflicts[0].id, prefer);
  return { county, file, review, settle, conflicts: (await review()).conflicts };
}

const adopt = {
  label: 'adopt',
  edits: [],
  manage: { kind: 'adopt-proposal', name: 'From the chief', effective: '2027-01-01' },
};
const boxesAt = (plan, x) => plan.boxes.filter(({ area }) => areaHolds(area, at(x, 1))).map((row) => row.box);
const guideRow = (low, high, parity, box) => newRow('guide', { street: 'Ash St', low, high, parity, box });
const ranges = (plan) => plan.guide.map((row) => `${row.low}-${row.high} ${row.parity} ${row.box}`).sort();

describe('on a newer plan', () => {
  it('finds its rows wherever they have moved to', async () => {
    const { county, conflicts } = await sent([update('units', 3, { station: '1' })], [remove('units', 0, 1)]);
    expect(conflicts).toEqual([]);
    expect(county.plan.units.map((row) => `${row.unit} at ${row.station}`)).toContain('Tanker 2 at 1');
    expect(county.plan.units).toHaveLength(4);
  });

  it('merges changes to different columns, and to different numbers of a street', async () => {
    const plan = gridTown({ guide: [guideRow(100, 199, 'B', 'W'), guideRow(200, 299, 'B', 'W')] });
    const { county, conflicts } = await sent(
      [...borderAt(3), update('guide', 0, { box: 'E' })],
      [update('boxes', 0, { name: 'West End' }), update('guide', 1, { high: 399 })],
      plan,
    );
    expect(conflicts).toEqual([]);
    expect(boxesAt(county.plan, 2.5)).toEqual(['W']);
    expect(county.plan.boxes[0].name).toBe('West End');
    expect(ranges(county.plan)).toEqual(['100-199 B E', '200-399 B W']);
  });

  it('changes nothing once it has been adopted, and is not added twice', async () => {
    const { county, file, review } = await sent([...borderAt(3), add('boxes', box('N', [5, 0, 6, 1]))], []);
    await county.perform('proposals.openFile', file);
    expect(county.stored.proposals).toHaveLength(1);
    county.apply(adopt);
    await county.perform('proposals.openFile', file);
    expect(await review()).toMatchObject({ conflicts: [], changesNothing: true });
  });

  it('warns of a unit for a station that has since closed', async () => {
    const { review } = await sent([add('units', unit('Boat 3'))], [remove('stations', 2), remove('units', 4, 5)]);
    expect((await review()).warnings).toEqual([
      'With this proposal there is no station 3, but it is still named in Units.',
    ]);
  });
});

describe('a conflict', () => {
  const moved = () =>
    sent(
      [update('stations', 0, lonLat(1, 1)), add('units', unit('Boat 2'))],
      [update('stations', 0, { ...lonLat(0.5, 2), name: 'Main' })],
    );

  it('leaves the plan standing there, and stops edits and adoption', async () => {
    const { county, conflicts } = await moved();
    expect(conflicts).toMatchObject([{ clashes: [{ title: 'Station 1', inProposal: 'moved 1.00 miles' }], tied: [] }]);
    expect(county.plan.stations).toBe(county.stored.stations);
    expect(county.plan.units).toHaveLength(7);
    expect(() => county.apply(adopt)).toThrow('has 1 conflict');
    expect(() => county.apply({ label: 'edit', edits: borderAt(1) })).toThrow('Settle it');
  });

  it('is settled either way, and that can be undone', async () => {
    const { county, settle } = await moved();
    await settle('plan');
    expect(Object.keys(county.stored.proposals[0].tables)).toEqual(['units']);
    county.undo();
    await settle('proposal');
    county.apply(adopt);
    expect(county.stored.stations[0]).toMatchObject({ ...lonLat(1, 1), name: 'Main' });
  });

  it("keeps the numbers that the county added to a street, when the proposal's is used", async () => {
    const plan = gridTown({ guide: [guideRow(100, 199, 'B', 'W')] });
    const split = [update('guide', 0, { low: 101, parity: 'O' }), add('guide', guideRow(100, 198, 'E', 'E'))];
    const { county, settle } = await sent(split, [update('guide', 0, { high: 299 })], plan);
    await settle('proposal');
    expect(ranges(county.plan)).toEqual(['100-198 E E', '101-199 O W', '200-299 B W']);
  });

  it("takes a chief's list as a whole", async () => {
    const rows = ['Engine 1', 'Engine 2'].map((name, i) =>
      newRow('run-cards', { run_card: 'W', function: 'Engine', rank: i + 1, unit: name }),
    );
    const change = (index) => [update('run-cards', index, { unit: 'Engine 3' })];
    const { conflicts } = await sent(change(0), change(1), gridTown({ 'run-cards': rows }));
    expect(conflicts[0].clashes).toEqual([
      { title: 'Run card W, Engine', inPlan: 'lists Engine 1 and Engine 3', inProposal: 'lists Engine 3 and Engine 2' },
    ]);
  });

  it('will not close a road that has been drawn anew', async () => {
    const redrawn = [
      remove('roads', 0),
      add(
        'roads',
        road('Ash St', [
          [0, 0],
          [0.5, 0],
        ]),
      ),
    ];
    const { conflicts, settle } = await sent([update('roads', 0, { closed_to: ['*'] })], redrawn);
    expect(conflicts[0].canUseProposal).toBe(false);
    await expect(settle('proposal')).rejects.toThrow('make the change again');
  });

  it('is found in settings too', async () => {
    const preset = (name) => [{ kind: 'settings', values: { preset: name } }];
    const { county, settle } = await sent(preset('Cumberland'), preset('Lycoming'));
    expect(county.plan.settings.preset).toBe('Lycoming');
    await settle('proposal');
    expect(county.plan.settings.preset).toBe('Cumberland');
  });
});

describe('a conflict over borders', () => {
  // The chief moves W|M from 1 to 2. The county has moved M|E from 3 to 1.5, or to 3.5.
  const three = gridTown({
    boxes: [box('W', [-0.5, -0.5, 1, 2.5]), box('M', [1, -0.5, 3, 2.5]), box('E', [3, -0.5, 4.5, 2.5])],
    guide: [guideRow(200, 299, 'B', 'M')],
  });
  const chiefs = [strip(0, -0.5, 2), strip(1, 2, 3), update('guide', 0, { box: 'W' })];
  const countys = (x) => [strip(1, 1, x), strip(2, x, 4.5)];
  const across = (plan) => [0.5, 1.25, 1.75, 2.5, 3.25, 4].map((x) => boxesAt(plan, x).join('+')).join(' ');

  it('holds back the neighbour and the guide with it, so that no overlap opens', async () => {
    const { county, conflicts } = await sent(chiefs, countys(3.5), three);
    expect(conflicts).toMatchObject([
      { clashes: [{ title: 'Box M' }], tied: expect.arrayContaining(['Box W', 'Guide: Ash St']) },
    ]);
    expect(across(county.plan)).toBe('W M M M M E');
    expect(county.plan.guide).toBe(county.stored.guide);
  });

  it.each([
    [3.5, 'W W W M M E', ['W', 'M', 'E']],
    [1.5, 'W W W E E E', ['W', 'E']],
  ])("moves only the proposal's land, when the county's border is at %s", async (x, owners, boxes) => {
    const { county, settle, review } = await sent(chiefs, countys(x), three);
    await settle('proposal');
    expect((await review()).conflicts).toEqual([]);
    expect(across(county.plan)).toBe(owners);
    expect(county.plan.boxes.map((row) => row.box)).toEqual(boxes);
    expect(county.plan.guide[0].box).toBe('W');
  });

  it('takes from a box the land that the proposal gave to no other', async () => {
    const { county, settle } = await sent([strip(1, 1.5, 3)], countys(3.5), three);
    await settle('proposal');
    expect([0.5, 1.25, 1.75, 3.25, 4].map((x) => boxesAt(county.plan, x))).toEqual([['W'], [], ['M'], ['M'], ['E']]);
  });

  it("holds back a renumbered box's responses with it", async () => {
    const plan = gridTown({ responses: [newRow('responses', { box: ['W'], incident_type: 'DEFAULT' })] });
    const renumber = [update('boxes', 0, { box: 'X' }), update('responses', 0, { box: ['X'] })];
    const { county, settle, review } = await sent(renumber, [strip(1, -0.5, 4.5), remove('boxes', 0)], plan);
    await settle('plan');
    expect((await review()).changesNothing).toBe(true);
    expect(county.plan.responses[0].box).toEqual(['W']);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planFromFiles, planToFiles } from '../../../src/formats/plan-file';
import { applyEdits } from '../../../src/plan/edits';
import { ROLES } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { gridTown, rectangle, station, unit } from '../../support/grid-town';

const border = (x) => ({
  label: `move the border to ${x}`,
  proposal: 'New border',
  edits: [
    { kind: 'update-row', role: 'boxes', index: 0, values: { area: rectangle(-0.5, -0.5, x, 2.5) } },
    { kind: 'update-row', role: 'boxes', index: 1, values: { area: rectangle(x, -0.5, 4.5, 2.5) } },
  ],
});
const addUnit = (name) => ({ label: `add ${name}`, edits: [{ kind: 'add-rows', role: 'units', rows: [unit(name)] }] });
const manage = (edit) => ({ label: edit.kind, edits: [], manage: edit });
const tablesOf = (plan) => ROLES.map((role) => plan[role]);

describe('where an edit goes', () => {
  it('starts a proposal for a border edit, and leaves the adopted tables alone', () => {
    const town = gridTown();
    const engine = engineOn(town);
    engine.apply(border(3));
    expect(engine.stored.boxes).toBe(town.boxes);
    expect(engine.plan.boxes[0].area).toEqual(rectangle(-0.5, -0.5, 3, 2.5));
    expect(engine.plan.openProposal).toBe('New border');
    expect(engine.plan.roads).toBe(town.roads);
  });

  it('sends other edits to the open proposal, and else to the adopted plan', () => {
    const engine = engineOn(gridTown());
    engine.apply(addUnit('Boat 1'));
    engine.apply(border(3));
    engine.apply(addUnit('Boat 2'));
    engine.apply({ label: 'rename', edits: [{ kind: 'rename-plan', name: 'Gridville' }] });
    expect([engine.stored.units.length, engine.plan.units.length]).toEqual([7, 8]);
    expect(engine.stored.name).toBe('Gridville');
    expect(engine.stored.proposals[0].steps).toEqual(['move the border to 3', 'add Boat 2']);
  });

  it('numbers a second proposal of one name, and refuses a rename to a taken one', () => {
    const engine = engineOn(gridTown());
    engine.apply(border(3));
    engine.apply(manage({ kind: 'open-proposal', name: '' }));
    engine.apply(border(1));
    expect(engine.stored.proposals.map(({ name }) => name)).toEqual(['New border', 'New border (2)']);
    const rename = manage({ kind: 'update-proposal', name: 'New border (2)', values: { name: 'new  BORDER' } });
    expect(() => engine.apply(rename)).toThrow('already a proposal');
  });
});

describe('what stays identical', () => {
  it('keeps rows and tables that an edit did not change, even when they come back as copies', () => {
    const town = gridTown();
    const engine = engineOn(town);
    engine.apply(border(3));
    engine.apply(addUnit('Boat 1'));
    const { boxes, units } = engine.plan;
    const rows = [...structuredClone(units), unit('Boat 2')];
    engine.apply({ label: 'load', edits: [{ kind: 'replace-table', role: 'units', rows }] });
    expect(engine.plan.boxes).toBe(boxes);
    units.forEach((row, i) => expect(engine.plan.units[i]).toBe(row));
    expect(engine.stored.proposals[0].tables.units.added).toHaveLength(2);
  });

  it("is the adopted plan's own table again once a change is taken back", () => {
    const town = gridTown();
    const engine = engineOn(town);
    engine.apply(border(3));
    engine.apply(border(2));
    expect(engine.plan.boxes).toBe(town.boxes);
    expect(engine.stored.proposals[0].tables).toEqual({});
  });
});

describe('adopting', () => {
  it('dates the changed boxes, leaves a record, and can be undone', () => {
    const engine = engineOn(gridTown());
    engine.apply({ ...border(3), edits: border(3).edits.slice(0, 1) });
    const proposed = engine.stored;
    const adopt = (effective) => engine.apply(manage({ kind: 'adopt-proposal', name: 'New border', effective }));
    expect(() => adopt('2027-02-30')).toThrow('not a date');
    adopt('2027-03-01');
    expect(engine.stored.boxes.map((box) => box.effective || '')).toEqual(['2027-03-01', '']);
    expect(engine.stored).toMatchObject({
      proposals: [],
      openProposal: '',
      adoptions: [{ name: 'New border', effective: '2027-03-01', steps: ['move the border to 3'] }],
    });
    engine.undo();
    expect(engine.stored).toBe(proposed);
  });
});

it('gives what the same edits give directly, also after saving, and undoes them all', () => {
  const pick = fc.nat(50);
  const editOf = (plan, [kind, n, m]) => {
    const role = ['units', 'stations', 'roads', 'talkgroups'][m % 4];
    const index = n % plan[role].length;
    const column = { units: 'crew', stations: 'station', roads: 'name', talkgroups: 'talkgroup' }[role];
    if (kind === 0 || plan[role].length < 2)
      return { kind: 'add-rows', role: 'stations', rows: [station(`${n}`, m, 1)] };
    if (kind === 1) return { kind: 'remove-rows', role, indexes: [index] };
    if (kind === 2) return { kind: 'update-row', role, index, values: { [column]: `${m % 5}` } };
    if (kind === 3) return { kind: 'replace-table', role: 'talkgroups', rows: plan.talkgroups.toReversed() };
    return { kind: 'settings', values: { ignoreOneWays: n % 2 === 0 } };
  };
  const sorted = (plan) => tablesOf(plan).map((rows) => rows.map((row) => JSON.stringify(row)).sort());
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(4), pick, pick), { minLength: 1, maxLength: 15 }), (steps) => {
      const town = gridTown();
      const engine = engineOn(town);
      for (const step of steps) {
        const edits = [editOf(engine.plan, step)];
        const direct = applyEdits(engine.plan, edits);
        engine.apply({ label: 'step', proposal: 'Trial', edits });
        expect(sorted(engine.plan)).toEqual(sorted(direct));
        const { roads, talkgroups, settings } = direct;
        expect(engine.plan).toMatchObject({ roads, talkgroups, settings });
      }
      const { plan, stored } = engine;
      steps.forEach(() => engine.undo());
      expect(engine.stored).toBe(town);
      const reopened = engineOn(planFromFiles(planToFiles(stored)));
      expect(reopened.stored).toEqual(stored);
      expect(tablesOf(reopened.plan)).toEqual(tablesOf(plan));
    }),
    { seed: 6, numRuns: 30 },
  );
});

import { expect, test } from 'vitest';
import { engineOn } from '../support/engine';
import { at, gridTown } from '../support/grid-town';

const names = (engine) => engine.plan.units.map(({ unit }) => unit);

test('each action is worked out against the plan that the one before it left, though nobody waited', async () => {
  const engine = engineOn(gridTown());
  const slow = engine.perform('redraw.draw', { tool: 'paint', stroke: [at(2.5, 0.5)], box: 'W' });
  const added = ['Engine 9', 'Engine 9'].map((unit) =>
    engine.perform('tables.add', 'units', { unit, station: '1', function: 'Engine' }),
  );
  const undone = engine.inTurn(() => engine.undo());
  const outcomes = await Promise.allSettled([slow, ...added, undone]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected', 'fulfilled']);
  expect(outcomes[2].reason.message).toContain('already exists');
  expect([names(engine), engine.state.undo]).toEqual([names({ plan: gridTown() }), (await slow).label]);
});

test('no edit leaves the engine, and a fix that is out of date is refused', async () => {
  const [first, ...others] = gridTown().units;
  const engine = engineOn(gridTown({ units: [{ ...first, function: ['Engnie'] }, ...others] }));
  const finding = (await engine.ask('checks.findings')).find(({ code }) => code === 'unknown-function');
  expect(finding.fix).toBe('read "Engnie" as Engine');
  expect(await engine.perform('checks.fix', finding)).toEqual({ label: finding.fix, revision: engine.state.revision });
  await expect(engine.perform('checks.fix', finding)).rejects.toThrow('no longer applies');
});

test('a second click on Remove does not take the next row, and a late edit does not land on it', async () => {
  const engine = engineOn(gridTown());
  const before = names(engine);
  const outcomes = await Promise.allSettled([
    engine.perform('tables.remove', 'units', 0, before.length),
    engine.perform('tables.remove', 'units', 0, before.length),
    engine.perform('tables.editCells', 'units', 0, { unit: 'Engine 99' }, before.length),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected']);
  expect(names(engine)).toEqual(before.slice(1));
});

test('quick edits of a transfer list each act on the list as it then stands', async () => {
  const engine = engineOn(gridTown());
  const post = { agency: '', box: [], alarm: '', station: '1', function: 'Engine' };
  const edits = ['add A', 'add B', 'add C', 'add D', 'add B', 'remove A', 'remove B', 'raise D', 'raise A'];
  await Promise.all(edits.map((edit) => engine.perform('transfers.editList', post, ...edit.split(' '))));
  expect(engine.plan.transfers.map(({ rank, unit }) => `${rank} ${unit}`)).toEqual(['1 D', '2 C']);
});

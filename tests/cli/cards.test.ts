import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { buildProgram } from '../../src/cli/program';
import { packPlan, unpackPlan } from '../../src/formats/plan-file/pack';
import { farCentre } from '../analysis/cards/far-centre';
import { HOUSE, list, response } from '../analysis/cards/town';
import { gridTown } from '../support/grid-town';

const folder = mkdtempSync(join(tmpdir(), 'boxcard-cards-'));
const inFolder = (name) => join(folder, name);
const tables = {
  responses: [response('W', HOUSE, { Engine: 1 }, { run_card: 'Fire' })],
  'run-cards': list('Fire', 'Engine', ['Engine 2']),
};
writeFileSync(inFolder('full.boxcard'), packPlan(gridTown(tables)));
writeFileSync(inFolder('bare.boxcard'), packPlan(gridTown()));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(...args) {
  const [out, errors] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    await buildProgram().parseAsync([...args, '--json'], { from: 'user' });
    return JSON.parse(out.mock.calls.join(''));
  } finally {
    for (const spy of [out, errors]) spy.mockRestore();
  }
}

it('writes forms that import --forms merges into another plan', async () => {
  await run('cards', inFolder('full.boxcard'), '--agency', 'A', '--forms', inFolder('a.xlsx'));
  await run('import', inFolder('bare.boxcard'), '--forms', inFolder('a.xlsx'), '-o', inFolder('new.boxcard'));
  expect(unpackPlan(readFileSync(inFolder('new.boxcard')), 'new.boxcard')).toMatchObject(tables);
});

it('writes a page for each box', { timeout: 120_000 }, async () => {
  expect(await run('cards', inFolder('full.boxcard'), '--pdf', inFolder('a.pdf'))).toMatchObject({ boxes: 2 });
  expect(readFileSync(inFolder('a.pdf'), 'latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
});

it.each([
  [['--by', 'station'], /--by goes with --cad/],
  [['--forms', 'plan.boxcard'], /in \.xlsx/],
  [['--audit', '--cad', 'long'], /cannot be used with/],
])('refuses %j as wrong usage', async (flags, message) => {
  await expect(run('cards', inFolder('full.boxcard'), ...flags)).rejects.toThrow(message);
});

it('orders by mean miles for one run or in the plan, and gives shares when boxes are named or they are asked for', async () => {
  const [far, means] = [inFolder('far.boxcard'), inFolder('means.boxcard')];
  writeFileSync(far, packPlan(farCentre()));
  const first = async (...args) => (await run('cards', ...args, '--function', 'Engine'))[0];
  expect(await first(far)).not.toHaveProperty('nearest');
  expect(await first(far, '--box', 'B')).toMatchObject({ unit: 'Engine 2', nearest: { share: 0.25 } });
  expect(await first(far, '--measure-to', 'demand', '--shares')).toMatchObject({
    unit: 'Engine 1',
    miles: 3.5,
    nearest: { share: 0.75 },
  });
  await run('import', far, '--measure-to', 'demand', '-o', means);
  expect([(await first(means)).unit, (await first(far)).unit]).toEqual(['Engine 1', 'Engine 2']);
});

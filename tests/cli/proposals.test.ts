import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { buildProgram } from '../../src/cli/program';
import { packPlan, unpackPlan } from '../../src/engine/files';
import { applyEdits } from '../../src/plan/edits';
import { storeChange } from '../../src/plan/proposals/store-change';
import { addressedTown, borderAt, update } from '../support/addressed-town';
import { lonLat } from '../support/grid-town';

const folder = mkdtempSync(join(tmpdir(), 'boxcard-'));
const town = addressedTown();
const edits = [...borderAt(3), update('stations', 2, lonLat(3, 2))];
const east = storeChange(town, { label: 'move the border', proposal: 'East', edits });
const both = storeChange({ ...east, openProposal: '' }, { label: 'move it', proposal: 'West', edits: borderAt(1) });
const plans = {
  chief: both,
  redrawn: applyEdits(town, edits),
  county: applyEdits(town, [update('stations', 2, lonLat(1, 2))]),
};
for (const [name, plan] of Object.entries(plans)) writeFileSync(join(folder, `${name}.boxcard`), packPlan(plan));

afterAll(() => rmSync(folder, { recursive: true }));

/** A word that starts with @ is a path in the scratch folder. */
async function run(line) {
  const [out, notes] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    const words = line.split(' ').map((word) => (word.startsWith('@') ? join(folder, word.slice(1)) : word));
    await buildProgram().parseAsync(words, { from: 'user' });
    const [text, said] = [out, notes].map((spy) => spy.mock.calls.map(([part]) => part).join(''));
    return { text, said, json: line.includes('--json') ? JSON.parse(text) : null };
  } finally {
    vi.restoreAllMocks();
  }
}

it('answers from the adopted plan, though the file was saved with a proposal open, unless told otherwise', async () => {
  expect((await run('locate @chief.boxcard 0.0147,10.0325 --json')).json.box).toBe('E');
  const proposed = await run('locate @chief.boxcard 0.0147,10.0325 --proposal east --json');
  expect(proposed.json.box).toBe('W');
  expect(proposed.said).toContain('“East” is applied');
  await expect(run('locate @chief.boxcard 0,10 --proposal North')).rejects.toThrow('The plan has “East” and “West”');
});

it('reports the same differences for another plan, a named proposal and a proposal file', async () => {
  await run('proposal export @chief.boxcard East -o @east.boxcard-proposal');
  const { json } = await run('diff @chief.boxcard @redrawn.boxcard --json');
  expect(json).toMatchObject({ addressesMoved: 6, boxesChanged: ['E', 'W'] });
  for (const other of ['East', '@east.boxcard-proposal', '--proposal East']) {
    expect((await run(`diff @chief.boxcard ${other} --json`)).json).toEqual(json);
  }
  expect((await run('diff @chief.boxcard East --proposal West --json')).json.addressesMoved).toBe(12);
  expect((await run('diff @chief.boxcard East --list addresses --csv')).text).toMatch(
    /325 Ash St,Grid,1,.*,E,W,B,A,Bravo,Alpha/,
  );
});

it('adopts only when the conflicts are settled', async () => {
  await run('proposal export @chief.boxcard East -o @sent.boxcard-proposal');
  await run('proposal apply @county.boxcard @sent.boxcard-proposal -o @held.boxcard');
  expect((await run('proposal list @held.boxcard --json')).json).toMatchObject([{ name: 'East', conflicts: 1 }]);
  expect((await run('proposal show @held.boxcard East')).text).toMatch(/Station 3 +moved 1.00 miles +moved 1.00 miles/);

  const adopt = 'proposal adopt @held.boxcard East --effective 2027-03-01 -o @new.boxcard';
  await expect(run(adopt)).rejects.toThrow('over Station 3');
  expect(existsSync(join(folder, 'new.boxcard'))).toBe(false);
  await run(`${adopt} --prefer plan`);
  const adopted = unpackPlan(readFileSync(join(folder, 'new.boxcard')));
  expect(adopted.stations).toEqual(plans.county.stations);
  expect(adopted.boxes).toEqual(plans.redrawn.boxes.map((row) => ({ ...row, effective: '2027-03-01' })));
  expect((await run('proposal list @new.boxcard --json')).json).toMatchObject([
    { status: 'adopted', effective: '2027-03-01' },
  ]);
});

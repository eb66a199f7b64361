import { expect, test } from 'vitest';
import { LongWork } from '../../src/app/worker/long-work';
import { engineOn } from '../support/engine';
import { gridTown } from '../support/grid-town';

const QUESTION = { goal: 'iso-engine' };

test('a review tells its steps, stops at the next one when cancelled, and is right when asked again', async () => {
  const [engine, work, told] = [engineOn(gridTown()), new LongWork(), []];
  const review = (ticket, tell) =>
    work.run(ticket, tell, (step) => engine.askInSteps(step, 'coverage.verdict', QUESTION));

  const cancelled = review(1, ({ text }) => {
    told.push(text);
    work.cancel(1);
  });
  await expect(cancelled).rejects.toThrow('cancelled');
  expect(told).toEqual(['Placing the demand on the roads']);

  const shares = [];
  const verdict = await review(2, ({ share }) => shares.push(share));
  expect(shares).toEqual([0, 1 / 3, 2 / 3]);
  expect(verdict).toEqual(await engineOn(gridTown()).ask('coverage.verdict', QUESTION));
});

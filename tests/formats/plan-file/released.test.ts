import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unpackPlan } from '../../../src/engine/intake';
import { engineOn } from '../../support/engine';

// Users have files like this one, with every table and an open proposal. Neither it nor the plan that it was saved from
// is ever regenerated: a later format must read it, through a migration if need be.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

test('a version 1 file opens whole, and its proposal still applies', () => {
  const plan = unpackPlan(new Uint8Array(fixture('version-1.boxcard')));
  expect(plan).toMatchObject(JSON.parse(fixture('version-1.json').toString()));
  const closed = (roads) => roads.flatMap((road) => road.closed_to);
  expect([closed(plan.roads), closed(engineOn(plan).plan.roads)]).toEqual([[], ['Tanker']]);
});

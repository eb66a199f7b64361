import { expect, test } from 'vitest';
import { nearestTests } from '../../../scripts/check/nearest-tests.mjs';

const [HOSE, PUMP, DRILL] = ['tests/hose/lay.test.ts', 'tests/pump/flow.test.ts', 'tests/drill/all.test.ts'];
const sources = new Map([
  ['src/hose/index.ts', "import { feet } from '../units/feet';"],
  ['src/pump/flow.ts', "import sql from '../queries/flow.sql?raw'; import '../hose';"],
  ['tests/support/yard.ts', "read('data/yard');"],
  [HOSE, "read('docs/hose.md');"],
  [PUMP, "import '../support/yard';"],
  [DRILL, "import { lay } from '../../src/hose';"],
]);

test.each([
  ['src/hose/index.ts', [DRILL, HOSE]],
  ['src/pump/parts/valve.ts', [PUMP]],
  ['src/units/feet.ts', [DRILL, HOSE]],
  ['src/queries/flow.sql', [PUMP]],
  ['tests/support/yard.ts', [PUMP]],
  ['tests/hose/fixtures/lay.csv', [HOSE]],
  ['data/yard/hydrants.csv', [PUMP]],
  ['docs/hose.md', [HOSE]],
  [HOSE, [HOSE]],
  ['tests/hose/deleted.test.ts', []],
  ['README.md', []],
])('a change to %s runs %j', (path, tests) => {
  expect(nearestTests([path], sources)).toEqual(tests);
});

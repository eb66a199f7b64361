import { expect, test } from 'vitest';
import { importFaults } from '../../scripts/lint/import-rules.mjs';

/** `a > b` imports values, and `a : b` only types. */
const faults = (...lines) =>
  importFaults(lines.map((line) => line.split(' ')).map(([from, how, to]) => ({ from, to, isType: how === ':' })));

test.each([
  [
    ['plan/a > plan/b', 'plan/b > plan/c', 'plan/c : plan/a'],
    'Files import each other: plan/a → plan/b → plan/c → plan/a',
  ],
  [['app/x/y/a > app/x/z/deep/b', 'app/x/z/c : app/x/y/d'], 'Folders import each other: app/x/y → app/x/z → app/x/y'],
  [['county/a : analysis/cards/b'], 'county/a may not import'],
  [['analysis/dispatch/a > analysis/cards/b'], 'analysis/dispatch/a may not import'],
  [['analysis/unlisted/a > analysis/cards/b'], 'analysis/unlisted/a may not import'],
  [['app/a : cli/b'], 'app/a may not import'],
  [['app/a > analysis/cards/words', 'analysis/cards/words > county/b', 'county/b > db/c'], 'which runs db/c'],
])('%s is a fault', (lines, message) => {
  expect(faults(...lines)).toEqual([expect.stringContaining(message)]);
});

test('imports that run one way are none, and nor is a front end that takes only wording and types', () => {
  expect(
    faults(
      'analysis/cards/a > analysis/dispatch/b',
      'app/a > analysis/cards/words',
      'analysis/cards/words : db/c',
      'app/a > engine/e',
      'engine/e > db/c',
    ),
  ).toEqual([]);
});

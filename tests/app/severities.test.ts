import { expect, test } from 'vitest';
import { countSeverities } from '../../src/app/data/checks/severities';

test('a check’s notes are not counted as its errors', () => {
  const counts = countSeverities([{ severity: 'info' }, { severity: 'error' }, { severity: 'info' }]);
  expect(counts.map(({ count, noun }) => `${count} ${noun}`)).toEqual(['1 error', '2 note']);
});

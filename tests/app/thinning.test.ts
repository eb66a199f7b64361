import { expect, test } from 'vitest';
import { versionsToDrop } from '../../src/app/storage/thinning';

test('the newest ten versions stay, then the last of each hour for a day, then the last of each day', () => {
  const older = ['03-01T09:00', '03-01T17:00', '03-05T08:10', '03-05T08:50', '03-05T10:00'];
  const newest = Array.from({ length: 10 }, (_, i) => `03-05T11:0${i}`);
  const versions = [...older, ...newest].map((name) => ({ name, savedAt: Date.parse(`2026-${name}Z`) }));
  const dropped = versionsToDrop(versions, Date.parse('2026-03-05T12:00Z'));
  expect(dropped.map(({ name }) => name)).toEqual(['03-01T09:00', '03-05T08:10']);
});

import { afterEach, expect, it, vi } from 'vitest';
import { keepHealth, keptHealth } from '../../src/app/data/load/kept-health';
import type { Health } from '../../src/engine/files';

const HEALTH: Health = { figures: [], assumed: [{ role: 'roads', text: 'Every street is two-way.' }] };

afterEach(() => void vi.unstubAllGlobals());

it('keeps a load’s summary for the plan that it was loaded into', () => {
  const items = new Map<string, string>();
  vi.stubGlobal('sessionStorage', { getItem: items.get.bind(items), setItem: items.set.bind(items) });
  keepHealth('ours', HEALTH);
  expect([keptHealth('ours'), keptHealth('another')]).toEqual([HEALTH, null]);
});

it('does without where storage is denied', () => {
  vi.stubGlobal('sessionStorage', undefined);
  keepHealth('ours', HEALTH);
  expect(keptHealth('ours')).toBeNull();
});

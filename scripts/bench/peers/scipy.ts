import { execFileSync, spawnSync } from 'node:child_process';
import type { Peer } from './peer';

export const sciPy: Peer = (task) => {
  const python = ['python3', '/usr/bin/python3'].find((one) => spawnSync(one, ['-c', 'import scipy']).status === 0);
  if (!python) return null;
  const options = { input: JSON.stringify(task), encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { ms, miles } = JSON.parse(execFileSync(python, ['scripts/bench/peers/scipy_table.py'], options));
  return { ms, miles: miles.map((value: number) => (value < 0 ? Infinity : value)) };
};

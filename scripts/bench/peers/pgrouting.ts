import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Peer } from './peer';

/** Where Debian and Ubuntu keep each version of PostgreSQL. */
const VERSIONS = '/usr/share/postgresql';

/** It runs in a database of its own, made in the task's folder and reached only by a socket there. */
export const pgRouting: Peer = ({ folder, from, to, runs }) => {
  const versions = existsSync(VERSIONS) ? readdirSync(VERSIONS) : [];
  const version = versions.find((one) => existsSync(join(VERSIONS, one, 'extension/pgrouting.control')));
  if (!version) return null;
  chmodSync(folder, 0o777);
  // PostgreSQL refuses to run as root.
  const asOwner = process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--'] : [];
  const run = (tool: string, args: string[], input = ''): string => {
    const [command, ...rest] = [...asOwner, `/usr/lib/postgresql/${version}/bin/${tool}`, ...args];
    return execFileSync(command, rest, { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
  };
  const table = `pgr_dijkstraCost('SELECT * FROM edges', ARRAY[${from}], ARRAY[${to}])`;
  const script = [
    'CREATE EXTENSION pgrouting CASCADE;',
    'CREATE TABLE edges (id int, source int, target int, cost float8, reverse_cost float8);',
    "\\copy edges FROM 'edges.csv' CSV",
    `SELECT * FROM ${table};`,
    '\\timing on',
    ...Array<string>(runs).fill(`SELECT count(*) FROM ${table};`),
  ].join('\n');

  run('initdb', ['-D', 'data', '--no-sync']);
  run('pg_ctl', ['start', '-w', '-D', 'data', '-l', 'log', '-o', `-k ${folder} -c listen_addresses=`]);
  try {
    const output = run('psql', ['-qAt', '-v', 'ON_ERROR_STOP=1', '-h', folder, 'postgres'], script);
    const found = new Map([...output.matchAll(/^(\d+\|\d+)\|(.+)$/gm)].map(([, pair, miles]) => [pair, Number(miles)]));
    return {
      ms: [...output.matchAll(/^Time: ([\d.]+) ms/gm)].map(([, ms]) => Number(ms)),
      miles: from.flatMap((start) => to.map((end) => (start === end ? 0 : (found.get(`${start}|${end}`) ?? Infinity)))),
    };
  } finally {
    run('pg_ctl', ['stop', '-D', 'data', '-m', 'immediate']);
  }
};

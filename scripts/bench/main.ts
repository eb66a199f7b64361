// `npm run bench [-- county|state]`: every stage at each size, in a process of its own so that its peak memory is its own.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

const sizes = process.argv.length > 2 ? process.argv.slice(2) : ['county', 'state'];
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);

function run(script: string, ...args: string[]): void {
  const command = ['--max-old-space-size=6000', 'scripts/bench/run.mjs', `scripts/bench/${script}.ts`, ...args];
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exit(1);
}

for (const size of sizes) {
  console.log(`\n${size}`);
  run('generate', size);
  run('stages', size);
}
if (sizes.includes('county')) run('peers/main');

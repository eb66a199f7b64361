import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { generateCounty } from './county';
import { countyFiles } from './files';
import { DEMO_SEED, SIZES, type SizeName } from './sizes';

function parseSeed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number of up to nine digits.');
  return Number(text);
}

const { size, out, seed } = new Command('npm run demo --')
  .description('Writes a fictional county as plan files.')
  .addOption(new Option('--size <size>', 'how large').choices(Object.keys(SIZES)).default('demo'))
  .option('--out <folder>', 'where to write (default: data/demo for the demo county, else .bench/SIZE-SEED)')
  .option('--seed <number>', 'which county', parseSeed, DEMO_SEED)
  .parse()
  .opts<{ size: SizeName; out?: string; seed: number }>();

const folder = out ?? (size === 'demo' && seed === DEMO_SEED ? 'data/demo' : join('.bench', `${size}-${seed}`));
const county = generateCounty(size, seed);
mkdirSync(folder, { recursive: true });
for (const [name, text] of countyFiles(county)) writeFileSync(join(folder, name), text);

const { name, roads, stations, units, boxes, addresses } = county.plan;
const counts = Object.entries({ segments: roads, stations, units, boxes, addresses });
console.log(`${name}, in ${folder}: ${counts.map(([noun, rows]) => `${rows.length} ${noun}`).join(', ')}.`);

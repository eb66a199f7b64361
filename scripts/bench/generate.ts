// Writes the plan of one size, unless it is there. A state takes minutes to make, so each is kept until .bench is deleted.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { packPlan } from '../../src/engine/files';
import { generateCounty } from '../demo/county';
import { SIZES, type SizeName } from '../demo/sizes';
import { planPath } from './plans';

const size = process.argv[2] as SizeName;
if (!(size in SIZES)) throw new Error(`Name a size: ${Object.keys(SIZES).join(', ')}.`);

if (!existsSync(planPath(size))) {
  console.log(`Generating ${planPath(size)}`);
  const { plan, example } = generateCounty(size);
  mkdirSync('.bench', { recursive: true });
  writeFileSync(planPath(size), packPlan({ ...plan, example }));
}

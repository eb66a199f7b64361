// Checks the siting models against the optima that PySAL's spopt publishes for its San Francisco example:
// `npm run bench:one -- scripts/bench/siting-published.ts FOLDER`, where FOLDER holds its table of road distances.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeGroups } from '../../src/analysis/siting/reduce';
import { NODE } from '../../src/cli/adapters/platform';
import { solveSiting } from '../../src/engine/long-jobs';

const LIMIT_METRES = 5000;
const PUBLISHED = { coveredByFour: 875_247, fewest: 8 };

const [folder] = process.argv.slice(2);
const table = folder && readdirSync(folder).find((name) => /network_distance.*\.csv$/.test(name));
if (!table)
  throw new Error('Give the folder that holds SF_network_distance_candidateStore_16_censusTract_205_new.csv.');

const rows = readFileSync(join(folder, table), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','));
const names = [...new Set(rows.map(([, site]) => site))];
const tracts = new Map<string, { weight: number; sites: number[] }>();
for (const [metres, site, id, people] of rows) {
  const tract = tracts.get(id) ?? { weight: Number(people), sites: [] };
  if (Number(metres) <= LIMIT_METRES) tract.sites.push(names.indexOf(site));
  tracts.set(id, tract);
}
for (const { sites } of tracts.values()) sites.sort((a, b) => a - b);

const model = { siteCount: names.length, groups: mergeGroups(tracts.values()), timeLimitSeconds: 60 };
const four = await solveSiting(NODE, { ...model, count: 4 });
const fewest = await solveSiting(NODE, { ...model, count: 'fewest' });
const people = [...tracts.values()].reduce((sum, tract) => sum + tract.weight, 0);
console.log(`${tracts.size} tracts of ${people} people, ${names.length} sites, ${LIMIT_METRES} m`);
console.table(
  [four, fewest].map(({ status, sites, covered }) => ({
    status,
    count: sites.length,
    covered,
    sites: sites.map((site) => names[site]).join(' '),
  })),
);
const agrees =
  four.covered === PUBLISHED.coveredByFour && fewest.sites.length === PUBLISHED.fewest && fewest.covered === people;
console.log(
  `${agrees ? 'Agrees with' : 'DIFFERS from'} the published ${PUBLISHED.coveredByFour} people and ${PUBLISHED.fewest} sites.`,
);
process.exitCode = Number(!agrees);

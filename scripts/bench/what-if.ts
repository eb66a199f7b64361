// Times each kind of what-if, from the click to its consequences, and the siting searches, in the invented county-size plan.
import { searchSites } from '../../src/analysis/siting/search';
import type { SitingQuestion } from '../../src/analysis/siting/types';
import { SITING_SECONDS } from '../../src/analysis/siting/words';
import type { WhatIf } from '../../src/analysis/what-if/types';
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { solveSiting } from '../../src/engine/long-jobs';
import type { LonLat } from '../../src/geo/types';
import { benchPlan } from './plans';
import { report, reportRuns, timed, type Timing } from './timing';

const RUNS = 11;

const plan = benchPlan();
const engine = new Engine(NODE, plan);

/** All that the app asks after an edit, in its order. */
async function refresh(): Promise<void> {
  await engine.ask('plan.overview');
  await engine.ask('map.base');
  await engine.ask('proposals.consequences');
}

const pick = <Item>(items: readonly Item[], run: number): Item => items[((run + 1) * 7919) % items.length];
const mainRoads = plan.roads.filter((road) => road.class === 'major');
const place = (run: number): LonLat => pick(mainRoads, run).line[0];
const station = (run: number): string => pick(plan.stations, run).station;
const engineAway = (run: number): string =>
  pick(
    plan.units.filter((unit) => unit.function.includes('Engine') && unit.station !== station(run)),
    run,
  ).unit;

const KINDS: Record<string, (run: number) => WhatIf> = {
  'add a station': (run) => ({
    kind: 'add-station',
    station: '',
    name: '',
    agency: '',
    position: place(run),
    functions: ['Engine', 'Tanker'],
  }),
  'close a station': (run) => ({ kind: 'close-station', station: station(run) }),
  'move a station': (run) => ({ kind: 'move-station', station: station(run), position: place(run) }),
  'add a unit': (run) => ({ kind: 'add-unit', unit: '', function: 'Truck', station: station(run) }),
  'move a unit': (run) => ({ kind: 'move-unit', unit: engineAway(run), station: station(run) }),
  'close a bridge': (run) => ({ kind: 'close-road', position: place(run), extent: 'spot', to: ['*'] }),
  'close a block to heavy apparatus': (run) => ({
    kind: 'close-road',
    position: place(run),
    extent: 'block',
    to: ['Truck', 'Tanker'],
  }),
  'add a road': (run) => {
    const [lon, lat] = place(run);
    return {
      kind: 'add-road',
      name: '',
      points: [
        [lon, lat],
        [lon + 0.02, lat + 0.01],
      ],
      snapMiles: 0.5,
      joinsCrossed: true,
    };
  },
};

async function benchWhatIfs(): Promise<void> {
  report('Working out the adopted plan, once', await timed(refresh));
  for (const [kind, whatIf] of Object.entries(KINDS)) {
    const times: Timing[] = [];
    for (let run = 0; run < RUNS; run++) {
      times.push(
        await timed(async () => {
          await engine.perform('whatIf.make', whatIf(run));
          await refresh();
        }),
      );
      engine.undo();
      await refresh();
    }
    reportRuns(kind, times);
  }
}

async function benchSiting(): Promise<void> {
  const table: Record<string, object> = {};
  const questions = [
    ['add', 3, 5],
    ['add', 5, 1.5],
    ['add', 'fewest', 5],
    ['keep', 60, 5],
  ] as const;
  for (const [goal, count, miles] of questions) {
    const question: SitingQuestion = { goal, count, miles, candidates: 'junctions', timeLimitSeconds: SITING_SECONDS };
    let outcome = {};
    const { cpuMs, wallMs } = await timed(async () => {
      const found = await searchSites({
        problem: (near) => engine.ask('whatIf.sitingProblem', question, near),
        solve: (model) => solveSiting(NODE, model),
      });
      const { status, exact, tried, sites, coveredBefore, covered } = await engine.ask(
        'whatIf.sitingOutcome',
        question,
        found,
      );
      outcome = { status, exact, tried, sites: sites.length, coveredBefore, covered };
    });
    table[`${goal} ${count} at ${miles} miles`] = {
      'CPU ms': Math.round(cpuMs),
      'wall ms': Math.round(wallMs),
      ...outcome,
    };
  }
  console.table(table);
}

console.log(
  `${plan.roads.length} segments, ${plan.stations.length} stations, ${plan.boxes.length} boxes, ${plan.addresses.length} addresses`,
);
await (process.argv.includes('siting') ? benchSiting() : benchWhatIfs());

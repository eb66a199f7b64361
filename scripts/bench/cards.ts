// Times the ranking of every run card in a generated county, of one card, and the audit. See docs/cards.md.
import { auditCards } from '../../src/analysis/cards/audit';
import { rankCards } from '../../src/analysis/cards/rank';
import { defaultCardOf, runCards } from '../../src/analysis/cards/run-cards';
import { boxesOf } from '../../src/analysis/county/boxes';
import { NODE } from '../../src/cli/adapters/platform';
import { Database } from '../../src/db/database';
import type { Plan } from '../../src/plan/types';
import { benchPlan } from './plans';

const RUNS = 5;
const SINGLE_RUNS = 100;
const FIRST_ALARM = ['Engine', 'Truck', 'Rescue', 'Ambulance'];

const median = (values: number[]): string => values.sort((a, b) => a - b)[values.length >> 1].toFixed(1);

function time<Input>(
  label: string,
  runs: number,
  prepare: (run: number) => Input,
  work: (input: Input) => unknown,
): void {
  const [cpu, wall]: number[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    const input = prepare(run);
    const [usage, start] = [process.cpuUsage(), performance.now()];
    work(input);
    const { user, system } = process.cpuUsage(usage);
    cpu.push((user + system) / 1000);
    wall.push(performance.now() - start);
  }
  console.log(`${label}: ${median(cpu)} ms CPU, ${median(wall)} ms wall (median of ${runs})`);
}

const plan = benchPlan();
const db = await Database.open(NODE.startDuckDb);

/** The same county with nothing yet measured from its stations. */
function unmeasured(): Plan {
  const fresh = { ...plan, stations: [...plan.stations] };
  boxesOf(fresh);
  return fresh;
}

console.log(`${boxesOf(plan).all.length} boxes, ${plan.stations.length} stations, ${plan.units.length} units`);
time('Every card, miles included', RUNS, unmeasured, (fresh) => runCards(db, fresh, {}));

const county = unmeasured();
const oneCard = (run: number): void => {
  const box = boxesOf(county).all[run * 7];
  rankCards(db, county, [{ place: box.measure, card: defaultCardOf(county, box).card }], FIRST_ALARM);
};
time('One card, miles included', SINGLE_RUNS, Number, oneCard);
time('One card, miles known', SINGLE_RUNS, Number, oneCard);
time('The same card again', SINGLE_RUNS, () => 0, oneCard);
time('Every card, miles known', RUNS, Number, () => runCards(db, county, {}));
time('The audit, miles known', RUNS, Number, () => auditCards(db, county, boxesOf(county).all));

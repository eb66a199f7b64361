// Times the dispatch preview, and every box's first alarm, in the invented county-size plan. See docs/dispatch.md.
import { responsesByBox } from '../../src/analysis/dispatch/by-box';
import { dispatch } from '../../src/analysis/dispatch/dispatch';
import { measureEveryBox } from '../../src/analysis/dispatch/due-order';
import type { DispatchQuestion } from '../../src/analysis/dispatch/types';
import { NODE } from '../../src/cli/adapters/platform';
import { Database } from '../../src/db/database';
import { benchPlan } from './plans';

const RUNS = 100;

function report<Item>(what: string, items: Item[], work: (item: Item) => unknown): void {
  const times = items.map((item) => {
    const [cpu, wall] = [process.cpuUsage(), performance.now()];
    work(item);
    const { user, system } = process.cpuUsage(cpu);
    return [(user + system) / 1000, performance.now() - wall];
  });
  const [cpu, wall] = [0, 1].map((clock) => {
    const sorted = times.map((time) => time[clock]).sort((a, b) => a - b);
    const at = (share: number): string => sorted[Math.floor(share * (sorted.length - 1))].toFixed(1);
    return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`;
  });
  console.log(`${what} (${items.length} runs): CPU ${cpu}; wall ${wall}`);
}

const plan = benchPlan();
const db = await Database.open(NODE.startDuckDb);
console.log(`${plan.stations.length} stations, ${plan.units.length} units, ${plan.boxes.length} boxes`);

const questions = Array.from({ length: 3 * RUNS }, (_, i): DispatchQuestion => {
  const { number, street, community } = plan.addresses[(i * 7919) % plan.addresses.length];
  return { address: `${number} ${street}, ${community}`, type: 'BUILDING-DWELLING', minuteOfDay: 14 * 60 };
});
const busy = plan.units.filter((_, i) => i % 24 === 0).map(({ unit }) => unit);

report('The first preview, which builds the graph and indexes', [questions[0]], (one) => dispatch(db, plan, one));
report('A first alarm in a box not yet measured', questions.slice(0, RUNS), (one) => dispatch(db, plan, one));
report('Measuring every box, as the app does after its first preview', [plan], measureEveryBox);
report('A first alarm at a new address', questions.slice(RUNS, 2 * RUNS), (one) => dispatch(db, plan, one));
report(`A fifth alarm and a task force at a new address, ${busy.length} units busy`, questions.slice(2 * RUNS), (one) =>
  dispatch(db, plan, { ...one, alarm: '5', taskForces: ['Tanker Task Force'], busy }),
);
report('Another unit out of service at the same address', plan.units.slice(0, RUNS), ({ unit }) =>
  dispatch(db, plan, { ...questions[0], alarm: '2', outOfService: [unit] }),
);
report("Every box's first alarm", ['day', 'night'] as const, (period) => responsesByBox(db, plan, { period }));

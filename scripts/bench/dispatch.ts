// Times the dispatch preview, and every box's first alarm, in the invented county-size plan. See docs/dispatch.md.
import { responsesByBox } from '../../src/analysis/dispatch/by-box';
import { dispatch } from '../../src/analysis/dispatch/dispatch';
import { measureEveryBox } from '../../src/analysis/dispatch/due-order';
import type { DispatchQuestion } from '../../src/analysis/dispatch/types';
import { NODE } from '../../src/cli/adapters/platform';
import { Database } from '../../src/db/database';
import { benchPlan } from './plans';
import { reportEach } from './timing';

const RUNS = 100;

const plan = benchPlan();
const db = await Database.open(NODE.startDuckDb);
console.log(`${plan.stations.length} stations, ${plan.units.length} units, ${plan.boxes.length} boxes`);

const questions = Array.from({ length: 3 * RUNS }, (_, i): DispatchQuestion => {
  const { number, street, community } = plan.addresses[(i * 7919) % plan.addresses.length];
  return { address: `${number} ${street}, ${community}`, type: 'BUILDING-DWELLING', minuteOfDay: 14 * 60 };
});
const busy = plan.units.filter((_, i) => i % 24 === 0).map(({ unit }) => unit);

await reportEach('The first preview, which builds the graph and indexes', [questions[0]], (one) =>
  dispatch(db, plan, one),
);
await reportEach('A first alarm in a box not yet measured', questions.slice(0, RUNS), (one) => dispatch(db, plan, one));
await reportEach('Measuring every box, as the app does after its first preview', [plan], measureEveryBox);
await reportEach('A first alarm at a new address', questions.slice(RUNS, 2 * RUNS), (one) => dispatch(db, plan, one));
await reportEach(
  `A fifth alarm and a task force at a new address, ${busy.length} units busy`,
  questions.slice(2 * RUNS),
  (one) => dispatch(db, plan, { ...one, alarm: '5', taskForces: ['Tanker Task Force'], busy }),
);
await reportEach('Another unit out of service at the same address', plan.units.slice(0, RUNS), ({ unit }) =>
  dispatch(db, plan, { ...questions[0], alarm: '2', outOfService: [unit] }),
);
await reportEach("Every box's first alarm", ['day', 'night'] as const, (period) =>
  responsesByBox(db, plan, { period }),
);

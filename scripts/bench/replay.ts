// The replay at county size, on its history repeated up to a number of calls:
// `npm run bench:one -- scripts/bench/replay.ts [CALLS]`.
import { pass } from '../../src/analysis/replay/pass';
import { finish } from '../../src/analysis/replay/steps';
import { modelFor, scheduleFor, trialOf } from '../../src/analysis/replay/trial';
import { collectSooner } from '../../src/cli/adapters/heap';
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { adoptedPlan } from '../../src/plan/proposals/apply';
import { benchPlan, repeatedHistory } from './plans';
import { report, reportEach, timed } from './timing';

collectSooner();
const county = benchPlan();
const count = Number(process.argv[2] ?? 100_000);
const long = repeatedHistory(county, Math.ceil(count / county.calls.length));
const engine = new Engine(NODE, { ...long, calls: long.calls.slice(0, count) });
const db = await engine.database();
report('placing the calls, and fitting the model', await timed(() => engine.perform('travel.fit', {})));
console.log(
  `${engine.plan.calls.length} calls, ${engine.plan.stations.length} stations, ${engine.plan.boxes.length} boxes`,
);

const question = { function: 'Engine', emergencies: true };
report('the inputs, and the match with the record', await timed(() => engine.ask('replay.match', question)));
const trial = finish(trialOf(db, engine.plan, question));
const [model, schedule] = [modelFor(db, trial, engine.plan), scheduleFor(trial, 0)];
await reportEach('one pass, with new draws', [1, 2, 3, 4, 5], (seed) => pass(model, schedule, seed));

const { stations, units, roads } = engine.plan;
const WHAT_IFS = [
  { kind: 'close-station', station: stations[7].station },
  { kind: 'add-unit', unit: '', function: 'Engine', station: stations[20].station, staffed: 'day' },
  { kind: 'move-station', station: stations[40].station, position: roads[roads.length >> 1].line[0] },
  { kind: 'remove-unit', unit: units[0].unit },
  { kind: 'close-road', position: roads[100].line[0], extent: 'block', to: ['*'] },
] as const;
report(
  'a comparison: 20% more calls',
  await timed(() => engine.ask('replay.comparison', { ...question, growth: 0.2 })),
);
for (const whatIf of WHAT_IFS) {
  await engine.perform('whatIf.make', whatIf);
  const inputs = await timed(() =>
    modelFor(db, finish(trialOf(db, adoptedPlan(engine.stored), question)), engine.plan),
  );
  const comparison = await timed(() => engine.ask('replay.comparison', question));
  report(`a comparison: ${whatIf.kind}`, comparison, `after ${inputs.wallMs.toFixed(0)} ms for its inputs`);
  engine.undo();
}

let [last, longest] = [performance.now(), 0];
const step = async (): Promise<void> => {
  longest = Math.max(longest, performance.now() - last);
  last = performance.now();
};
let tried = 0;
const search = await timed(async () => ({ tried } = await engine.askInSteps(step, 'replay.improvements', question)));
report('the list of improvements', search, `${tried} tried, longest step ${longest.toFixed(0)} ms`);

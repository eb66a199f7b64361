// How long each view of the history takes to answer a new filter, on the demo's year repeated up to a number of runs:
// `npm run bench:one -- scripts/bench/history-filters.ts [RUNS]`.
import type { HistoryQuestion } from '../../src/analysis/history/types';
import { readInputFiles } from '../../src/cli/adapters/files';
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { openPlan } from '../../src/engine/files';
import { repeatedHistory } from './plans';
import { report, reportEach, timed } from './timing';

const runs = Number(process.argv[2] ?? 250_000);
const { plan: demo } = await openPlan(readInputFiles('data/demo'));
const plan = repeatedHistory(demo, Math.ceil(runs / demo['unit-runs'].length));
const { calls, 'unit-runs': unitRuns } = plan;
const engine = new Engine(NODE, plan);
const { functions, types } = await engine.ask('history.choices');
await engine.ask('cards.lines', {});

const FILTERS: HistoryQuestion[] = [
  { emergencies: true },
  { function: 'Engine' },
  { function: functions.at(-1), emergencies: true },
  { type: types[0] },
  { from: calls[0].time.slice(0, 10), to: '2099-12-31' },
  { area: { kind: 'agency', id: demo.agencies[0].agency } },
  { function: 'Ambulance' },
];

const VIEWS: Record<string, (question: HistoryQuestion) => Promise<unknown>> = {
  async times(question) {
    await engine.ask('history.times', question, 'first');
    for (const cut of ['station', 'box'] as const)
      await engine.ask('history.cut', question, { subject: 'first', interval: 'travel', cut });
  },
  demand: (question) => engine.ask('history.demand', question),
  units: (question) => engine.ask('history.workload', question),
  areas: (question) => engine.ask('history.reliability', question, 'box'),
  companies: (question) => engine.ask('history.noShows', question),
  late: (question) => engine.ask('history.late', question),
  aid: (question) => engine.ask('history.aid', question),
};

console.log(`${unitRuns.length} runs on ${calls.length} calls`);
for (const [name, view] of Object.entries(VIEWS)) {
  report(`${name}, opened`, await timed(() => view({})));
  await reportEach(`${name}, a new filter`, FILTERS, view);
}
// DuckDB is still being compiled to faster code during the first view, so that is timed once more.
await reportEach('times, a new filter, later', FILTERS, VIEWS.times);

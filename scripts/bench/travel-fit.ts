// Fits the travel model to a plan's earlier emergencies, and tries it on the later ones. See docs/travel-times.md.
import { parseArgs } from 'node:util';
import { calibrate } from '../../src/analysis/calibration/calibrate';
import { tryFit } from '../../src/analysis/calibration/held-out';
import { timedRunsOf } from '../../src/analysis/calibration/timed-runs';
import { readStoredPlan } from '../../src/cli/open-plan';
import { callsPassing, unitsServing } from '../../src/county/history/filter';
import { callPlacesOf } from '../../src/county/history/places';
import { firstToArrive } from '../../src/county/history/runs';
import { stationsOf } from '../../src/county/stations';
import { DAY, secondsOf, stampText } from '../../src/plan/stamps';
import { repeatedHistory } from './plans';

const options = {
  priority: { type: 'string', multiple: true },
  to: { type: 'string' },
  runs: { type: 'string', default: '250000' },
} as const;
const { values, positionals } = parseArgs({ allowPositionals: true, options });
if (positionals.length !== 1 || !values.to) {
  console.error(
    'Usage: npm run bench:one -- scripts/bench/travel-fit.ts PLAN --to YYYY-MM-DD [--priority P] [--runs N]',
  );
  process.exit(2);
}
const [plan, priorities] = [await readStoredPlan(positionals[0]), values.priority];
const { fit, problem } = calibrate(plan, { priorities, to: values.to });
if (!fit) throw new Error(`No fit: ${problem}.`);
console.log(`Fitted to ${fit.runs} runs: ${fit.startSeconds} s + ${fit.secondsPerMile} s a mile.`);

const timed = timedRunsOf(plan);
const { history } = timed;
const from = stampText(secondsOf(values.to) + DAY).slice(0, 10);
const [later, engines] = [callsPassing(plan, { priorities, emergencies: true, from }), unitsServing(plan, 'Engine')];
const isEngine = (run: number): number => engines[history.unit[run]];
const runs = [...history.call.keys()].filter((run) => later[history.call[run]] && timed.miles[run] >= 0);
const ids = stationsOf(plan).all.map(({ id }) => id);
const tried = {
  'First engine': runs.filter((run) => firstToArrive(history, history.call[run], isEngine) === run),
  'Every engine': runs.filter(isEngine),
  'Every fire unit': runs.filter((run) => !timed.ambulance[run]),
};
const results = Object.entries(tried).map(([name, some]) => [name, tryFit(fit, timed, some, ids)]);
console.table(Object.fromEntries(results), ['runs', 'error', 'randError', 'withinSpread']);

const large = {
  ...repeatedHistory(plan, Math.ceil(Number(values.runs) / history.count)),
  settings: { ...plan.settings, emergencyPriorities: [] },
};
callPlacesOf(large);
const started = performance.now();
const { runs: all, usable } = calibrate(large, {});
const seconds = (performance.now() - started) / 1000;
console.log(`A fit of ${all} runs, ${usable} of them usable, took ${seconds.toFixed(2)} s once the calls were placed.`);

// Loading call records, against loading the county's other tables: `npm run bench:one -- scripts/bench/history-load.ts [RUNS]`.
import { applyIntake, Intake, intakeContext, openPlan } from '../../src/engine/files';
import { encodePieces } from '../../src/formats/bytes';
import { applyEdits } from '../../src/plan/edits';
import { secondsOf, stampText } from '../../src/plan/stamps';
import type { Plan } from '../../src/plan/types';
import { countyFiles } from '../demo/files';
import { benchPlan } from './plans';
import { report, timed } from './timing';

const runs = Number(process.argv[2] ?? 250_000);
const YEAR = 365 * 86_400;

/** The county's year as a dispatch system exports it, over as many years as it takes. */
function* exportLines({ calls, 'unit-runs': rows }: Plan): Generator<string> {
  const byId = new Map(calls.map((call) => [call.call, call]));
  yield 'Incident No,Received,Nature,Priority,Unit,Dispatched,En Route,On Scene,Available,Latitude,Longitude\n';
  for (let i = 0; i < runs; i++) {
    const [year, run] = [Math.floor(i / rows.length), rows[i % rows.length]];
    const { time = '', type, priority, lat, lon } = byId.get(run.call) ?? {};
    const at = (after: number | null): string =>
      after === null ? '' : stampText(secondsOf(time) + after - year * YEAR);
    yield `${year}-${run.call},${at(0)},${type},${priority},${run.unit},${[run.dispatched, run.en_route, run.arrived, run.cleared].map(at)},${lat},${lon}\n`;
  }
}

function filesOf(plan: Plan): { others: { name: string; bytes: Uint8Array }[]; bytes: Uint8Array } {
  const tables = [...countyFiles({ plan: { ...plan, calls: [], 'unit-runs': [] }, example: '' })].slice(1);
  return {
    others: tables.map(([name, text]) => ({ name, bytes: encodePieces([text]) })),
    bytes: encodePieces(exportLines(plan)),
  };
}

const { others, bytes } = filesOf(benchPlan());
let plan = {} as Plan;
const rest = await timed(async () => ({ plan } = await openPlan(others)));
report("Load the county's other tables", rest);
const own = await timed(async () => {
  const intake = await Intake.read([{ name: 'export.csv', bytes }], intakeContext(plan));
  plan = applyEdits(plan, applyIntake(plan, intake.finish()).change.edits);
});
report(
  `Load ${plan['unit-runs'].length} runs of ${plan.calls.length} calls`,
  own,
  `${(own.cpuMs / rest.cpuMs).toFixed(1)} times the others' CPU`,
);

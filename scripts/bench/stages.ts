// Times each stage from a plan file to its cards, in the order that they depend on each other.
import { NODE } from '../../src/cli/adapters/platform';
import { addressIndexOf } from '../../src/county/address-index';
import { boxesOf } from '../../src/county/boxes';
import { networkOf } from '../../src/county/network';
import { stationsOf } from '../../src/county/stations';
import { Engine } from '../../src/engine/engine';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { prepareSweeps } from '../../src/routing/hierarchy/sweep';
import { milesMatrix } from '../../src/routing/matrix';
import { benchPlan } from './plans';
import { medianTiming, report, timed } from './timing';

const engine = new Engine(NODE, EMPTY_PLAN);
const total = { wallMs: 0, cpuMs: 0 };

async function stage(label: string, work: () => unknown): Promise<void> {
  const timing = await timed(work);
  total.wallMs += timing.wallMs;
  total.cpuMs += timing.cpuMs;
  report(label, timing);
}

function preview(run: number): Promise<unknown> {
  const { number, street, community } = plan.addresses[(run * 7919) % plan.addresses.length];
  return engine.ask('dispatch.preview', {
    address: `${number} ${street}, ${community}`,
    type: 'BUILDING-DWELLING',
    minuteOfDay: 720,
  });
}

await stage('Read the .boxcard file', () => engine.open(benchPlan(process.argv[2])));
const { plan } = engine;
await stage('Build the road graph', () => networkOf(plan));
await stage('Index the addresses', () => addressIndexOf(plan));
await stage('Attach the stations and boxes', () => boxesOf(plan));
await stage('Start DuckDB', () => engine.database());
await stage('First dispatch preview', () => preview(0));
report('Preview, box not yet measured (median of 100)', await medianTiming(100, (run) => preview(run + 1)));

const [{ graph }, { origins }, targets] = [
  networkOf(plan),
  stationsOf(plan),
  boxesOf(plan).all.map((box) => box.measure),
];
await stage('Prepare the hierarchy', () => prepareSweeps(graph, null));
await stage(`Mileage table, ${origins.length} stations by ${targets.length} boxes`, () =>
  milesMatrix(graph, origins, targets),
);
await stage('Every card', () => engine.ask('cards.lines', {}));
// A county's boxes are all measured as soon as the app has shown its first preview.
report('Preview at a new address (median of 100)', await medianTiming(100, (run) => preview(run + 101)));
report('All stages', total, `${plan.roads.length} segments, ${plan.addresses.length} addresses`);

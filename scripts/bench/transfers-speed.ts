// Times the board at county size, with the 25 units nearest a fire busy and 5 moves. See docs/transfers.md.
import { rosterOf } from '../../src/analysis/county/roster';
import { stationsOf } from '../../src/analysis/county/stations';
import { milesFrom } from '../../src/analysis/transfers/station-drives';
import type { Situation } from '../../src/analysis/transfers/types';
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { generateCounty } from '../demo/county';
import { Random } from '../demo/random';

const [FIRES, BUSY] = [30, 25];
const EFFORT = { mostMoves: 5, timeLimitSeconds: 30 };
const { plan } = generateCounty('county');
const engine = new Engine(NODE, plan);
const stations = stationsOf(plan);

type Times = { wall: number; cpu: number }[];

async function timed<Result>(times: Times, work: () => Promise<Result>): Promise<Result> {
  const [start, used] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(used);
  times.push({ wall: performance.now() - start, cpu: (user + system) / 1000 });
  return result;
}

function report(name: string, times: Times): void {
  const spread = (values: number[]): string => {
    const at = (share: number): string =>
      values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1].toFixed(0);
    return `median ${at(0.5)}, 90% ${at(0.9)}, worst ${at(1)} ms`;
  };
  console.log(`  ${name}: ${spread(times.map(({ wall }) => wall))} (CPU: ${spread(times.map(({ cpu }) => cpu))})`);
}

async function run(title: string, watches: Situation['watches']): Promise<void> {
  const [opening, gaps, recommendations]: Times[] = [[], [], []];
  const { functions } = await timed(opening, async () => {
    await engine.ask('bestTransfers', { watches, busy: [] }, {}, EFFORT);
    return engine.ask('transferGap', { watches, busy: [] });
  });
  // Only units that give cover are made busy, which opens a wider hole than any card does.
  const units = rosterOf(plan).units.filter((unit) => functions.some((one) => unit.function.includes(one.function)));
  const random = new Random(1);
  let proved = 0;
  for (let fire = 0; fire < FIRES; fire++) {
    const miles = milesFrom(plan, units[0], random.pick(stations.all).key);
    const away = (station: string): number => miles[stations.byId.get(station)?.key ?? -1];
    const busy = units.toSorted((a, b) => away(a.station) - away(b.station)).slice(0, BUSY);
    const situation = { watches, busy: busy.map(({ unit }) => unit) };
    const limits = { leastGain: 'suggested' } as const;
    await timed(gaps, () => engine.ask('transferGap', situation));
    await timed(recommendations, async () => {
      const { curve, chosen } = await engine.ask('bestTransfers', situation, limits, EFFORT);
      proved += Number(curve.every(({ exact }) => exact));
      return engine.ask('transferEffect', situation, limits, curve[chosen].moves);
    });
  }
  console.log(`${title}: ${proved} of ${FIRES} proved the best`);
  console.log(`  opening the board, once: ${opening[0].wall.toFixed(0)} ms (CPU: ${opening[0].cpu.toFixed(0)} ms)`);
  report('gap, with its roads', gaps);
  report('recommendation, with routes and alternatives', recommendations);
}

console.log(`${plan.stations.length} stations, ${plan.units.length} units, ${plan.addresses.length} addresses`);
await run('Suggested limits', undefined);
await run(
  'Nearest 2',
  ['Engine', 'Truck', 'Tanker', 'Ambulance'].map((fn) => ({ function: fn, rule: { nearest: 2 } })),
);

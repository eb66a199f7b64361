// Times the board at county size, with the 25 units nearest a fire busy and 5 moves. See docs/transfers.md.
import { milesFrom } from '../../src/analysis/transfers/station-drives';
import type { Situation } from '../../src/analysis/transfers/types';
import { NODE } from '../../src/cli/adapters/platform';
import { rosterOf } from '../../src/county/roster';
import { stationsOf } from '../../src/county/stations';
import { Engine } from '../../src/engine/engine';
import { Random } from '../demo/random';
import { benchPlan } from './plans';
import { report, timed, type Timing } from './timing';

const [FIRES, BUSY] = [30, 25];
const EFFORT = { mostMoves: 5, timeLimitSeconds: 30 };
const plan = benchPlan();
const engine = new Engine(NODE, plan);
const stations = stationsOf(plan);

function reportSpread(label: string, timings: Timing[]): void {
  const sorted = timings.toSorted((a, b) => a.wallMs - b.wallMs);
  for (const [name, share] of [
    ['median', 0.5],
    ['nine in ten', 0.9],
    ['worst', 1],
  ] as const) {
    report(`  ${label}, ${name}`, sorted[Math.ceil(share * sorted.length) - 1]);
  }
}

async function run(title: string, watches: Situation['watches'], minutes?: number): Promise<void> {
  const [gaps, recommendations]: Timing[][] = [[], []];
  const opening = await timed(() => engine.ask('transfers.best', { watches, busy: [] }, {}, EFFORT));
  const { functions } = await engine.ask('transfers.gap', { watches, busy: [] });
  // Only units that give cover are made busy, which opens a wider hole than any card does.
  const units = rosterOf(plan).units.filter((unit) => functions.some((one) => unit.function.includes(one.function)));
  const random = new Random(1);
  let proved = 0;
  for (let fire = 0; fire < FIRES; fire++) {
    const miles = milesFrom(plan, units[0], random.pick(stations.all).key);
    const away = (station: string): number => miles[stations.byId.get(station)?.key ?? -1];
    const busy = units.toSorted((a, b) => away(a.station) - away(b.station)).slice(0, BUSY);
    const situation = { watches, busy: busy.map(({ unit }) => unit) };
    const limits = { leastGain: 'suggested', minutes } as const;
    gaps.push(await timed(() => engine.ask('transfers.gap', situation)));
    recommendations.push(
      await timed(async () => {
        const { curve, chosen } = await engine.ask('transfers.best', situation, limits, EFFORT);
        proved += Number(curve.every(({ exact }) => exact));
        return engine.ask('transfers.effect', situation, limits, curve[chosen].moves);
      }),
    );
  }
  console.log(`${title}: ${proved} of ${FIRES} proved the best`);
  report('  opening the board, once', opening);
  reportSpread('gap with its roads', gaps);
  reportSpread('recommendation with alternatives', recommendations);
}

console.log(`${plan.stations.length} stations, ${plan.units.length} units, ${plan.addresses.length} addresses`);
await run('Suggested limits, by the gap alone', undefined);
await run('Suggested limits, for two hours', undefined, 120);
await run(
  'Nearest 2, for two hours',
  ['Engine', 'Truck', 'Tanker', 'Ambulance'].map((fn) => ({ function: fn, rule: { nearest: 2 } })),
  120,
);

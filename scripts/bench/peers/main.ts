// Times the station-to-box mileage table against pgRouting and SciPy, where they are installed, on the very same graph.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { boxesOf } from '../../../src/county/boxes';
import { networkOf } from '../../../src/county/network';
import { stationsOf } from '../../../src/county/stations';
import { milesMatrix } from '../../../src/routing/matrix';
import { AGAINST_LINE, WITH_LINE, type Origin, type Spot } from '../../../src/routing/types';
import { benchPlan } from '../plans';
import { median, medianTiming } from '../timing';
import type { Peer } from './peer';
import { pgRouting } from './pgrouting';
import { sciPy } from './scipy';

const RUNS = 5;
const plan = benchPlan();
const { graph } = networkOf(plan);

/** The peers measure between junctions, so each place is moved to the start of its edge. No two share one. */
function atJunctions(spots: readonly (Spot | null)[]): Origin[] {
  const edges = new Map(spots.flatMap((spot) => (spot ? [[graph.edgeFrom[spot.edge], spot.edge] as const] : [])));
  return [...edges.values()].map((edge) => ({ edge, alongMiles: 0, startMiles: 0 }));
}

const origins = atJunctions(stationsOf(plan).origins);
const targets = atJunctions(boxesOf(plan).all.map((box) => box.measure));
const [from, to] = [origins, targets].map((spots) => spots.map(({ edge }) => graph.edgeFrom[edge]));
const ours = milesMatrix(graph, origins, targets);
const { wallMs } = await medianTiming(RUNS, () => milesMatrix(graph, origins, targets));
console.log(
  `\nMileage table, ${from.length} by ${to.length} junctions, median of ${RUNS}\nBoxcard: ${wallMs.toFixed(1)} ms`,
);

const folder = mkdtempSync(join(tmpdir(), 'boxcard-peers-'));
const cost = (edge: number, flow: number): number => (graph.edgeFlow[edge] & flow ? graph.edgeMiles[edge] : -1);
const edgeLine = (edge: number): string =>
  `${[edge, graph.edgeFrom[edge], graph.edgeTo[edge], cost(edge, WITH_LINE), cost(edge, AGAINST_LINE)]}\n`;
writeFileSync(join(folder, 'edges.csv'), [...graph.edgeRoad.keys()].map(edgeLine).join(''));

for (const [name, peer] of Object.entries<Peer>({ pgRouting, SciPy: sciPy })) {
  const result = peer({ folder, from, to, runs: RUNS });
  if (!result) {
    console.log(`${name}: not installed`);
    continue;
  }
  const ms = median(result.ms);
  const differing = ours.filter(
    (miles, cell) => miles !== result.miles[cell] && !(Math.abs(miles - result.miles[cell]) < 1e-6),
  );
  console.log(
    `${name}: ${ms.toFixed(0)} ms, ${(ms / wallMs).toFixed(1)} times as long; ${differing.length} of ${ours.length} answers differ`,
  );
  if (differing.length > 0) process.exitCode = 1;
}
rmSync(folder, { recursive: true });

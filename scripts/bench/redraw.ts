// How long each drawing tool takes to word its change at county size, and how long the advice takes.
import type { Gesture } from '../../src/analysis/redraw/gesture';
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { centreOf } from '../../src/geo/area';
import { nearestOnLine } from '../../src/geo/line';
import type { LonLat } from '../../src/geo/types';
import { isInputError } from '../../src/plan/errors';
import type { Box } from '../../src/plan/types';
import { Random } from '../demo/random';
import { benchPlan } from './plans';
import { reportRuns, timed, type Timing } from './timing';

const ROUNDS = 12;
const plan = benchPlan();
const engine = new Engine(NODE, plan);
const random = new Random(1);
const times = new Map<string, Timing[]>();

async function time<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  let result!: Result;
  const timing = await timed(async () => (result = await work()));
  times.set(name, [...(times.get(name) ?? []), timing]);
  return result;
}

async function gesturesOn({ box, area }: Box, other: string, round: number): Promise<Gesture[]> {
  const [ring] = area[0];
  const centre = centreOf(area);
  const [from, opposite] = [ring[0], ring[ring.length >> 1]];
  const halfway = ([lon, lat]: LonLat): LonLat => [(lon + centre[0]) / 2, (lat + centre[1]) / 2];
  const inner = [0, 1, 2, 3].map((quarter) => halfway(ring[Math.floor((quarter * ring.length) / 4)]));
  const part = await engine.ask('redraw.streetSideAt', centre);
  return [
    { tool: 'drag', from, to: halfway(from), reachMiles: 0.01 },
    { tool: 'trace', line: [from, halfway(from), nearestOnLine(ring, inner[1]).position], box },
    { tool: 'paint', stroke: inner.slice(0, 2), box: other },
    { tool: 'lasso', ring: inner, box: other, takes: 'outline' },
    ...(part ? [{ tool: 'street', part, box: other } as const] : []),
    { tool: 'split', line: [from, centre, opposite], box, number: '' },
    { tool: 'merge', boxes: [box], into: other },
    { tool: 'new-box', ring: inner, number: '' },
    { tool: 'renumber', box, number: `X-${round}` },
  ];
}

await engine.database();
for (let round = 0; round <= ROUNDS; round++) {
  // The app has these after every edit, before the next gesture can be made.
  await engine.ask('plan.overview');
  const index = random.integer(1, engine.plan.boxes.length - 1);
  const [row, { box: other }] = [engine.plan.boxes[index], engine.plan.boxes[index - 1]];
  const possible = [];
  for (const gesture of await gesturesOn(row, other, round)) {
    try {
      await time(gesture.tool, () => engine.perform('redraw.draw', gesture));
      engine.undo();
      possible.push(gesture);
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  }
  const step = { point: row.area[0][0][0], reachMiles: 0.02, traceFrom: row.area[0][0][3] };
  await time('snap and trace', () => engine.ask('redraw.sketchStep', step));
  const question = { boxes: [row.box, other], depth: 2, leastSize: 100 };
  if (round % 4 === 0) await time('suggest borders', () => engine.ask('redraw.proposedBorders', question));
  await engine.perform('redraw.draw', random.pick(possible));
  // The first round builds the indexes.
  if (round === 0) times.clear();
}
await time('first due', () => engine.ask('redraw.firstDueMisfits'));
await time('duplicates', () => engine.ask('redraw.boxDuplicates'));
await time('numbers', () => engine.ask('redraw.boxNumbering'));

console.log(`${plan.boxes.length} boxes, ${plan.addresses.length} addresses, ${plan.guide.length} guide rows`);
for (const [name, runs] of times) reportRuns(name, runs);

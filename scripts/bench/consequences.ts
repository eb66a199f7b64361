// Times the consequences of border edits and what-ifs in a county of 1,000 boxes and 200,000 addresses, from applying
// the edit to having the comparison. See docs/proposals.md.
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { centreOf } from '../../src/geo/area';
import type { LonLat } from '../../src/geo/types';
import type { Edit } from '../../src/plan/edits';
import { newRow } from '../../src/plan/schema';
import type { Plan } from '../../src/plan/types';
import { Random } from '../demo/random';
import { benchPlan } from './plans';
import { report, reportRuns, timed, type Timing } from './timing';

const RUNS = 11;
const BORDER_PROPOSALS = 5;
const random = new Random(6);
const county = benchPlan();
const engine = new Engine(NODE, county);
const anyOf = (rows: readonly unknown[]): number => random.integer(0, rows.length - 1);

/** Pulls a stretch of a box's border a third of the way in. Its neighbours follow, and so does a street of the guide. */
function moveBorder({ boxes, guide }: Plan): Edit[] {
  const { box, area } = boxes[anyOf(boxes)];
  const [x, y] = centreOf(area);
  const pulled = new Map(area[0][0].slice(0, area[0][0].length / 3));
  const isPulled = (at: LonLat): boolean => pulled.get(at[0]) === at[1];
  const pull = (at: LonLat): LonLat => (isPulled(at) ? [at[0] + (x - at[0]) / 3, at[1] + (y - at[1]) / 3] : at);
  const edits = boxes.flatMap((row, index): Edit[] => {
    if (!row.area.some((rings) => rings.some((ring) => ring.some(isPulled)))) return [];
    const values = { area: row.area.map((rings) => rings.map((ring) => ring.map(pull))) };
    return [{ kind: 'update-row', role: 'boxes', index, values }];
  });
  return [...edits, { kind: 'update-row', role: 'guide', index: anyOf(guide), values: { box } }];
}

function anywhere({ addresses }: Plan): { lon: number; lat: number } {
  const { lon, lat } = addresses[anyOf(addresses)];
  return { lon, lat };
}

function closeRoad({ roads }: Plan, closed_to: string[]): Edit[] {
  const major = roads.flatMap((road, index) => (road.class === 'major' ? [index] : []));
  return [{ kind: 'update-row', role: 'roads', index: major[anyOf(major)], values: { closed_to } }];
}

function planRoad({ roads }: Plan): Edit[] {
  const [lon, lat] = roads[anyOf(roads)].line[0];
  const off = ({ line: [start] }: Plan['roads'][number]): number => Math.hypot(start[0] - lon - 0.01, start[1] - lat);
  const [end] = roads.reduce((best, road) => (off(road) < off(best) ? road : best)).line;
  return [{ kind: 'add-rows', role: 'roads', rows: [newRow('roads', { name: 'NEW RD', line: [[lon, lat], end] })] }];
}

const EDITS: Record<string, (plan: Plan) => Edit[]> = {
  'move a border': moveBorder,
  'drag a station': (plan) => [
    { kind: 'update-row', role: 'stations', index: anyOf(plan.stations), values: anywhere(plan) },
  ],
  'add a station': (plan) => {
    const station = `New ${plan.stations.length}`;
    const unit = newRow('units', { unit: `Engine ${station}`, station, function: ['Engine'] });
    return [
      { kind: 'add-rows', role: 'stations', rows: [newRow('stations', { station, ...anywhere(plan) })] },
      { kind: 'add-rows', role: 'units', rows: [unit] },
    ];
  },
  'move a unit': ({ units, stations }) => [
    { kind: 'update-row', role: 'units', index: anyOf(units), values: { station: stations[anyOf(stations)].station } },
  ],
  'close a road': (plan) => closeRoad(plan, ['*']),
  'close a road to tankers': (plan) => closeRoad(plan, ['Tanker']),
  'add a planned road': planRoad,
};

function timeEdits(edits: Edit[]): Promise<Timing> {
  return timed(() => {
    engine.apply({ label: 'edit', proposal: 'Benchmark', edits });
    return engine.ask('proposals.consequences');
  });
}

console.log(`${county.boxes.length} boxes, ${county.addresses.length} addresses, ${county.roads.length} road segments`);
report('Getting ready, once', await timeEdits([]));
for (const [name, editsFor] of Object.entries(EDITS).filter(([name]) => name.includes(process.argv[2] ?? ''))) {
  const runs: Timing[] = [];
  for (let proposal = 0; proposal < (editsFor === moveBorder ? BORDER_PROPOSALS : 1); proposal++) {
    // The edits of one kind pile up in one proposal, as a planner's do.
    engine.open(county);
    for (let run = 0; run < RUNS; run++) runs.push(await timeEdits(editsFor(engine.plan)));
  }
  reportRuns(name, runs);
  if (runs.length > RUNS) reportRuns('  of which the first, before the code is compiled', runs.slice(0, RUNS));
}

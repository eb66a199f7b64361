import { networkOf } from '../../county/network';
import { nearestOnLine, sliceLine } from '../../geo/line';
import { LineIndex } from '../../geo/line-index';
import { boundsOf, FEET_PER_MILE, lineMiles, milesBetween, padBounds } from '../../geo/measure';
import type { Line, LonLat } from '../../geo/types';
import type { Change, Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { newRow } from '../../plan/schema';
import type { Plan, Road } from '../../plan/types';
import { findCrossings } from '../../routing/crossings';
import type { RoadNetwork } from '../../routing/network';
import type { PlannedRoad } from './types';

/** Places this near each other are one junction. */
const SAME_MILES = 3 / FEET_PER_MILE;
const SHORTEST_MILES = 20 / FEET_PER_MILE;

/** Where a planned road meets one that exists. */
interface Joint {
  road: number;
  name: string;
  position: LonLat;
}

export interface RoadLayout {
  line: Line;
  miles: number;
  /** Null for a dead end. */
  ends: [start: Joint | null, end: Joint | null];
  /** In order along it. */
  crossings: Joint[];
}

const jointAt = (plan: Plan, road: number, position: LonLat): Joint => ({
  road,
  position,
  name: plan.roads[road].name || 'an unnamed road',
});

const endsOf = (line: Line): LonLat[] => [line[0], line[line.length - 1]];

/** A road's end, which is a junction or a dead end, draws more than the spot beside it. */
function snap(plan: Plan, network: RoadNetwork, point: LonLat, miles: number): Joint | null {
  const hit = network.index.nearest(point, network.isOrdinary, miles);
  if (!hit) return null;
  const [nearer] = endsOf(plan.roads[hit.index].line).sort((a, b) => milesBetween(a, point) - milesBetween(b, point));
  return jointAt(
    plan,
    hit.index,
    milesBetween(nearer, hit.position) <= Math.max(SAME_MILES, miles / 2) ? nearer : hit.position,
  );
}

function crossingsOf(plan: Plan, network: RoadNetwork, line: Line): Joint[] {
  const bounds = boundsOf(line);
  const near = bounds ? network.index.touching(padBounds(bounds, SAME_MILES), network.isOrdinary) : [];
  const ways = [newRow('roads', { line }), ...near.map((road) => plan.roads[road])];
  const inMiddles = findCrossings(ways, new LineIndex(ways.map((way) => way.line)))
    .filter(({ roads }) => roads[0] === 0)
    .map(({ roads, position }) => jointAt(plan, near[roads[1] - 1], position));
  const atEnds = near.flatMap((road) =>
    endsOf(plan.roads[road].line).flatMap((end) =>
      nearestOnLine(line, end).offMiles <= SAME_MILES ? jointAt(plan, road, end) : [],
    ),
  );
  const along = ({ position }: Joint): number => nearestOnLine(line, position).alongMiles;
  const lastMiles = lineMiles(line) - SAME_MILES;
  return [...atEnds, ...inMiddles]
    .sort((a, b) => along(a) - along(b))
    .filter((joint, i, all) => along(joint) - (i > 0 ? along(all[i - 1]) : 0) > SAME_MILES && along(joint) < lastMiles);
}

/** What the road would be, from the points drawn so far. */
export function layOutRoad(plan: Plan, { points, snapMiles, joinsCrossed }: Omit<PlannedRoad, 'name'>): RoadLayout {
  const network = networkOf(plan);
  const last = points.length - 1;
  const start = last >= 0 ? snap(plan, network, points[0], snapMiles) : null;
  const end = last >= 1 ? snap(plan, network, points[last], snapMiles) : null;
  const line = points.map((point, i) => (i === 0 ? start : i === last ? end : null)?.position ?? point);
  const crossings = joinsCrossed && last >= 1 ? crossingsOf(plan, network, line) : [];
  return { line, miles: lineMiles(line), ends: [start, end], crossings };
}

/** Lines join at a shared vertex that is an end of one of them, so the road that is met is given that vertex. */
function withVertex({ line }: Road, position: LonLat): Line {
  if (line.some(([lon, lat]) => lon === position[0] && lat === position[1])) return line;
  const before = sliceLine(line, 0, nearestOnLine(line, position).alongMiles).length - 1;
  return line.toSpliced(before, 0, position);
}

export function addPlannedRoad(plan: Plan, planned: PlannedRoad): Change {
  const { line, miles, ends, crossings } = layOutRoad(plan, planned);
  if (line.length < 2 || miles < SHORTEST_MILES)
    throw new InputError('Draw the road with at least two points, 20 ft or more apart.');
  const joints = [...ends.filter((joint) => joint !== null), ...crossings];
  if (joints.length === 0) {
    throw new InputError(
      'The road meets no other, so nothing could drive it. Start or end it on a road that is no freeway or ramp.',
    );
  }
  const name = planned.name.trim() || 'Planned road';
  const stops = [line[0], ...crossings.map(({ position }) => position), line[line.length - 1]];
  const mileages = [0, ...crossings.map(({ position }) => nearestOnLine(line, position).alongMiles), Infinity];
  const rows = stops.slice(1).map((stop, i) => {
    const between = sliceLine(line, mileages[i], mileages[i + 1]).slice(1, -1);
    return newRow('roads', { name, line: [stops[i], ...between, stop] });
  });
  const met = new Map<number, Road>();
  for (const { road, position } of joints) {
    const row = met.get(road) ?? plan.roads[road];
    met.set(road, { ...row, line: withVertex(row, position) });
  }
  const updates = [...met].flatMap(([index, { line: joined }]): Edit[] =>
    joined === plan.roads[index].line ? [] : [{ kind: 'update-row', role: 'roads', index, values: { line: joined } }],
  );
  return {
    label: planned.name.trim() ? `add ${name}` : 'add a planned road',
    edits: [...updates, { kind: 'add-rows', role: 'roads', rows }],
  };
}

import { networkOf } from '../../county/network';
import { boundsOf, FEET_PER_MILE, lineMiles, milesBetween, padBounds } from '../../geo/measure';
import type { Bounds, Line, LonLat } from '../../geo/types';
import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import type { Plan, Road, RoadStatus } from '../../plan/types';

const REACH_MILES = 0.25;
const SAME_MILES = 3 / FEET_PER_MILE;

/** A road that is not driven, with all its segments. */
export interface UnopenedRoad {
  roads: number[];
  name: string;
  status: RoadStatus;
  lines: Line[];
  miles: number;
}

const endsOf = ({ line }: Road): LonLat[] => [line[0], line[line.length - 1]];

const isUnopened = (road: Road): boolean => road.status !== 'open' && road.class !== 'path';

/** The nearest such road. Its segments are those of one name and status that meet end to end. */
export function unopenedRoadAt(plan: Plan, position: LonLat): UnopenedRoad {
  const { index } = networkOf(plan);
  const hit = index.nearest(position, (road) => isUnopened(plan.roads[road]), REACH_MILES);
  if (!hit) {
    throw new InputError(
      'Every road within a quarter of a mile of that place is open. Choose one that is drawn dashed.',
    );
  }
  const { name, status } = plan.roads[hit.index];
  const found = new Set([hit.index]);
  for (const road of found) {
    const ends = endsOf(plan.roads[road]);
    const continues = (other: Road): boolean =>
      other.name === name &&
      other.status === status &&
      isUnopened(other) &&
      endsOf(other).some((end) => ends.some((own) => milesBetween(end, own) <= SAME_MILES));
    const near = padBounds(boundsOf(ends) as Bounds, SAME_MILES);
    for (const other of index.touching(near, (one) => continues(plan.roads[one]))) found.add(other);
  }
  const roads = [...found].sort((a, b) => a - b);
  const lines = roads.map((road) => plan.roads[road].line);
  const miles = lines.reduce((sum, line) => sum + lineMiles(line), 0);
  return { roads, name: name || 'an unnamed road', status, lines, miles };
}

export function openRoad(plan: Plan, position: LonLat): Change {
  const { roads, name } = unopenedRoadAt(plan, position);
  return {
    label: `open ${name}`,
    edits: roads.map((index) => ({ kind: 'update-row', role: 'roads', index, values: { status: 'open' } })),
  };
}

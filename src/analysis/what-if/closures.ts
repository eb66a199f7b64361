import { crossStreets } from '../../address/network/cross-streets';
import { addressIndexOf } from '../../county/address-index';
import { networkOf } from '../../county/network';
import { rosterOf, spellFunction } from '../../county/roster';
import { pointAlong, sliceLine } from '../../geo/line';
import { FEET_PER_MILE, lineMiles } from '../../geo/measure';
import type { Line, LonLat } from '../../geo/types';
import type { Change, Edit } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import type { Plan, Road } from '../../plan/types';
import { listed } from '../../plan/words';
import { splitRoad } from './split-road';
import type { Closure } from './types';

/** The length of a barrier, and its least distance from a junction, which must stay open to the other roads. */
const BARRIER_MILES = 10 / FEET_PER_MILE;
const REACH_MILES = 0.25;

/** The part of a road that a closure takes. */
export interface Stretch {
  road: number;
  /** From the start of the road. */
  fromMiles: number;
  toMiles: number;
  name: string;
  line: Line;
  middle: LonLat;
  crossStreets: string[];
  /** It may be one half of a divided road. */
  oneWay: boolean;
}

export interface ClosedRoad extends Pick<Stretch, 'road' | 'name' | 'line' | 'middle'> {
  /** "all traffic", "Truck and Tanker". */
  closedTo: string;
}

const nameOf = (road: Road): string => road.name || 'an unnamed road';

const closedWords = (to: readonly string[]): string => (to.includes('*') ? 'all traffic' : listed(to));

export function stretchAt(plan: Plan, { position, extent }: Omit<Closure, 'to'>): Stretch {
  const network = networkOf(plan);
  const nearest = network.index.nearest(position, (road) => network.hasEdges(road), REACH_MILES);
  if (!nearest) throw new InputError('No road is within a quarter of a mile of that place. Choose a spot on the road.');
  const isBarrier = (road: number): boolean =>
    network.hasEdges(road) &&
    plan.roads[road].closed_to.length > 0 &&
    lineMiles(plan.roads[road].line) < 2 * BARRIER_MILES;
  const hit = network.index.nearest(nearest.position, isBarrier, BARRIER_MILES) ?? nearest;
  const road = plan.roads[hit.index];
  const { edge } = network.spotOnRoad(hit.index, hit.alongMiles);
  const { edgeStartMiles, edgeMiles, roadFirstEdge } = network.graph;
  const margin = Math.min(BARRIER_MILES, edgeMiles[edge] / 3);
  const [start, end] = [edgeStartMiles[edge] + margin, edgeStartMiles[edge] + edgeMiles[edge] - margin];
  // It stands just past the spot, so that a house whose address was typed is beside the barrier and not on it.
  const past = hit.alongMiles + margin / 2;
  const barrier = Math.max(start, Math.min(end - margin, past <= end - margin ? past : past - 2 * margin));
  const [isFirst, isLast] = [edge === roadFirstEdge[hit.index], edge + 1 === roadFirstEdge[hit.index + 1]];
  const miles = lineMiles(road.line);
  // A road no longer than a few barriers is closed whole, which is how a barrier is closed to more functions.
  const [fromMiles, toMiles] =
    extent === 'block' || (isFirst && isLast && miles < 4 * BARRIER_MILES)
      ? [isFirst ? 0 : start, isLast ? miles : end]
      : [barrier, barrier + margin];
  const middle = pointAlong(road.line, (fromMiles + toMiles) / 2);
  return {
    road: hit.index,
    name: nameOf(road),
    fromMiles,
    toMiles,
    line: sliceLine(road.line, fromMiles, toMiles),
    middle,
    crossStreets: crossStreets(addressIndexOf(plan), hit.index, middle),
    oneWay: road.oneway !== 'B',
  };
}

export function closeRoad(plan: Plan, closure: Closure): Change {
  const { road: index, name, fromMiles, toMiles } = stretchAt(plan, closure);
  const road = plan.roads[index];
  const to = closure.to.map((fn) => spellFunction(rosterOf(plan), fn));
  if (to.length === 0) throw new InputError('Choose at least one function to close the road to.');
  const added = to.filter(
    (fn) => !road.closed_to.some((closed) => closed === '*' || looseKey(closed) === looseKey(fn)),
  );
  if (added.length === 0)
    throw new InputError(`That part of ${name} is already closed to ${closedWords(road.closed_to)}.`);
  const closed_to = to.includes('*') ? ['*'] : [...road.closed_to, ...added];

  const cuts = [fromMiles, toMiles].filter((cut) => cut > 0 && cut < lineMiles(road.line));
  const label = `close ${name} to ${closedWords(to)}`;
  if (cuts.length === 0) {
    return { label, edits: [{ kind: 'update-row', role: 'roads', index, values: { closed_to } }] };
  }
  // No house stands on a barrier.
  const parts = splitRoad(road, cuts, closure.extent === 'spot' ? [fromMiles, fromMiles] : cuts);
  const closed = fromMiles > 0 ? 1 : 0;
  const [values, ...rows] = parts.with(closed, { ...parts[closed], closed_to });
  const edits: Edit[] = [
    { kind: 'update-row', role: 'roads', index, values },
    { kind: 'add-rows', role: 'roads', rows },
  ];
  return { label, edits };
}

export function reopenRoad(plan: Plan, index: number): Change {
  const road = plan.roads[index];
  if (!road?.closed_to.length) throw new InputError('That road is not closed.');
  return {
    label: `reopen ${nameOf(road)}`,
    edits: [{ kind: 'update-row', role: 'roads', index, values: { closed_to: [] } }],
  };
}

export function closedRoadsOf(plan: Plan): ClosedRoad[] {
  return plan.roads.flatMap((row, road) => {
    const { closed_to, line } = row;
    if (closed_to.length === 0) return [];
    return {
      road,
      name: nameOf(row),
      line,
      middle: pointAlong(line, lineMiles(line) / 2),
      closedTo: closedWords(closed_to),
    };
  });
}

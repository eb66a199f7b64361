import { flatLinesOf } from '../geo/flat-lines';
import { nearestOnLine } from '../geo/line';
import type { LineIndex } from '../geo/line-index';
import { FEET_PER_MILE } from '../geo/measure';
import { findCrossings } from './crossings';
import { levelsMeet, middleLevel, type Level } from './levels';
import { splitOverpass } from './overpasses';
import { findTouches, type Touches } from './touches';
import { isDriven, type GraphOptions, type Way } from './types';
import { UnionFind } from './union-find';

/** The cuts of every road: its ends, and the places in its middle where another joins it. */
export interface Junctions {
  /** Each road's cuts are from `first[road]` up to `first[road + 1]`, in order. One that is not driven has none. */
  first: Int32Array;
  alongMiles: number[];
  /** Cuts whose ids are in one set of `joined` are one junction. */
  id: number[];
  joined: UnionFind;
}

type Cut = [alongMiles: number, id: number];

const SNAP_MILES = 3 / FEET_PER_MILE;
const SAME_MILES = 1e-7;

/** A road of unknown level joins the lowest, so that it cannot tie a bridge to the road beneath. */
function splitByLevel(touches: number[], levelOf: readonly Level[]): number[][] {
  if (touches.every((touch) => levelOf[touch] === levelOf[touches[0]])) return [touches];
  const levels = [...new Set(touches.flatMap((touch) => levelOf[touch] ?? []))].sort((a, b) => a - b);
  if (levels.length < 2) return [touches];
  return levels.map((level) => touches.filter((touch) => (levelOf[touch] ?? levels[0]) === level));
}

/** Gives each touch its junction, or -1 where no road ends on its level. Also gives the ends that meet nothing. */
function joinTouches(
  touches: Touches,
  alongMiles: Float64Array,
  joined: UnionFind,
  split: (meeting: number[]) => number[][] | null,
): [Int32Array, loose: number[]] {
  const { first, road, vertex, level, firstAt, next } = touches;
  const ids = new Int32Array(road.length).fill(-1);
  const loose: number[] = [];
  const isEnd = (touch: number): boolean => touch === first[road[touch]] || touch + 1 === first[road[touch] + 1];
  const join = (meeting: number[]): void => {
    const end = meeting.find(isEnd);
    if (end === undefined) return;
    const id = joined.add();
    for (const touch of meeting) ids[touch] = id;
    // A doubled last vertex does not make an end meet something.
    if (meeting.every((touch) => road[touch] === road[end] && alongMiles[vertex[touch]] === alongMiles[vertex[end]]))
      loose.push(end);
  };
  for (const head of firstAt) {
    const here: number[] = [];
    for (let touch = head; touch >= 0; touch = next[touch]) here.push(touch);
    (split(here) ?? splitByLevel(here, level)).forEach(join);
  }
  return [ids, loose];
}

/** Decides where roads join: see "Road miles" in docs/rules.md. */
export function findJunctions(ways: readonly Way[], index: LineIndex, options: GraphOptions): Junctions {
  const flat = flatLinesOf(ways);
  const touches = findTouches(ways, flat);
  const joined = new UnionFind();
  const [ids, looseEnds] = joinTouches(touches, flat.alongMiles, joined, (meeting) =>
    options.joinOverpasses ? null : splitOverpass(meeting, ways, flat, touches),
  );
  const between = new Map<number, Cut[]>();
  const cutBetween = (road: number, cut: Cut): unknown => between.get(road)?.push(cut) ?? between.set(road, [cut]);

  for (const end of looseEnds) {
    const vertex = touches.vertex[end];
    const isOther = (road: number): boolean => road !== touches.road[end] && isDriven(ways[road]);
    for (const hit of index.within([flat.lon[vertex], flat.lat[vertex]], SNAP_MILES, isOther)) {
      const [way, miles] = [ways[hit.index], flat.alongMiles[flat.first[hit.index + 1] - 1]];
      const nearStart = hit.alongMiles <= SNAP_MILES;
      const nearEnd = hit.alongMiles >= miles - SNAP_MILES;
      const level = nearStart ? way.from_level : nearEnd ? way.to_level : middleLevel(way);
      const alongMiles = nearStart ? 0 : nearEnd ? miles : hit.alongMiles;
      if (levelsMeet(level, touches.level[end])) cutBetween(hit.index, [alongMiles, ids[end]]);
    }
  }

  for (const { roads, position } of options.joinCrossings ? findCrossings(ways, index) : []) {
    const id = joined.add();
    for (const road of roads) cutBetween(road, [nearestOnLine(ways[road].line, position).alongMiles, id]);
  }

  const cuts: Junctions = { first: new Int32Array(ways.length + 1), alongMiles: [], id: [], joined };
  const add = (road: number, alongMiles: number, id: number): void => {
    const last = cuts.id.length - 1;
    if (last >= cuts.first[road] && alongMiles - cuts.alongMiles[last] < SAME_MILES)
      return joined.merge(id, cuts.id[last]);
    cuts.alongMiles.push(alongMiles);
    cuts.id.push(id);
  };
  for (let road = 0; road < ways.length; road++) {
    const unsorted = between.get(road);
    for (let touch = touches.first[road]; touch < touches.first[road + 1]; touch++) {
      if (ids[touch] < 0) continue;
      if (unsorted) unsorted.push([flat.alongMiles[touches.vertex[touch]], ids[touch]]);
      else add(road, flat.alongMiles[touches.vertex[touch]], ids[touch]);
    }
    if (unsorted) for (const cut of unsorted.sort((a, b) => a[0] - b[0])) add(road, ...cut);
    cuts.first[road + 1] = cuts.id.length;
  }
  return cuts;
}

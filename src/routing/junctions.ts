import { nearestOnLine } from '../geo/line';
import type { LineIndex } from '../geo/line-index';
import { FEET_PER_MILE, milesBetween } from '../geo/measure';
import type { LonLat } from '../geo/types';
import { findCrossings } from './crossings';
import { levelsMeet, middleLevel, type Level } from './levels';
import { PositionNumbers } from './position-numbers';
import { isDriven, type Way } from './types';
import { UnionFind } from './union-find';

/** An end of a road, or a place in its middle where another joins it. */
export interface Cut {
  alongMiles: number;
  /** Cuts whose ids are in one set of `Junctions.joined` are one junction. */
  id: number;
}

export interface Junctions {
  /** For each road, its cuts in order. A road that is not driven has none. */
  cuts: Cut[][];
  joined: UnionFind;
}

/** A road's vertex at a position where some road ends. */
interface Touch {
  road: number;
  position: LonLat;
  alongMiles: number;
  level: Level;
  isEnd: boolean;
}

const SNAP_MILES = 3 / FEET_PER_MILE;
const SAME_MILES = 1e-7;

function touchesByPosition(ways: readonly Way[]): Touch[][] {
  const ends = new PositionNumbers(2 * ways.length);
  for (const { line } of ways.filter(isDriven)) {
    ends.add(line[0]);
    ends.add(line[line.length - 1]);
  }
  const all = new Array<Touch[]>(ends.count);
  ways.forEach((way, road) => {
    if (!isDriven(way)) return;
    const { line } = way;
    const last = line.length - 1;
    for (let i = 0, alongMiles = 0; i <= last; i++) {
      if (i > 0) alongMiles += milesBetween(line[i - 1], line[i]);
      const end = ends.numberOf(line[i]);
      if (end < 0) continue;
      const level = i === 0 ? way.from_level : i === last ? way.to_level : middleLevel(way);
      const touch = { road, position: line[i], alongMiles, level, isEnd: i === 0 || i === last };
      if (!all[end]?.push(touch)) all[end] = [touch];
    }
  });
  return all;
}

/** A road of unknown level joins the lowest, so that it cannot tie a bridge to the road beneath. */
function splitByLevel(touches: Touch[]): Touch[][] {
  if (touches.every((touch) => touch.level === touches[0].level)) return [touches];
  const levels = [...new Set(touches.flatMap((touch) => touch.level ?? []))].sort((a, b) => a - b);
  if (levels.length < 2) return [touches];
  return levels.map((level) => touches.filter((touch) => (touch.level ?? levels[0]) === level));
}

/** Decides where roads join: see "Road miles" in docs/rules.md. */
export function findJunctions(ways: readonly Way[], index: LineIndex, joinCrossings: boolean): Junctions {
  const cuts: Cut[][] = ways.map(() => []);
  const joined = new UnionFind();
  const looseEnds: [Touch, id: number][] = [];

  const join = (touches: Touch[]): void => {
    if (!touches.some((touch) => touch.isEnd)) return;
    const id = joined.add();
    for (const { road, alongMiles } of touches) cuts[road].push({ alongMiles, id });
    const [first] = touches;
    // A doubled last vertex does not make an end meet something.
    const meetsNothing = touches.every((touch) => touch.road === first.road && touch.alongMiles === first.alongMiles);
    if (meetsNothing) looseEnds.push([touches.find((touch) => touch.isEnd) ?? first, id]);
  };
  for (const touches of touchesByPosition(ways)) splitByLevel(touches).forEach(join);
  const lengths = cuts.map((roadCuts) => roadCuts.reduce((most, cut) => Math.max(most, cut.alongMiles), 0));

  for (const [end, id] of looseEnds) {
    for (const hit of index.within(end.position, SNAP_MILES, (road) => road !== end.road && isDriven(ways[road]))) {
      const way = ways[hit.index];
      const nearStart = hit.alongMiles <= SNAP_MILES;
      const nearEnd = hit.alongMiles >= lengths[hit.index] - SNAP_MILES;
      const level = nearStart ? way.from_level : nearEnd ? way.to_level : middleLevel(way);
      const alongMiles = nearStart ? 0 : nearEnd ? lengths[hit.index] : hit.alongMiles;
      if (levelsMeet(level, end.level)) cuts[hit.index].push({ alongMiles, id });
    }
  }

  for (const { roads, position } of joinCrossings ? findCrossings(ways, index) : []) {
    const id = joined.add();
    for (const road of roads) cuts[road].push({ alongMiles: nearestOnLine(ways[road].line, position).alongMiles, id });
  }

  return { cuts: cuts.map((roadCuts) => mergeCoincident(roadCuts, joined)), joined };
}

function mergeCoincident(cuts: Cut[], joined: UnionFind): Cut[] {
  // Most roads have only their two ends.
  const apart = cuts.length === 2 ? cuts[1].alongMiles - cuts[0].alongMiles : 0;
  if (Math.abs(apart) >= SAME_MILES) return apart > 0 ? cuts : cuts.reverse();
  const merged: Cut[] = [];
  for (const cut of cuts.sort((a, b) => a.alongMiles - b.alongMiles)) {
    const last = merged.at(-1);
    if (last && cut.alongMiles - last.alongMiles < SAME_MILES) joined.merge(cut.id, last.id);
    else merged.push(cut);
  }
  return merged;
}

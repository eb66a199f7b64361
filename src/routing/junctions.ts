import { nearestOnLine } from '../geo/line';
import type { LineIndex } from '../geo/line-index';
import { FEET_PER_MILE, milesBetween } from '../geo/measure';
import type { LonLat } from '../geo/types';
import { findCrossings } from './crossings';
import { levelsMeet, middleLevel, type Level } from './levels';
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

/** Vertices are shared when they agree to 1e-7 degrees, about a centimetre. */
const onGrid = (degrees: number): number => Math.round(degrees * 1e7);

function touchesByPosition(ways: readonly Way[]): Touch[][] {
  const byLon = new Map<number, Map<number, Touch[]>>();
  const all: Touch[][] = [];
  for (const { line } of ways.filter(isDriven)) {
    for (const [lon, lat] of [line[0], line[line.length - 1]]) {
      const byLat = byLon.get(onGrid(lon)) ?? new Map<number, Touch[]>();
      byLon.set(onGrid(lon), byLat);
      if (!byLat.has(onGrid(lat))) byLat.set(onGrid(lat), all[all.push([]) - 1]);
    }
  }
  ways.forEach((way, road) => {
    if (!isDriven(way)) return;
    const last = way.line.length - 1;
    let alongMiles = 0;
    way.line.forEach((position, i) => {
      if (i > 0) alongMiles += milesBetween(way.line[i - 1], position);
      const level = i === 0 ? way.from_level : i === last ? way.to_level : middleLevel(way);
      const touches = byLon.get(onGrid(position[0]))?.get(onGrid(position[1]));
      touches?.push({ road, position, alongMiles, level, isEnd: i === 0 || i === last });
    });
  });
  return all;
}

/** A road of unknown level joins the lowest, so that it cannot tie a bridge to the road beneath. */
function splitByLevel(touches: Touch[]): Touch[][] {
  const levels = [...new Set(touches.flatMap((touch) => touch.level ?? []))].sort((a, b) => a - b);
  if (levels.length < 2) return [touches];
  return levels.map((level) => touches.filter((touch) => (touch.level ?? levels[0]) === level));
}

/** Decides where roads join: see "Road miles" in docs/rules.md. */
export function findJunctions(ways: readonly Way[], index: LineIndex, joinCrossings: boolean): Junctions {
  const cuts: Cut[][] = ways.map(() => []);
  const joined = new UnionFind();
  const looseEnds: [Touch, id: number][] = [];

  for (const touches of touchesByPosition(ways).flatMap(splitByLevel)) {
    if (!touches.some((touch) => touch.isEnd)) continue;
    const id = joined.add();
    for (const { road, alongMiles } of touches) cuts[road].push({ alongMiles, id });
    const [first] = touches;
    // A doubled last vertex does not make an end meet something.
    const meetsNothing = touches.every((touch) => touch.road === first.road && touch.alongMiles === first.alongMiles);
    if (meetsNothing) looseEnds.push([touches.find((touch) => touch.isEnd) ?? first, id]);
  }
  for (const roadCuts of cuts) roadCuts.sort((a, b) => a.alongMiles - b.alongMiles);
  const lengths = cuts.map((roadCuts) => roadCuts.at(-1)?.alongMiles ?? 0);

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
  const merged: Cut[] = [];
  for (const cut of cuts.sort((a, b) => a.alongMiles - b.alongMiles)) {
    const last = merged.at(-1);
    if (last && cut.alongMiles - last.alongMiles < 1e-7) joined.merge(cut.id, last.id);
    else merged.push(cut);
  }
  return merged;
}

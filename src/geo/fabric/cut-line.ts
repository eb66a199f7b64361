import { areaHolds } from '../area';
import { nearestOnLine, pointAlong } from '../line';
import { LineIndex } from '../line-index';
import { lineMiles } from '../measure';
import type { Line, LonLat } from '../types';
import type { Fabric, Face } from './patch';
import { recut, type Recut } from './recut';
import { SLIVER_MILES, WELD_MILES } from './size';
import { Tally } from './tally';
import { segmentsOf } from './weld';

const SAMPLES = 100;

/** The areas that a line runs through, the one with most of it first. Running along a border does not count. */
export function areasAlong(fabric: Fabric, line: Line): string[] {
  const crossed = new Tally<string>();
  const miles = lineMiles(line);
  for (let sample = 0.5; sample < SAMPLES; sample++) {
    const [left, right] = [1, -1].map((side) =>
      fabric.at(pointAlong(line, (miles * sample) / SAMPLES, side * SLIVER_MILES)),
    );
    for (const id of left) if (right.includes(id)) crossed.add(id, 1);
  }
  return crossed.ranked();
}

interface Cut {
  faces: Face[];
  line: Line;
  /** For a face that the line parts from more of its own area: whether it lies to the left. */
  isLeft: Map<Face, boolean>;
}

/** Cuts some areas along a line, which is carried on to the border where it stops short in the first of them. */
function cutAlong(fabric: Fabric, drawn: Line, ids: readonly string[]): Cut {
  const [id] = ids;
  const area = fabric.areas.get(id) ?? [];
  const patch = fabric.patch(fabric.pointsOf(ids));
  const onward = (end: LonLat): Line => (areaHolds(area, end) ? [patch.nearestOn(id, end)] : []);
  const line = patch.snap([...onward(drawn[0]), ...drawn, ...onward(drawn[drawn.length - 1])]);
  const faces = patch.faces([line]);

  const segments = segmentsOf(line);
  const index = new LineIndex(segments);
  const isLeft = new Map<Face, boolean>();
  for (const face of faces) {
    let leftward = 0;
    for (const { from, to, miles, across } of face.edges) {
      if (!across?.owners.some((owner) => face.owners.includes(owner))) continue;
      const [hit] = index.within(pointAlong([from, to], miles / 2), 2 * WELD_MILES);
      if (!hit) continue;
      const [a, b] = segments[hit.index];
      leftward += miles * Math.sign((b[0] - a[0]) * (to[0] - from[0]) + (b[1] - a[1]) * (to[1] - from[1]));
    }
    if (leftward !== 0) isLeft.set(face, leftward > 0);
  }
  return { faces, line, isLeft };
}

const sizeOf = (faces: readonly Face[]): number => faces.reduce((sum, face) => sum + face.squareMiles, 0);

/** Some faces by their side of the line, the smaller side first. Null unless both sides are more than slivers. */
function sidesOf(faces: readonly Face[], isLeft: (face: Face) => boolean): Face[][] | null {
  const sides = [faces.filter(isLeft), faces.filter((face) => !isLeft(face))];
  return sides.every((side) => side.some((face) => !face.thin)) ? sides.sort((a, b) => sizeOf(a) - sizeOf(b)) : null;
}

/**
 * Gives one side of a line through an area to a new area. The side that holds `kept` stays, else the larger. Parts that
 * the line misses go with the side that they lie on. Null when it does not cut the area in two.
 */
export function splitArea(fabric: Fabric, id: string, drawn: Line, newId: string, kept: LonLat | null): Recut | null {
  const { faces, line, isLeft } = cutAlong(fabric, drawn, [id]);
  if (line.length < 2) return null;
  const own = faces.filter((face) => face.owners.includes(id));
  const sides = sidesOf(own, (face) => isLeft.get(face) ?? nearestOnLine(line, face.inside).side === 'left');
  if (!sides) return null;
  const holdsKept = (side: Face[]): boolean => side.some((face) => kept && areaHolds([face.rings], kept));
  const given = new Set(holdsKept(sides[0]) ? sides[1] : sides[0]);
  return recut(fabric, faces, (face) => face.owners.map((owner) => (owner === id && given.has(face) ? newId : owner)));
}

/** The areas beyond a face's outline, by length of border. It looks past any sliver between them. */
function neighboursOf(fabric: Fabric, face: Face): string[] {
  const borders = new Tally<string>();
  for (const { from, to, miles } of face.edges) {
    const beyond = fabric.at(pointAlong([from, to], miles / 2, -SLIVER_MILES));
    for (const id of beyond) if (!face.owners.includes(id)) borders.add(id, miles);
  }
  return borders.ranked();
}

/**
 * Makes a line the border. What it cuts off each area goes to the neighbour beyond: `favoured` if that is one, else the
 * one with the longest border.
 */
export function reshapeBorder(fabric: Fabric, drawn: Line, favoured: string): Recut | null {
  const crossed = areasAlong(fabric, drawn);
  if (crossed.length === 0) return null;
  const { faces, isLeft } = cutAlong(fabric, drawn, crossed);
  const takers = new Map<Face, string>();
  for (const id of crossed) {
    const parted = [...isLeft.keys()].filter((face) => face.owners.includes(id));
    for (const face of sidesOf(parted, (one) => isLeft.get(one) === true)?.[0] ?? []) {
      const neighbours = neighboursOf(fabric, face);
      if (neighbours.length > 0) takers.set(face, neighbours.includes(favoured) ? favoured : neighbours[0]);
    }
  }
  return recut(fabric, faces, (face) => {
    const taker = takers.get(face);
    return taker === undefined ? face.owners : [taker];
  });
}

import { NodeHeap } from '../../../src/routing/heap';
import { UnionFind } from '../../../src/routing/union-find';
import { distance } from '../ground/plane';
import type { Edge } from '../ground/street';
import { addTo, best, times } from '../lists';
import { OUTSIDE } from './faces';

/** For each piece of land, the miles of border that it shares with each neighbour. */
export type Borders = Map<number, number>[];

export function bordersOf(edges: readonly Edge[], count: number, pieceOf: (face: number) => number): Borders {
  const borders: Borders = times(count, () => new Map());
  for (const { a, b, left, right } of edges) {
    if (left === OUTSIDE || right === OUTSIDE || pieceOf(left) === pieceOf(right)) continue;
    addTo(borders[pieceOf(left)], pieceOf(right), distance(a.at, b.at));
    addTo(borders[pieceOf(right)], pieceOf(left), distance(a.at, b.at));
  }
  return borders;
}

/**
 * Merges the lightest piece into the neighbour that it fits best until `count` are left, so that the results are
 * connected, compact and of like weight. It uses up `borders`, and returns the piece that each ended in.
 */
export function cluster(
  pieceWeights: readonly number[],
  borders: Borders,
  count: number,
  welcome: (piece: number, into: number, weight: number) => number = () => 1,
): number[] {
  const weights = [...pieceWeights];
  const merged = new UnionFind(weights.length);
  const lightest = new NodeHeap();
  weights.forEach((weight, piece) => lightest.push(piece, weight));
  for (let left = weights.length; left > count && lightest.size > 0;) {
    const weight = lightest.leastKey;
    const piece = lightest.pop();
    if (merged.find(piece) !== piece || weight !== weights[piece]) continue;
    const open = [...borders[piece]].filter(([other]) => welcome(piece, other, weight) > 0);
    if (open.length === 0) continue;
    const [into] = best(open, ([other, miles]) => (miles * welcome(piece, other, weight)) / Math.sqrt(weights[other]));
    for (const [other, miles] of borders[piece]) {
      borders[other].delete(piece);
      if (other === into) continue;
      addTo(borders[other], into, miles);
      addTo(borders[into], other, miles);
    }
    merged.merge(piece, into);
    weights[into] += weight;
    lightest.push(into, weights[into]);
    left--;
  }
  return weights.map((_, piece) => merged.find(piece));
}

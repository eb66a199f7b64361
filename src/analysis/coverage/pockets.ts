import { stage } from '../../cache/stage';
import { demandOf } from '../../county/demand/demand';
import { positionOfPlace, spotOfPlace, type Places } from '../../county/demand/places';
import { networkOf } from '../../county/network';
import type { Database } from '../../db/database';
import { boundsOf } from '../../geo/measure';
import type { Line } from '../../geo/types';
import { InputError } from '../../plan/errors';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { pieceLines } from '../../routing/pieces';
import type { Graph } from '../../routing/types';
import { UnionFind } from '../../routing/union-find';
import { judgeArea } from './review';
import { hundredths, scoresByKey } from './score';
import type { Conditions, CoverageQuestion, Pocket } from './types';
import { uncoveredOf } from './words';

export interface FoundPocket {
  pocket: Pocket;
  members: number[];
  pieces: Set<number>;
}

/** Joins the uncovered places that touch along the roads within one municipality. Others are -1. */
function pocketKeys(graph: Graph, places: Places, uncovered: Uint8Array): Int32Array {
  const { edge } = places.demand.pieces;
  const sets = new UnionFind(uncovered.length);
  // The joints of the roads: every junction, and then the end of each piece.
  const joints = graph.nodeCount + edge.length;
  const firstAt = new Map<number, number>();
  const meet = (place: number, joint: number): void => {
    const key = (places.municipality[place] + 1) * joints + joint;
    const other = firstAt.get(key);
    if (other === undefined) firstAt.set(key, place);
    else sets.merge(place, other);
  };
  places.piece.forEach((piece, place) => {
    if (!uncovered[place] || piece < 0) return;
    const on = edge[piece];
    meet(place, edge[piece - 1] === on ? graph.nodeCount + piece - 1 : graph.edgeFrom[on]);
    meet(place, edge[piece + 1] === on ? graph.nodeCount + piece : graph.edgeTo[on]);
  });
  return places.piece.map((_, place) => (uncovered[place] ? sets.find(place) : -1));
}

/** The streets with the most demand, by name. */
export function mainStreets(plan: Plan, places: Places, members: readonly number[]): string {
  const { edgeRoad } = networkOf(plan).graph;
  const weights = new Map<string, number>();
  for (const place of members) {
    if (places.weight[place] === 0) continue;
    const name = plan.roads[edgeRoad[spotOfPlace(places, place).edge]]?.name;
    if (name) weights.set(name, (weights.get(name) ?? 0) + places.weight[place]);
  }
  const names = [...weights].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  return names.length > 2 ? `Around ${listed(names.slice(0, 2))}` : listed(names) || 'Unnamed roads';
}

const pocketsFor = stage((db: Database, plan: Plan, json: string): FoundPocket[] => {
  const [judgement, { holds }] = judgeArea(db, plan, JSON.parse(json));
  const { places, covered } = judgement;
  const uncovered = holds.map((held, place) => Number(held && !covered[place]));
  const keys = pocketKeys(networkOf(plan).graph, places, uncovered);
  const byKey = groupBy(keys.keys(), (place) => keys[place]);
  return [...scoresByKey(db, plan, judgement, uncovered, keys)]
    .sort(([, a], [, b]) => uncoveredOf(b) - uncoveredOf(a))
    .map(([key, score], i): FoundPocket => {
      const members = byKey.get(key) ?? [];
      const pieces = new Set(members.map((place) => places.piece[place]).filter((piece) => piece >= 0));
      const pocket = {
        rank: i + 1,
        name: mainStreets(plan, places, members),
        municipality: places.municipalities[places.municipality[key]] ?? '',
        ...score,
        roadMiles: hundredths([...pieces].reduce((sum, piece) => sum + places.demand.pieces.miles[piece], 0)),
        bounds: boundsOf(members.map((place) => positionOfPlace(plan, places, place))) ?? [0, 0, 0, 0],
      };
      return { pocket, members, pieces };
    });
}, 1);

/** The runs of uncovered road that have demand on them, the most demand that is late first. */
export function findPockets(db: Database, plan: Plan, question: CoverageQuestion): FoundPocket[] {
  return pocketsFor(db, plan, JSON.stringify(question));
}

export function requirePocket(db: Database, plan: Plan, question: CoverageQuestion, rank: number): FoundPocket {
  const pockets = findPockets(db, plan, question);
  if (pockets[rank - 1]) return pockets[rank - 1];
  throw new InputError(`There is no pocket ${rank}. This review finds ${pockets.length || 'none'}.`);
}

export function roadsOfPieces(plan: Plan, { weigh }: Conditions, pieces: Set<number>): Line[] {
  return pieceLines(networkOf(plan), demandOf(plan, weigh).pieces, (piece) => pieces.has(piece));
}

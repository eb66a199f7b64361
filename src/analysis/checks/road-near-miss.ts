import { stage } from '../../cache/stage';
import { distanceWords } from '../../county/miles/hop-notes';
import { networkOf } from '../../county/network';
import type { LineHit } from '../../geo/line-index';
import { FEET_PER_MILE, lineMiles } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { Change } from '../../plan/edits';
import type { Plan } from '../../plan/types';
import { levelsMeet, middleLevel } from '../../routing/levels';
import type { RoadNetwork } from '../../routing/network';
import type { Graph } from '../../routing/types';
import { asLines, spotKey, type Check, type Fault } from './finding';
import { capitalised, roadName } from './phrases';

const NEAR_MILES = 25 / FEET_PER_MILE;
/** Within the width of the other road's own pavement, a gap can only be a slip in drawing. */
const SLIP_MILES = 10 / FEET_PER_MILE;
/** A road that can be reached this soon anyway is not missed. */
const SHORT_WAY_MILES = 300 / FEET_PER_MILE;

function edgesAtNodes(graph: Graph): number[][] {
  const edges = Array.from({ length: graph.nodeCount }, (): number[] => []);
  graph.edgeFrom.forEach((node, edge) => edges[node].push(edge));
  graph.edgeTo.forEach((node, edge) => edges[node].push(edge));
  return edges;
}

/** The miles to each junction within a short way, ignoring one-ways. */
function milesAround(graph: Graph, edgesAt: number[][], start: number): Map<number, number> {
  const miles = new Map([[start, 0]]);
  const queue = [start];
  for (const node of queue) {
    for (const edge of edgesAt[node]) {
      const next = graph.edgeFrom[edge] === node ? graph.edgeTo[edge] : graph.edgeFrom[edge];
      const total = (miles.get(node) ?? 0) + graph.edgeMiles[edge];
      if (total >= (miles.get(next) ?? SHORT_WAY_MILES)) continue;
      miles.set(next, total);
      queue.push(next);
    }
  }
  return miles;
}

function extend(roads: Plan['roads'], index: number, atStart: boolean, hit: LineHit): Change {
  const { line } = roads[index];
  const values = { line: atStart ? [hit.position, ...line] : [...line, hit.position] };
  const label = `join ${roadName(roads[index])} to ${roadName(roads[hit.index])}`;
  return { label, edits: [{ kind: 'update-row', role: 'roads', index, values }] };
}

const find = stage((roads: Plan['roads'], network: RoadNetwork): Fault[] => {
  const { graph } = network;
  const edgesAt = edgesAtNodes(graph);
  const reported = new Set<string>();
  return edgesAt.flatMap((edges, node): Fault[] => {
    if (edges.length !== 1) return [];
    const index = graph.edgeRoad[edges[0]];
    const road = roads[index];
    const atStart = graph.edgeFrom[edges[0]] === node;
    const end: LonLat = road.line[atStart ? 0 : road.line.length - 1];
    // A parking aisle or driveway often ends just short of the next street, with a kerb between.
    const reach = road.class === 'service' && network.connected[edges[0]] ? SLIP_MILES : NEAR_MILES;
    const isMissed = (hit: LineHit): boolean => {
      const other = roads[hit.index];
      const isAtEnd = hit.alongMiles >= lineMiles(other.line) - SLIP_MILES;
      const level = hit.alongMiles <= SLIP_MILES ? other.from_level : isAtEnd ? other.to_level : middleLevel(other);
      const around = milesAround(graph, edgesAt, node);
      const { edge } = network.spotOnRoad(hit.index, hit.alongMiles);
      const isNeighbour = around.has(graph.edgeFrom[edge]) || around.has(graph.edgeTo[edge]);
      return !isNeighbour && levelsMeet(level, atStart ? road.from_level : road.to_level);
    };
    // A street that ends at a freeway's fence does not join it.
    const canJoin = (other: number): boolean =>
      other !== index && network.hasEdges(other) && (network.isOrdinary(other) || !network.isOrdinary(index));
    const hit = network.index.within(end, reach, canJoin).find(isMissed);
    if (!hit) return [];
    // Two ends that face each other are one gap.
    const key = [end, hit.position].map(spotKey).sort()[0];
    const pair = `${key} ${Math.min(index, hit.index)} ${Math.max(index, hit.index)}`;
    if (reported.has(pair)) return [];
    reported.add(pair);
    return [
      {
        code: 'road-near-miss',
        severity: 'warning',
        key,
        message: `${capitalised(roadName(road))} ends ${distanceWords(hit.offMiles)} from ${roadName(roads[hit.index])} without joining it.`,
        position: end,
        geometry: asLines([road.line, roads[hit.index].line]),
        ...(hit.offMiles <= SLIP_MILES && { fix: extend(roads, index, atStart, hit) }),
      },
    ];
  });
});

export const roadNearMiss: Check = (plan) => find(plan.roads, networkOf(plan));

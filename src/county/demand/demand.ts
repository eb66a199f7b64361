import { rangeCount, roadRanges } from '../../address/ranges';
import { stage } from '../../cache/stage';
import type { LonLat } from '../../geo/types';
import { placedCalls } from '../../plan/calls';
import { InputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { cutIntoPieces } from '../../routing/pieces';
import type { Spots } from '../../routing/types';
import { networkOf } from '../network';
import { PIECE_MILES } from './road-sides';
import { spreadPopulation } from './population';
import type { Demand, DemandPoint, Weighing } from './types';

export const DEMAND_NOTES: Record<Demand['basis'], string[]> = {
  addresses: [],
  calls: [],
  'road-miles': [],
  population: [
    'The people of a census block are assumed to be spread evenly over its address points, else along its roads, else to be at its centre.',
  ],
  'estimated-addresses': [
    'No address points are loaded, so every number in a road’s range is assumed to be an address. Each such count is an upper bound, often several times the real one.',
  ],
};

const piecesOf = stage((network: RoadNetwork) => cutIntoPieces(network, PIECE_MILES));

/** Where the pieces are measured to. A cut-off one gives way to a connected road nearby, as an address on it would. */
const pieceSpots = stage((network: RoadNetwork): Spots => {
  const pieces = piecesOf(network);
  const spots = { edge: pieces.edge.slice(), alongMiles: pieces.alongMiles.slice() };
  pieces.edge.forEach((edge, piece) => {
    if (network.connected[edge]) return;
    const moved = network.attach(network.positionOf({ edge, alongMiles: pieces.alongMiles[piece] }));
    if (moved && !moved.island) [spots.edge[piece], spots.alongMiles[piece]] = [moved.edge, moved.alongMiles];
  });
  return spots;
});

function weightless(network: RoadNetwork, basis: Demand['basis'], points: readonly DemandPoint[]): Demand {
  const pieces = piecesOf(network);
  const spots = network.attachAll(points.map(({ lon, lat }): LonLat => [lon, lat]));
  const first = pieces.edge.length;
  const size = first + points.length;
  const [edge, alongMiles, weight] = [new Int32Array(size), new Float64Array(size), new Float64Array(size)];
  const demand = { basis, pieces, points, edge, alongMiles, weight, leftWeight: new Float64Array(first) };
  for (const column of ['edge', 'alongMiles'] as const) {
    demand[column].set(pieceSpots(network)[column]);
    demand[column].set(spots[column], first);
  }
  return demand;
}

const pointDemand = stage(
  (network: RoadNetwork, basis: Weighing, points: readonly (DemandPoint & { weight?: number | null })[]): Demand => {
    const demand = weightless(network, basis, points);
    points.forEach((point, i) => (demand.weight[demand.pieces.edge.length + i] = point.weight ?? 1));
    return demand;
  },
  3,
);

const populationDemand = stage(
  (network: RoadNetwork, blocks: Plan['population'], addresses: Plan['addresses']): Demand => {
    const { left, right, points, people } = spreadPopulation(network, piecesOf(network), blocks, addresses);
    const demand = weightless(network, 'population', points);
    demand.weight.set(left.map((weight, piece) => weight + right[piece]));
    demand.weight.set(people, left.length);
    return { ...demand, leftWeight: left };
  },
);

const roadDemand = stage((network: RoadNetwork): Demand => {
  const { miles } = piecesOf(network);
  return { ...weightless(network, 'road-miles', []), weight: miles, leftWeight: miles.map((length) => length / 2) };
});

/** Null when no road has a range. */
const rangeDemand = stage((network: RoadNetwork, roads: Plan['roads']): Demand | null => {
  const demand = weightless(network, 'estimated-addresses', []);
  const { edgeRoad, edgeMiles } = network.graph;
  const roadMiles = new Float64Array(roads.length);
  edgeRoad.forEach((road, edge) => (roadMiles[road] += edgeMiles[edge]));
  const ranges = roads.map(roadRanges);
  demand.pieces.miles.forEach((miles, piece) => {
    const road = edgeRoad[demand.pieces.edge[piece]];
    for (const range of ranges[road]) {
      const addresses = (rangeCount(range) * miles) / roadMiles[road];
      demand.weight[piece] += addresses;
      if (range.side === 'left') demand.leftWeight[piece] = addresses;
    }
  });
  return demand.weight.some(Boolean) ? demand : null;
});

/** Address points if loaded, else the addresses in the ranges, else road miles, unless the user weighs otherwise. */
export function demandOf(plan: Plan, weigh?: Weighing): Demand {
  const network = networkOf(plan);
  if (weigh === 'road-miles') return roadDemand(network);
  if (weigh === 'calls') {
    if (placedCalls(plan.calls).length === 0)
      throw new InputError('The plan has no past calls to weigh by. Load a calls table.');
    return pointDemand(network, 'calls', placedCalls(plan.calls));
  }
  if (weigh === 'population') {
    if (plan.population.length > 0) return populationDemand(network, plan.population, plan.addresses);
    throw new InputError('The plan has no population to weigh by. Load census blocks as its population table.');
  }
  if (plan.addresses.length > 0) return pointDemand(network, 'addresses', plan.addresses);
  const estimated = rangeDemand(network, plan.roads);
  if (!estimated && weigh) throw new InputError('The plan has no address points or ranges. Weigh by road miles.');
  return estimated ?? roadDemand(network);
}

import { rangeCount, roadRanges } from '../../address/ranges';
import type { LonLat } from '../../geo/types';
import { InputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { cutIntoPieces, type RoadPieces } from '../../routing/pieces';
import type { Spots } from '../../routing/types';
import { networkOf } from '../county/network';
import { stage } from '../stage';
import type { WEIGHINGS } from './words';

export type Weighing = (typeof WEIGHINGS)[number];

/** What is to be covered. The first spots are the pieces of road, which the map shows even when they weigh nothing. */
export interface Demand extends Spots {
  basis: Weighing | 'estimated-addresses';
  weight: Float64Array;
  pieces: RoadPieces;
}

export const DEMAND_NOTES: Record<Demand['basis'], string[]> = {
  addresses: [],
  calls: [],
  'road-miles': [],
  'estimated-addresses': [
    'No address points are loaded, so every number in a road’s range is assumed to be an address. Real counts are lower.',
  ],
};

/** About 200 ft. */
const PIECE_MILES = 0.04;

const piecesOf = stage((network: RoadNetwork) => cutIntoPieces(network, PIECE_MILES));

const pointDemand = stage(
  (
    network: RoadNetwork,
    basis: Weighing,
    points: readonly { lon: number; lat: number; weight?: number | null }[],
  ): Demand => {
    const pieces = piecesOf(network);
    const spots = network.attachAll(points.map(({ lon, lat }): LonLat => [lon, lat]));
    const first = pieces.edge.length;
    const size = first + points.length;
    const demand = {
      basis,
      pieces,
      edge: new Int32Array(size),
      alongMiles: new Float64Array(size),
      weight: new Float64Array(size),
    };
    for (const column of ['edge', 'alongMiles'] as const) {
      demand[column].set(pieces[column]);
      demand[column].set(spots[column], first);
    }
    points.forEach((point, i) => (demand.weight[first + i] = point.weight ?? 1));
    return demand;
  },
);

const roadDemand = stage((network: RoadNetwork): Demand => {
  const pieces = piecesOf(network);
  return { ...pieces, basis: 'road-miles', pieces, weight: pieces.miles };
});

/** Null when no road has a range. */
const rangeDemand = stage((network: RoadNetwork, roads: Plan['roads']): Demand | null => {
  const pieces = piecesOf(network);
  const { edgeRoad, edgeMiles } = network.graph;
  const roadMiles = new Float64Array(roads.length);
  edgeRoad.forEach((road, edge) => (roadMiles[road] += edgeMiles[edge]));
  const counts = roads.map((road) => roadRanges(road).reduce((sum, range) => sum + rangeCount(range), 0));
  const weight = pieces.miles.map((miles, piece) => {
    const road = edgeRoad[pieces.edge[piece]];
    return (counts[road] * miles) / roadMiles[road];
  });
  return weight.some(Boolean) ? { ...pieces, basis: 'estimated-addresses', pieces, weight } : null;
});

/** Address points if loaded, else the addresses in the ranges, else road miles, unless the user weighs otherwise. */
export function demandOf(plan: Plan, weigh?: Weighing): Demand {
  const network = networkOf(plan);
  if (weigh === 'road-miles') return roadDemand(network);
  if (weigh === 'calls') {
    if (plan.calls.length === 0) throw new InputError('The plan has no past calls to weigh by. Load a calls table.');
    return pointDemand(network, 'calls', plan.calls);
  }
  if (plan.addresses.length > 0) return pointDemand(network, 'addresses', plan.addresses);
  const estimated = rangeDemand(network, plan.roads);
  if (!estimated && weigh) throw new InputError('The plan has no address points or ranges. Weigh by road miles.');
  return estimated ?? roadDemand(network);
}

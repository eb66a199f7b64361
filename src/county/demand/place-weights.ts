import type { Places } from './places';
import type { Demand } from './types';

export const weightOf = ({ weight }: Places, members: readonly number[]): number =>
  members.reduce((sum, place) => sum + weight[place], 0);

/** The demand, with all but these places weighing nothing. */
export function demandAmong({ demand, weight, piece, firstPoint }: Places, members: readonly number[]): Demand {
  const own = new Float64Array(demand.weight.length);
  for (const place of members)
    own[place < firstPoint ? piece[place] : demand.pieces.edge.length + place - firstPoint] += weight[place];
  return { ...demand, weight: own };
}

import { AreaIndex } from '../../geo/area';
import type { Side } from '../../geo/line';
import type { Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import type { RoadPieces } from '../../routing/pieces';
import { besidePiece, SIDES } from './road-sides';
import type { DemandPoint } from './types';

/** People on each side of each piece of road, and at points. */
interface Spread extends Record<Side, Float64Array> {
  points: DemandPoint[];
  people: number[];
}

/**
 * A rural block can be miles across, so its centre says little of where its people are. They go to its address points,
 * else to the sides of road within it, and to its centre only when it has neither.
 */
export function spreadPopulation(
  network: RoadNetwork,
  pieces: RoadPieces,
  population: Plan['population'],
  addresses: Plan['addresses'],
): Spread {
  const count = pieces.edge.length;
  const spread: Spread = { left: new Float64Array(count), right: new Float64Array(count), points: [], people: [] };
  const peopled = population.filter((block) => block.population > 0);
  const blocks = peopled.filter((block) => block.area);
  const index = new AreaIndex(blocks.map((block) => block.area ?? []));

  const homes = new Int32Array(blocks.length);
  const holders = addresses.map(({ lon, lat }) => index.holding([lon, lat]));
  for (const holding of holders) for (const block of holding) homes[block]++;
  holders.forEach((holding, i) => {
    if (holding.length === 0) return;
    spread.points.push(addresses[i]);
    spread.people.push(holding.reduce((sum, block) => sum + blocks[block].population / homes[block], 0));
  });

  const unaddressed = blocks.filter((_, block) => homes[block] === 0);
  const unaddressedIndex = new AreaIndex(unaddressed.map((block) => block.area ?? []));
  const frontages = unaddressed.map((): [piece: number, Side][] => []);
  for (let piece = 0; piece < count && unaddressed.length > 0; piece++) {
    for (const side of SIDES) {
      const holding = unaddressedIndex.holding(besidePiece(network, pieces, piece, side));
      for (const block of holding) frontages[block].push([piece, side]);
    }
  }
  frontages.forEach((frontage, block) => {
    const perMile = unaddressed[block].population / frontage.reduce((sum, [piece]) => sum + pieces.miles[piece], 0);
    for (const [piece, side] of frontage) spread[side][piece] += perMile * pieces.miles[piece];
  });

  const roadless = unaddressed.filter((_, block) => frontages[block].length === 0);
  for (const block of [...roadless, ...peopled.filter(({ area }) => !area)]) {
    spread.points.push(block);
    spread.people.push(block.population);
  }
  return spread;
}

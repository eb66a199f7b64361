import { groupBy, least } from '../../../plan/group';
import type { Face } from '../../../geo/fabric/patch';
import { Tally } from '../../../geo/fabric/tally';

/** The first stations in order, as their keys joined by spaces. Blank where no station can reach. */
export type Order = string;

/** Some demand in a block, and the order in which stations reach it. */
export interface Vote {
  block: Face;
  order: Order;
  weight: number;
}

export interface District {
  order: Order;
  blocks: Face[];
  size: number;
}

interface Growing extends District {
  /** Miles of border with each neighbour. */
  borders: Map<Growing, number>;
}

/** A road with no addresses still says who is nearest, though any address outvotes it. */
const LEAST_SAY = 1e-6;

/** How many stations two orders start with alike. */
function likeness(a: Order, b: Order): number {
  const [first, second] = [a.split(' '), b.split(' ')];
  const differs = first.findIndex((station, i) => station !== second[i]);
  return b === '' ? -1 : differs < 0 ? first.length : differs;
}

function seeds(blocks: readonly Face[], votes: readonly Vote[]): Growing[] {
  const votesIn = groupBy(votes, ({ block }) => block);
  const seedOf = new Map(
    blocks.map((block): [Face, Growing] => {
      const own = votesIn.get(block) ?? [];
      const tally = new Tally<Order>();
      for (const { order, weight } of own) if (order) tally.add(order, weight + LEAST_SAY);
      const size = own.reduce((sum, { weight }) => sum + weight, 0);
      return [block, { order: tally.ranked()[0] ?? '', blocks: [block], size, borders: new Map() }];
    }),
  );
  for (const [block, seed] of seedOf) {
    for (const { across, miles } of block.edges) {
      const other = across && seedOf.get(across);
      if (other && other !== seed) seed.borders.set(other, (seed.borders.get(other) ?? 0) + miles);
    }
  }
  return [...seedOf.values()];
}

/**
 * Gathers blocks into districts that each have one order. The smallest district under the least size joins the
 * neighbour whose order is most like its own, until none is left. Districts of one order are then one, in parts.
 */
export function growDistricts(blocks: readonly Face[], votes: readonly Vote[], leastSize: number): District[] {
  const left = new Set(seeds(blocks, votes));
  const absorb = (into: Growing, other: Growing): void => {
    left.delete(other);
    into.blocks = into.blocks.concat(other.blocks);
    into.size += other.size;
    for (const [neighbour, miles] of other.borders) {
      neighbour.borders.delete(other);
      if (neighbour === into) continue;
      const total = (into.borders.get(neighbour) ?? 0) + miles;
      into.borders.set(neighbour, total);
      neighbour.borders.set(into, total);
    }
  };
  const absorbAlike = (district: Growing): void => {
    for (const other of district.borders.keys()) if (other.order === district.order) absorb(district, other);
  };
  const isTooSmall = ({ order, size, blocks: own }: District): boolean =>
    order === '' || size < leastSize || own.every((block) => block.thin);

  for (const district of left) absorbAlike(district);
  for (;;) {
    const small = [...left].filter((district) => isTooSmall(district) && district.borders.size > 0);
    if (small.length === 0) break;
    const smallest = least(small, ({ size }) => size);
    const [[host]] = [...smallest.borders].sort(
      ([a, milesA], [b, milesB]) =>
        likeness(smallest.order, b.order) - likeness(smallest.order, a.order) || milesB - milesA,
    );
    host.order ||= smallest.order;
    absorb(host, smallest);
    absorbAlike(host);
  }
  // What is still too small touches nothing, as an island does.
  const bySize = [...left].sort((a, b) => b.size - a.size);
  for (const district of bySize.slice(1)) {
    const larger = bySize.slice(0, bySize.indexOf(district)).filter((other) => left.has(other));
    const host = least(larger, (other) => -likeness(district.order, other.order));
    if (host.order === district.order || isTooSmall(district)) absorb(host, district);
  }
  return bySize.filter((district) => left.has(district));
}

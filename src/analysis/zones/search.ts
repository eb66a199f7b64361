import { Partition, type ZoningProblem } from './partition';

/** Balance comes first: the least `excess`, and then the least `switching`. */
export interface Division {
  zoneOf: number[];
  excess: number;
  switching: number;
}

const TOLERANCE = 1e-6;
const STEPS_PER_AGENCY = 600;

export const isBetter = (a: Omit<Division, 'zoneOf'>, b: Division | null): boolean =>
  !b || a.excess < b.excess - TOLERANCE || (a.excess <= b.excess + TOLERANCE && a.switching < b.switching - TOLERANCE);

const snapshot = ({ zoneOf, excess, switching }: Partition): Division => ({ zoneOf: [...zoneOf], excess, switching });

/** Few enough ways to divide them that each can be tried. Zones have no names yet, so their order does not count. */
export function isSmall({ loads, count }: ZoningProblem): boolean {
  let ways = count ** loads.length;
  for (let zones = 2; zones <= count; zones++) ways /= zones;
  return ways <= 300_000;
}

export function tryEveryDivision(problem: ZoningProblem): Division | null {
  const partition = new Partition(problem);
  const zones = Array.from({ length: problem.count }, (_, zone) => zone);
  let best: Division | null = null;
  const place = (agency: number, used: number): void => {
    if (agency === problem.loads.length) {
      if (isBetter(partition, best) && zones.every((zone) => partition.isWhole(zone))) best = snapshot(partition);
      return;
    }
    for (const zone of zones.slice(0, used + 1)) {
      partition.move(agency, zone);
      place(agency + 1, Math.max(used, zone + 1));
    }
  };
  place(0, 0);
  return best;
}

/** Seeded, so that the same county always gets the same suggestion. */
function randomFrom(seed: number): () => number {
  let state = 1 + (((seed + 1) * 2_654_435_761) % 2_147_483_646);
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Connected zones, grown from random agencies. The lightest that can grow takes a neighbour. */
function grow({ loads, neighbours, count }: ZoningProblem, partition: Partition, random: () => number): void {
  const free = new Set([...loads.keys()].filter((agency) => neighbours[agency]));
  const zones = Array.from({ length: count }, (_, zone) => ({ zone, load: 0, border: [] as number[] }));
  const take = (own: (typeof zones)[number], choices: number[]): void => {
    const agency = choices[Math.floor(random() * choices.length)];
    free.delete(agency);
    partition.move(agency, own.zone);
    own.load += loads[agency];
    own.border.push(...(neighbours[agency] ?? []));
  };
  for (const zone of zones) take(zone, [...free]);
  for (;;) {
    for (const zone of zones) zone.border = zone.border.filter((agency) => free.has(agency));
    const [lightest] = zones.filter(({ border }) => border.length > 0).sort((a, b) => a.load - b.load);
    if (!lightest) return;
    take(lightest, lightest.border);
  }
}

/** One round of simulated annealing: agencies on a border change sides, less and less often for the worse. */
export function anneal(problem: ZoningProblem, round: number): Division {
  const { loads, neighbours, count } = problem;
  const random = randomFrom(round);
  const partition = new Partition(problem);
  grow(problem, partition, random);
  let best = snapshot(partition);
  const meanLoad = loads.reduce((sum, load) => sum + load, 0) / loads.length;
  const steps = STEPS_PER_AGENCY * loads.length;

  for (let step = 0; step < steps; step++) {
    const agency = Math.floor(random() * loads.length);
    const near = neighbours[agency];
    const from = partition.zoneOf[agency];
    const to = near
      ? (partition.zoneOf[near[Math.floor(random() * near.length)]] ?? from)
      : Math.floor(random() * count);
    if (to === from) continue;
    // Imbalance is cheap at first, so that zones can pass through it, and dear by the end.
    const [heat, penalty] = [meanLoad * 0.02 ** (step / steps), 0.5 * 12 ** (step / steps)];
    const before = partition.switching + penalty * partition.excess;
    partition.move(agency, to);
    const worse = partition.switching + penalty * partition.excess - before;
    if ((worse > 0 && random() >= Math.exp(-worse / heat)) || !partition.isWhole(from)) partition.move(agency, from);
    else if (isBetter(partition, best)) best = snapshot(partition);
  }
  return best;
}

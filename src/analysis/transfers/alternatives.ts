import { compareBest, SAME_DEMAND } from './search/best';
import { isAllowed, type CrewMove, type Problem } from './search/problem';
import { Tally } from './search/tally';
import type { Timed } from './timed/clock';
import { exposureOf } from './timed/exposure';

const OTHER_UNITS = 3;
const OTHER_STATIONS = 1;
/** Demand-minutes are slow to add up, so only so many of the likeliest are. */
const TIMED_IN_FULL = 8;

/**
 * What could take one move's place while the rest stand: other units to its station, and its unit to other stations.
 * Best first, within the limits, and only those that do better than dropping the move. When time counts, that
 * is by demand-minutes.
 */
export function alternativesTo(
  problem: Problem,
  step: CrewMove,
  rest: readonly CrewMove[],
  timed: Timed | null,
): { step: CrewMove; gap: number }[] {
  const tally = new Tally(problem, rest);
  const scoreOf = (other: CrewMove): number => (timed ? exposureOf(timed, [...rest, other]) : tally.try(other).gap);
  const without = timed ? exposureOf(timed, rest) : tally.gap;
  const shortlist = (steps: CrewMove[]): CrewMove[] => {
    if (!timed) return steps;
    const guessOf = (other: CrewMove): number => {
      const { restores, leaves } = tally.try(other);
      return leaves * (timed.minutes + timed.back(other)) - restores * (timed.minutes - timed.out(other));
    };
    return steps
      .map((other) => ({ other, guess: guessOf(other) }))
      .sort((a, b) => a.guess - b.guess)
      .slice(0, TIMED_IN_FULL)
      .map(({ other }) => other);
  };
  const ranked = (steps: CrewMove[]): { steps: CrewMove[]; gap: number }[] =>
    shortlist(steps.filter((other) => isAllowed(problem, other, rest) && tally.wouldRestore(other).some(Boolean)))
      .map((other) => ({ steps: [other], gap: scoreOf(other) }))
      .filter(({ gap }) => gap < without - SAME_DEMAND)
      .sort(compareBest);
  const { mover, to } = step;
  const otherUnits = problem.crews
    .flatMap((crew) => crew.movers)
    .filter((other) => other.unit !== mover.unit && other.serves.some((fn) => mover.serves.includes(fn)));
  const otherStations = problem.agencies.flatMap((_, station) => (station === to ? [] : station));
  return [
    ...ranked(otherUnits.map((other) => ({ mover: other, to }))).slice(0, OTHER_UNITS),
    ...ranked(otherStations.map((station) => ({ mover, to: station }))).slice(0, OTHER_STATIONS),
  ]
    .sort(compareBest)
    .map(({ steps: [other] }) => ({ step: other, gap: tally.try(other).gap }));
}

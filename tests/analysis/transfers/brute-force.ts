// The rules of transfers over again, with no code of the product's: miles by arithmetic, and every set of moves tried.

/** Between two points on Grid Town's streets, which the avenues join at each whole mile. */
function milesBetween([x0, y0], [x1, y1]) {
  if (y0 === y1) return Math.abs(x0 - x1);
  return Math.abs(y0 - y1) + Math.min(...[0, 1, 2, 3, 4].map((x) => Math.abs(x0 - x) + Math.abs(x1 - x)));
}

const sameCrew = (a, b) => a === b || (a.crew !== '' && a.crew === b.crew && a.station === b.station);

/** `county` has `stations` ({at, agency}), `units` (`station` is an index), `houses`, `watches` and `limits`. */
export function judge({ stations, units, houses, watches, limits }) {
  const free = units.filter((unit) => !units.some((other) => other.busy && sameCrew(unit, other)));
  const standing = (moves) => [
    ...free
      .filter((unit) => !moves.some((move) => sameCrew(move.unit, unit)))
      .map((unit) => ({ unit, to: unit.station })),
    ...moves,
  ];
  const needs = watches.flatMap(({ function: fn, rule }) => {
    const housing = [...new Set(units.filter((unit) => unit.function.includes(fn)).map((unit) => unit.station))];
    return houses
      .map(({ at, weight }) => {
        const miles = (station) => milesBetween(stations[station].at, at);
        const from = rule.miles
          ? [...stations.keys()].filter((station) => miles(station) <= rule.miles)
          : housing.toSorted((a, b) => miles(a) - miles(b)).slice(0, rule.nearest);
        return { fn, from, weight };
      })
      .filter(({ from }) => from.some((station) => housing.includes(station)));
  });
  const gapWith = (posted) => {
    const isMet = ({ fn, from }) => posted.some(({ unit, to }) => from.includes(to) && unit.function.includes(fn));
    return needs.reduce((sum, need) => (isMet(need) ? sum : sum + need.weight), 0);
  };
  const drive = ({ unit, to }) => milesBetween(stations[unit.station].at, stations[to].at);
  const kept = (moves, agency, fn) =>
    standing(moves)
      .filter(
        ({ unit, to }) =>
          unit.function.includes(fn) && [unit.station, to].every((one) => stations[one].agency === agency),
      )
      .filter(({ unit }, i, all) => all.findIndex((other) => sameCrew(other.unit, unit)) === i).length;
  const isAllowed = (moves) =>
    moves.every(
      (move, i) =>
        free.includes(move.unit) &&
        move.to !== move.unit.station &&
        drive(move) <= (limits.longestMiles ?? Infinity) &&
        !units.some((other) => other.locked && sameCrew(other, move.unit)) &&
        !moves.slice(0, i).some((other) => sameCrew(other.unit, move.unit)),
    ) &&
    (!limits.agencyKeeps ||
      moves.every(({ unit }) =>
        watches.every(({ function: fn }) => {
          const { agency } = stations[unit.station];
          return kept(moves, agency, fn) >= Math.min(limits.agencyKeeps, kept([], agency, fn));
        }),
      ));
  const scoreOf = (moves) => ({
    gap: gapWith(standing(moves)),
    count: moves.length,
    miles: moves.reduce((sum, move) => sum + drive(move), 0),
  });

  function best(most, moves = [], first = 0) {
    let winner = scoreOf(moves);
    for (let i = first; i < free.length && moves.length < most; i++) {
      for (const to of stations.keys()) {
        const more = [...moves, { unit: free[i], to }];
        if (!isAllowed(more)) continue;
        const rival = best(most, more, i + 1);
        if ((rival.gap - winner.gap || rival.count - winner.count || rival.miles - winner.miles) < 0) winner = rival;
      }
    }
    return winner;
  }
  /** RAND's formula. */
  const minutesOf = (move) => (drive(move) <= 0.38 ? 2.1 * Math.sqrt(drive(move)) : 0.65 + 1.7 * drive(move));

  /** The gap is added up between each change and the next. At the end every busy unit is home, and the moved ones set off. */
  function demandMinutes(moves, end) {
    const postedAt = (time) => [
      ...(time < end ? free : units)
        .filter((unit) => !moves.some((move) => sameCrew(move.unit, unit) && time < end + minutesOf(move)))
        .map((unit) => ({ unit, to: unit.station })),
      ...moves.filter((move) => time >= minutesOf(move) && time < end),
    ];
    const times = [0, end, ...moves.flatMap((move) => [minutesOf(move), end + minutesOf(move)])].sort((a, b) => a - b);
    return times
      .slice(1)
      .reduce((sum, time, i) => sum + (time - times[i]) * gapWith(postedAt((time + times[i]) / 2)), 0);
  }

  function leastDemandMinutes(most, end, charge, moves = [], first = 0) {
    let least = moves.reduce((sum, move) => sum + charge(minutesOf(move)), demandMinutes(moves, end));
    for (let i = first; i < free.length && moves.length < most; i++) {
      for (const to of stations.keys()) {
        const more = [...moves, { unit: free[i], to }];
        if (isAllowed(more)) least = Math.min(least, leastDemandMinutes(most, end, charge, more, i + 1));
      }
    }
    return least;
  }
  return { best, scoreOf, isAllowed, minutesOf, demandMinutes, leastDemandMinutes };
}

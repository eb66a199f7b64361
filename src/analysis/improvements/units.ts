import { stationsOf, type PlacedStation } from '../../county/stations';
import { isInHouse, stationTimesOf } from '../../county/travel/times';
import type { LonLat } from '../../geo/types';
import { groupBy, least, sumOf } from '../../plan/group';
import type { Period } from '../../plan/types';
import { drivesToCalls } from '../replay/model/drives';
import { whatIfChange } from '../what-if/change';
import { inHouseMinutes } from '../what-if/staffing';
import type { WhatIf } from '../what-if/types';
import { leading, type Screen } from './screen';
import type { Candidate } from './types';

const MOST = { moves: 3, added: 2, hours: 2, crews: 3 };
const PERIODS = ['day', 'night'] as const;

export function whatIfCandidate(
  { plan }: Screen,
  whatIf: WhatIf,
  position: LonLat | null,
  label = whatIfChange(plan, whatIf).label,
): Candidate {
  return { improvement: { kind: 'what-if', label, whatIf }, needsMoney: true, boxes: [], position };
}

interface Opening {
  station: PlacedStation;
  byPeriod: Record<Period, number>;
  gain: number;
}

/** The seconds that one more unit at each station would save. It is due by its miles, so it goes only where it is nearer. */
function openings({ plan, model, function: fn, calls }: Screen): Opening[] {
  const [times, drives] = [stationTimesOf(plan), drivesToCalls(plan, model.places, fn)];
  return stationsOf(plan).all.map((station) => {
    const [{ turnout, travelSeconds }, lengths, byPeriod] = [
      times[station.key],
      drives[station.key],
      { day: 0, night: 0 },
    ];
    for (const { call, period, response, travel } of calls) {
      const own = travelSeconds(lengths[call]);
      if (own < travel) byPeriod[period] += Math.max(0, response - own - turnout[period].seconds);
    }
    return { station, byPeriod, gain: byPeriod.day + byPeriod.night };
  });
}

/** An agency's unit that is least often first on scene goes to its station that needs one most. */
function moves(screen: Screen, all: readonly Opening[]): Candidate[] {
  const firsts = groupBy(screen.calls, ({ first }) => first);
  const fleet = screen.model.runners.filter(({ unit }) => unit.function.includes(screen.function));
  const pairs = all.flatMap(({ station, gain }) => {
    const spare = fleet.filter(({ agency, unit }) => agency === station.agency && unit.station !== station.id);
    if (spare.length === 0) return [];
    const runner = least(spare, (one) => firsts.get(one)?.length ?? 0);
    const loss = sumOf(firsts.get(runner) ?? [], (call) => {
      const next = call.dues.find((other) => other !== runner);
      return next ? Math.max(0, screen.expected(next, call) - screen.expected(runner, call)) : 0;
    });
    return { station, runner, gain: gain - loss };
  });
  return leading(pairs, MOST.moves).map(({ station, runner }) => {
    const move = whatIfCandidate(
      screen,
      { kind: 'move-unit', unit: runner.unit.unit, station: station.id },
      station.position,
    );
    const isShared = screen.model.runners.some((other) => other !== runner && other.crew === runner.crew);
    return isShared
      ? { ...move, caveat: 'It shares its crew today, and would need one of its own.' }
      : { ...move, needsMoney: false };
  });
}

function moreHours(screen: Screen, all: readonly Opening[]): Candidate[] {
  const partTime = screen.model.runners.flatMap(({ unit }) => {
    const opening =
      unit.staffed && unit.function.includes(screen.function) && all.find(({ station }) => station.id === unit.station);
    return opening
      ? { unit, station: opening.station, gain: opening.byPeriod[unit.staffed === 'day' ? 'night' : 'day'] }
      : [];
  });
  const added = all.map(({ station, byPeriod }) => {
    const staffed = least(PERIODS, (period) => -byPeriod[period]);
    return { station, staffed, gain: byPeriod[staffed] };
  });
  return [
    ...leading(partTime, MOST.hours).map(({ unit, station }) =>
      whatIfCandidate(screen, { kind: 'staff-unit', unit: unit.unit, staffed: '' }, station.position),
    ),
    ...leading(added, MOST.added).map(({ station, staffed }) =>
      whatIfCandidate(
        screen,
        { kind: 'add-unit', unit: '', function: screen.function, station: station.id, staffed },
        station.position,
      ),
    ),
  ];
}

/** A turnout that is only assumed would promise a gain that is only assumed. */
function crews(screen: Screen): Candidate[] {
  const { plan, calls, waitSeconds } = screen;
  const [times, byStation] = [stationTimesOf(plan), groupBy(calls, ({ dues }) => dues[0].unit.station)];
  const slow = PERIODS.flatMap((period) => {
    const quick = 60 * inHouseMinutes(plan, period);
    return stationsOf(plan).all.flatMap((station) => {
      const { seconds, from } = times[station.key].turnout[period];
      if (from === 'assumed' || isInHouse(plan, times[station.key], period)) return [];
      const own = (byStation.get(station.id) ?? []).filter((call) => call.period === period);
      return {
        station,
        period,
        gain: sumOf(own, ({ dues }) => seconds - quick + dues[0].staysHome[Number(period === 'night')] * waitSeconds),
      };
    });
  });
  return leading(slow, MOST.crews).map(({ station, period }) =>
    whatIfCandidate(screen, { kind: 'staff-station', station: station.id, period }, station.position),
  );
}

export function unitCandidates(screen: Screen): Candidate[] {
  const all = openings(screen);
  return [...moves(screen, all), ...moreHours(screen, all), ...crews(screen)];
}

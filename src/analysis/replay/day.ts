import { stage } from '../../cache/stage';
import { stationMiles } from '../../county/miles/station-miles';
import { rankCards } from '../../county/cards/rank';
import { closedEdges } from '../../county/network';
import { isStaffed } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { travelGraphOf } from '../../county/travel/graph';
import type { Database } from '../../db/database';
import type { Area, LonLat } from '../../geo/types';
import { periodAt } from '../../plan/alarms';
import { positionOf } from '../../plan/position';
import { DAY, stampText } from '../../plan/stamps';
import { figureOf } from '../../plan/standards/figures';
import { defaultCardOf } from '../cards/run-cards';
import type { Schedule } from './calls/schedule';
import { ARRIVED, STAYED_HOME, UNREACHED } from './log';
import type { Model, Runner } from './model/model';
import { seedOfRepeat, type Outcome } from './outcome';
import { pass } from './pass';
import type { Trial } from './trial';
import { HOLE_MINUTES } from './types';

export interface BadDay {
  /** YYYY-MM-DD. */
  date: string;
  calls: number;
  /** Those whose first unit drove longer than the target, or never came. */
  late: number;
}

const MOST_DAYS = 10;

/** The days with the most late calls in the first repeat, which is the one that can be watched. */
export function badDaysOf({ calls, records: { plan, asks } }: Trial, { firsts: [{ travel }] }: Outcome): BadDay[] {
  const [target, days] = [figureOf(plan.settings, 'target.travel'), new Map<number, BadDay>()];
  for (const call of calls) {
    if (Number.isNaN(travel[call])) continue;
    const day = Math.floor(asks.start[call] / DAY);
    const own = days.get(day) ?? { date: stampText(day * DAY).slice(0, 10), calls: 0, late: 0 };
    own.calls++;
    own.late += Number(travel[call] > target);
    days.set(day, own);
  }
  return [...days.values()].sort((a, b) => b.late - a.late || b.calls - a.calls).slice(0, MOST_DAYS);
}

/** One unit's run. Times are minutes after the day's midnight, and may lie outside the day. */
export interface DayRun {
  unit: string;
  crew: number;
  /** Whether it is of the function that is followed. */
  isFollowed: boolean;
  type: string;
  from: LonLat | null;
  to: LonLat | null;
  alerted: number;
  /** Null for one that never arrives. */
  arrived: number | null;
  cleared: number;
  staysHome: boolean;
  hasNoRoute: boolean;
}

export const runsOfDay = stage((trial: Trial, model: Model, schedule: Schedule, midnight: number): DayRun[] => {
  const [log, { byId }] = [pass(model, schedule, seedOfRepeat(trial, 0)), stationsOf(model.plan)];
  const day: DayRun[] = [];
  for (let run = 0; run < log.count; run++) {
    const minute = (seconds: number): number => (schedule.time[log.event[run]] + seconds - midnight) / 60;
    if (log.unit[run] < 0 || minute(log.cleared[run]) <= 0 || minute(0) >= DAY / 60) continue;
    const [{ unit, crew }, { lon, lat, type }] = [
      model.runners[log.unit[run]],
      trial.records.plan.calls[schedule.call[log.event[run]]],
    ];
    day.push({
      ...{ unit: unit.unit, crew, type, isFollowed: unit.function.includes(trial.function) },
      from: byId.get(unit.station)?.position ?? null,
      to: positionOf(lon, lat),
      alerted: minute(log.alerted[run]),
      arrived: log.outcome[run] === ARRIVED ? minute(log.arrival(run)) : null,
      cleared: minute(log.cleared[run]),
      staysHome: log.outcome[run] === STAYED_HOME,
      hasNoRoute: log.outcome[run] === UNREACHED,
    });
  }
  return day;
});

/** A box whose first free unit is later than its first due. */
interface Hole {
  box: string;
  area: Area;
  /** Null when none near the top of its card is free. */
  minutes: number | null;
}

export interface Moment {
  minute: number;
  runs: DayRun[];
  holes: Hole[];
}

const DEPTH = 12;

const areaCards = stage((db: Database, { plan, boxes, runners, numberOf }: Model, fn: string) => {
  const areas = boxes.filter((box) => box.kind === 'area');
  const places = areas.map(({ measure }) => measure);
  const lengths = stationMiles(plan, places, closedEdges(plan, fn), travelGraphOf(plan));
  const ranked = rankCards(
    db,
    plan,
    areas.map((box) => ({ place: box.measure, card: defaultCardOf(plan, box).card })),
    [fn],
    DEPTH,
  );
  return areas.map((box, i) => ({
    box,
    dues: (ranked[i].get(fn) ?? []).map(({ unit }) => ({
      runner: runners[numberOf.get(unit) ?? -1] as Runner,
      length: lengths[i].miles[stationsOf(plan).byId.get(unit.station)?.key ?? -1] ?? Infinity,
    })),
  }));
});

const isOut = ({ alerted, cleared }: DayRun, minute: number): boolean => alerted <= minute && minute < cleared;

/** Holes are by each box's default card, with typical times. */
export function momentOf(db: Database, model: Model, fn: string, day: readonly DayRun[], minute: number): Moment {
  const out = day.filter((run) => isOut(run, minute));
  const [busy, period] = [new Set(out.map(({ crew }) => crew)), periodAt(minute)];
  const holes = areaCards(db, model, fn).flatMap(({ box, dues: all }): Hole | [] => {
    const dues = all.filter(({ runner }) => isStaffed(runner.unit, period));
    const [usual, next] = [dues.at(0), dues.find(({ runner }) => !busy.has(runner.crew))].map((due) =>
      due?.runner.times
        ? due.runner.times.turnout[period].minutes + due.runner.times.travelMinutes(due.length)
        : Infinity,
    );
    return box.area && next - usual >= HOLE_MINUTES
      ? { box: box.id, area: box.area, minutes: next < Infinity ? next - usual : null }
      : [];
  });
  return { minute, runs: out, holes };
}

/** For each minute of the day, the units of the function that are out. */
export const unitsOut = (day: readonly DayRun[]): number[] =>
  Array.from({ length: DAY / 60 }, (_, minute) => day.filter((run) => run.isFollowed && isOut(run, minute)).length);

import type { Period, Station } from '../rows';
import { figureOf } from '../standards/figures';
import type { Settings } from '../types';
import {
  TELLING_TURNOUTS,
  type FittedTimes,
  type Spread,
  type StationFit,
  type TravelFit,
  type TravelSettings,
} from './model';
import { secondsAt } from './spread';

/** One station's times under the plan's model. A `length` is of a drive on `travelGraphOf(plan)`. */
export interface StationTimes {
  /** The median. No route stays Infinity. */
  travelMinutes(length: number): number;
  travelSeconds(length: number): number;
  /** Null unless the model is a fit. */
  travelSpread: Spread | null;
  /** For a random number from 0 to 1. With no spread, it is the typical time. */
  drawTravel(length: number, random: number): number;
  turnout: Record<Period, StationTurnout>;
  drawTurnout(period: Period, random: number): number;
}

export interface StationTurnout {
  minutes: number;
  seconds: number;
  spread: Spread | null;
  /** Its own runs, its row of the stations table, the county's runs, or Boxcard's assumption. */
  from: 'runs' | 'given' | 'county' | 'assumed';
}

/** RAND's fit to timed runs, which ISO also uses. A short run never reaches cruising speed. */
export function randMinutes(miles: number): number {
  return miles <= 0.38 ? 2.1 * Math.sqrt(miles) : 0.65 + 1.7 * miles;
}

/** Null when another model is in use, even if the plan keeps a fit. */
export const fitInUse = ({ travel }: Pick<TravelSettings, 'travel'>): TravelFit | null =>
  travel.kind === 'fitted' ? travel.fit : null;

export const stationFit = ({ stations }: FittedTimes, id: string | undefined): StationFit | null =>
  id !== undefined && Object.hasOwn(stations, id) ? stations[id] : null;

/** The county's, before any station's pace. */
export const fittedSeconds = (fit: Pick<FittedTimes, 'startSeconds' | 'secondsPerMile'>, miles: number): number =>
  fit.startSeconds + fit.secondsPerMile * miles;

function turnoutOf(settings: Settings, station: Station | null, period: Period): StationTurnout {
  const fit = fitInUse(settings);
  const spread = fit?.turnout?.spread ?? null;
  const [own, given] = [fit && stationFit(fit, station?.station)?.[period], station?.[`turnout_${period}`] ?? null];
  const timed = given === null ? (own ?? fit?.turnout?.[period]) : own && own.runs >= TELLING_TURNOUTS ? own : null;
  if (timed) return { minutes: timed.seconds / 60, seconds: timed.seconds, spread, from: own ? 'runs' : 'county' };
  const minutes = given ?? figureOf(settings, 'assumed.turnout');
  return { minutes, seconds: minutes * 60, spread, from: given === null ? 'assumed' : 'given' };
}

/** With no station, for one that is yet to be built. Make it once for each station, and then call it freely. */
export function timesFrom(settings: Settings, station: Station | null): StationTimes {
  const fit = fitInUse(settings);
  const pace = (fit && stationFit(fit, station?.station)?.pace) ?? 1;
  const travelMinutes = fit
    ? (miles: number): number => (pace * fittedSeconds(fit, miles)) / 60
    : settings.travel.kind === 'speeds'
      ? (minutes: number): number => minutes
      : randMinutes;
  const travelSpread = fit?.spread ?? null;
  const turnout = { day: turnoutOf(settings, station, 'day'), night: turnoutOf(settings, station, 'night') };
  return {
    travelMinutes,
    travelSeconds: (length) => 60 * travelMinutes(length),
    travelSpread,
    drawTravel: (length, random) => secondsAt(travelSpread, 60 * travelMinutes(length), random),
    turnout,
    drawTurnout: (period, random) => secondsAt(turnout[period].spread, turnout[period].seconds, random),
  };
}

/** What a card in arrival order goes by. A card has one order at all hours, so turnout is the mean of day and night. */
export const arrivalMinutes = ({ turnout, travelMinutes }: StationTimes, length: number): number =>
  (turnout.day.minutes + turnout.night.minutes) / 2 + travelMinutes(length);

import type { TravelFit } from '../../plan/travel/model';
import { counted, formatCount, listed } from '../../plan/words';
import { LEAST_RUNS, LEAST_TURNOUTS, type Calibration, type LeftOut } from './types';

const LEFT_OUT: Record<LeftOut, string> = {
  noTravel: 'with no usable travel time',
  noStation: 'by units that are at no station of the roster',
  ambulance: 'by ambulances of stations that have fire runs',
  noMiles: 'to calls that are not placed, or have no route',
  elsewhere: 'that did not start from the station',
};

const seconds = (value: number): string => `${Math.round(value)} s`;

export const lineWords = ({ startSeconds, secondsPerMile }: TravelFit): string =>
  `A typical run takes ${seconds(startSeconds)} plus ${seconds(secondsPerMile)} a mile.`;

export function heldOutWords({ heldOut: { runs, error, randError } }: TravelFit): string {
  const worse = error < randError ? '' : ' So its typical time is no better than the formula’s.';
  return `On the latest ${counted(runs, 'run')}, which were held out, the fit’s median error was ${counted(Math.round(error), 'second')}, against ${Math.round(randError)} by RAND’s formula.${worse}`;
}

export const spreadWords = ({ heldOut }: TravelFit): string =>
  `${Math.round(heldOut.withinSpread * 100)}% of them fell in the range that should hold 80%.`;

export function turnoutWords({ turnout }: TravelFit): string {
  if (!turnout) return 'Too few turnouts are recorded to fit, so the stations’ own figures stand.';
  const thin = (['day', 'night'] as const).find((period) => turnout[period].runs < LEAST_TURNOUTS.inPeriod);
  if (thin) {
    const timed = thin === 'day' ? 'night' : 'day';
    return `Typical turnout is ${seconds(turnout[timed].seconds)} by ${timed}. Too few are timed by ${thin}, so ${seconds(turnout[thin].seconds)} is assumed then.`;
  }
  return `Typical turnout is ${seconds(turnout.day.seconds)} by day and ${seconds(turnout.night.seconds)} by night.`;
}

export const priorityWords = (priorities: readonly string[]): string =>
  priorities.length > 0
    ? `Emergencies are the calls of priority ${listed(priorities, Infinity, 'or')}.`
    : 'No priority is marked as an emergency, so every call counts. Routine runs make the times slower.';

/** Blank when there is a fit. `kept` names the model that stays. */
export function problemWords({ problem, usable }: Calibration, kept: string): string {
  if (!problem) return '';
  const why =
    problem === 'too-few'
      ? `There are too few runs to fit: ${formatCount(usable)} can be used, and it takes ${LEAST_RUNS}.`
      : 'The recorded times do not grow with the miles from the station, so no pace can be fitted. Check each unit’s station, and the calls’ places.';
  return `${why} Minutes stay by ${kept}.`;
}

export function leftOutWords({ runs, leftOut }: Calibration): string {
  const parts = (Object.keys(LEFT_OUT) as LeftOut[]).flatMap((why) =>
    leftOut[why] > 0 ? `${formatCount(leftOut[why])} ${LEFT_OUT[why]}` : [],
  );
  return parts.length > 0 ? `Left out, of ${counted(runs, 'run')}: ${parts.join('; ')}.` : '';
}

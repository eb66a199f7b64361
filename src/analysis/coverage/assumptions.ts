import { areaBoxesOf, DERIVED_BOXES } from '../../county/area-boxes';
import { DEMAND_NOTES, demandOf } from '../../county/demand/demand';
import { ASSUMED_ROSTER, rosterOf } from '../../county/roster';
import { stationsOf, type PlacedStation } from '../../county/stations';
import type { Database } from '../../db/database';
import { figureOf } from '../../plan/standards/figures';
import { fitInUse, stationFit } from '../../plan/travel/times';
import type { Plan } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { densityNote } from './demand-zones';
import { closedStations, dutyOf, ownCrew, ownTurnout, type Duty } from './duty';
import { firstAlarmsOf } from './first-alarms';
import { unitsWords } from './footing';
import { countsStaff, type Goal } from './goal';
import { turnoutAt } from './timing';
import type { Conditions, CoverageQuestion } from './types';

/** What is to be said of any result under these conditions. */
export function conditionNotes(plan: Plan, conditions: Conditions): string[] {
  const { all } = stationsOf(plan);
  const names = (stations: PlacedStation[]): string =>
    listed(
      stations.map((station) => station.name),
      5,
    );
  const closed = closedStations(plan, conditions);
  const unplaced = all.filter((station) => !station.attachment);
  return [
    all.length === 0
      ? 'The plan has no stations, so nothing is covered.'
      : rosterOf(plan).assumed
        ? ASSUMED_ROSTER
        : '',
    closed.length > 0 ? `Assumed closed: ${names(closed)}.` : '',
    unplaced.length > 0 ? `Left out, having no place on the map: ${names(unplaced)}.` : '',
    ...DEMAND_NOTES[demandOf(plan, conditions.weigh).basis],
  ].filter(Boolean);
}

function lackingNote(
  { fireStations }: Duty,
  what: string,
  own: (station: PlacedStation) => number | null,
  assumed: string,
): string {
  const lacking = fireStations.filter((station) => own(station) === null).length;
  if (lacking === 0) return '';
  const which =
    lacking === fireStations.length ? 'any station' : `${lacking} of ${counted(fireStations.length, 'station')}`;
  return `No ${what} is given for ${which}, so ${assumed} is assumed.`;
}

/** With no responses, the "full" alarm that is judged can be far smaller than the real one. */
function assumedAlarmNote(db: Database, plan: Plan, conditions: Conditions): string {
  if (plan.responses.length > 0) return '';
  const units = unitsWords(firstAlarmsOf(db, plan, conditions).askedInNoBox);
  return units && `The full first alarm is assumed to be ${units}.`;
}

/** What a fit takes for granted. */
function fitNotes(plan: Plan, conditions: Conditions, { assurance, wanted, turnout }: Goal, duty: Duty): string[] {
  const fit = fitInUse(plan.settings);
  if (!fit || !assurance) return [];
  const untimed = duty.fireStations.filter(({ id }) => !stationFit(fit, id)?.runs);
  const borrowing = duty.fireStations.filter((one) => turnout && turnoutAt(plan, one, conditions).from === 'county');
  return [
    `Nearly all of the fit’s runs were within ${fit.farthestMiles.toFixed(1)} miles. Longer drives are assumed to keep the same pace.`,
    untimed.length > 0
      ? `The fit has no runs from ${counted(untimed.length, 'station')}, so the county’s pace is assumed there.`
      : '',
    borrowing.length > 0
      ? `No turnout is timed or given for ${counted(borrowing.length, 'station')}, so the county’s is assumed there.`
      : '',
    wanted.kind === 'units' && wanted.count === 1
      ? ''
      : 'Every unit that is waited for must be in time, and each is assumed to run late independently of the others.',
  ];
}

/** Where data is missing, what stands in for it. */
export function assumptionsOf(db: Database, plan: Plan, question: CoverageQuestion, goal: Goal): string[] {
  const { wanted, turnout } = goal;
  const duty = dutyOf(plan, question, goal);
  const roster = rosterOf(plan);
  const usesAlarm = question.cards || wanted.kind === 'alarm';
  const usesPeriod = usesAlarm || turnout;
  const turnoutMinutes = figureOf(plan.settings, 'assumed.turnout');
  const crew = figureOf(plan.settings, 'assumed.crew');
  const offered = (fn: string): boolean => duty.offers.some((offer) => offer.function === fn);
  return [
    ...conditionNotes(plan, question),
    ...fitNotes(plan, question, goal, duty),
    wanted.kind === 'units' && !offered(wanted.function)
      ? `No available unit has the function ${wanted.function}, so nothing is within reach of one.`
      : '',
    !question.period && usesPeriod ? 'Daytime is assumed.' : '',
    !question.period && !usesPeriod && roster.units.some((unit) => unit.staffed)
      ? 'Units that are staffed only by day or by night are assumed to be available.'
      : '',
    turnout
      ? lackingNote(
          duty,
          'turnout time',
          (station) => ownTurnout(plan, station, question),
          `a turnout of ${turnoutMinutes} minutes`,
        )
      : '',
    countsStaff(wanted)
      ? lackingNote(duty, 'crew size', (station) => ownCrew(station, question), `a crew of ${crew}`)
      : '',
    wanted.kind === 'alarm' && wanted.staff > 0
      ? 'Each station on the first alarm is assumed to bring its whole crew, once, however many units it sends. EMS units bring no staff.'
      : '',
    wanted.kind === 'staff' ? densityNote(plan) : '',
    usesAlarm || wanted.kind === 'staff' ? DERIVED_BOXES[areaBoxesOf(plan).origin] : '',
    ...(usesAlarm ? firstAlarmsOf(db, plan, question).notes : []),
    wanted.kind === 'alarm' ? assumedAlarmNote(db, plan, question) : '',
  ].filter(Boolean);
}

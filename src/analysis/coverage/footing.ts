// What must be said beside a verdict for it not to mislead. The longer list of notes is in assumptions.ts.
import type { Scope } from '../../county/demand/areas';
import { rosterOf } from '../../county/roster';
import { stationsOf, type PlacedStation } from '../../county/stations';
import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { counted, listed, unitNoun } from '../../plan/words';
import { dutyOf, ownCrew, ownTurnout, type Duty } from './duty';
import { firstAlarmsOf } from './first-alarms';
import { countsStaff } from './goal';
import type { Judgement } from './measure';
import { alarmStaff, placesFilled } from './muster';
import type { CoverageQuestion, Verdict } from './types';

/** "2 engines and 1 truck", from a function for each place. */
export const unitsWords = (functions: readonly string[]): string =>
  listed([...groupBy(functions, (fn) => fn)].map(([fn, places]) => counted(places.length, unitNoun(fn))));

/** Why some of these alarms could not be full at any distance. */
function alarmObstacles(alarms: readonly string[][], duty: Duty, staff: number): string[] {
  const distinct = [...new Map(alarms.map((asked) => [JSON.stringify(asked.toSorted()), asked])).values()];
  const tried = distinct.map((asked) => {
    const filled = placesFilled(asked, duty.offers);
    const missing = asked.filter((_, place) => !filled[place]);
    return { asked, missing, staff: alarmStaff(asked, duty.offers, duty.staffOf) };
  });
  const subject = (some: unknown[]): string => (some.length < tried.length ? 'In some boxes the' : 'The');
  const empty = tried.filter(({ asked }) => asked.length === 0);
  const short = tried.filter(({ missing }) => missing.length > 0).sort((a, b) => b.missing.length - a.missing.length);
  const thin = tried.filter((one) => one.asked.length > 0 && one.missing.length === 0 && one.staff < staff);
  const varies = short.some(({ missing }) => unitsWords(missing) !== unitsWords(short[0].missing));
  return [
    empty.length > 0 ? `${subject(empty)} first alarm asks for no units.` : '',
    short.length > 0
      ? `${subject(short)} first alarm is short of ${varies ? 'as many as ' : ''}${unitsWords(short[0].missing)}, even with every available unit.`
      : '',
    thin.length > 0
      ? `${subject(thin)} units asked for can bring at most ${Math.max(...thin.map((one) => one.staff))} of the ${staff} staff.`
      : '',
  ].filter(Boolean);
}

function unitObstacles({ offers }: Duty, fn: string, count: number): string[] {
  const crews = new Set(offers.filter((offer) => offer.function === fn).map(({ crew }) => crew)).size;
  if (crews >= count) return [];
  return [crews === 0 ? `No ${unitNoun(fn)} is available.` : `Only ${counted(crews, unitNoun(fn))} can go at once.`];
}

export function footingOf(
  db: Database,
  plan: Plan,
  question: CoverageQuestion,
  { goal, places }: Judgement,
  { holds }: Scope,
): Pick<Verdict, 'judged' | 'obstacles' | 'restsOn'> {
  const { wanted } = goal;
  const roster = rosterOf(plan);
  if (stationsOf(plan).all.length === 0) return { judged: true, obstacles: ['The plan has no stations.'], restsOn: [] };
  if (wanted.kind === 'units' && roster.assumed && !roster.functions.includes(wanted.function))
    return { judged: false, obstacles: [], restsOn: [] };

  const lacking = (own: (station: PlacedStation) => number | null, what: string): string => {
    const count = duty.fireStations.filter((station) => own(station) === null).length;
    return count === 0
      ? ''
      : `${what} at ${count < duty.fireStations.length ? counted(count, 'station') : 'each station'}`;
  };
  const alarms = question.cards || wanted.kind === 'alarm' ? firstAlarmsOf(db, plan, question) : null;
  const duty = dutyOf(plan, question, goal);
  // A chief may list a unit for a function that the roster does not give it.
  const listedAs = (question.cards ? (alarms?.byBox ?? []) : []).flatMap(({ sent }) =>
    sent.flatMap(({ unit, function: fn }) => (unit.function.includes(fn) ? [] : duty.offersOf(unit, [fn]))),
  );
  const available = { ...duty, offers: [...duty.offers, ...listedAs] };
  const boxes = alarms ? [...new Set(places.box.filter((_, place) => holds[place] && places.weight[place] > 0))] : [];
  const asked = boxes.map((box) => alarms?.byBox[box]?.asked ?? alarms?.askedInNoBox ?? []);
  const templated = boxes.filter((box) => alarms?.templated.has(box));
  const where = plan.responses.length > 0 ? ` in ${counted(templated.length, 'box', 'boxes')}` : '';
  const [crew, turnout] = [figureOf(plan.settings, 'assumed.crew'), figureOf(plan.settings, 'assumed.turnout')];
  const hasCensus = plan.population.length > 0;
  const density =
    plan.addresses.length > 0
      ? `${figureOf(plan.settings, 'assumed.household')} people at each address`
      : 'that no area is urban or suburban';
  return {
    judged: true,
    obstacles:
      wanted.kind === 'alarm'
        ? alarmObstacles(asked, available, wanted.staff)
        : wanted.kind === 'units'
          ? unitObstacles(available, wanted.function, wanted.count)
          : [],
    restsOn: [
      roster.assumed ? 'one engine at each station' : '',
      countsStaff(wanted) ? lacking((station) => ownCrew(station, question), `a crew of ${crew}`) : '',
      goal.turnout ? lacking((station) => ownTurnout(plan, station, question), `a turnout of ${turnout} minutes`) : '',
      templated.length > 0
        ? `a first alarm of ${unitsWords(alarms?.byBox[templated[0]].asked ?? []) || 'no units'}${where}`
        : '',
      wanted.kind === 'staff' && !hasCensus ? density : '',
    ].filter(Boolean),
  };
}

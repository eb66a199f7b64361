import { weightOf } from '../../county/demand/place-weights';
import { stationsOf } from '../../county/stations';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import type { Duty } from '../coverage/duty';
import type { Judgement } from '../coverage/measure';
import { fillsAll, isFullAlarm, placesFilled, type Offer, type StaffOf } from '../coverage/muster';
import { hundredths } from '../coverage/score';
import type { CoverageQuestion } from '../coverage/types';
import type { AlarmGroup } from './alarm-arrivals';
import { gainOf, junctionCandidates, MOST_SEARCHES, stationCandidates, type Trial } from './sites';

/** The key of a station, a crew or a departure that does not exist yet. */
const NEW = -1;

const membersOf = (groups: readonly AlarmGroup[]): number[] => groups.flatMap(({ members }) => members);

/**
 * One more unit, a new station, or more firefighters, for places whose first alarm is not full in time. What a unit
 * adds to the staff depends on its station, so each is tried on the units that already reach each group.
 */
export function alarmTrials(
  plan: Plan,
  question: CoverageQuestion,
  found: Judgement,
  duty: Duty,
  staff: number,
  groups: readonly AlarmGroup[],
): Trial[] {
  const { all, byId } = stationsOf(plan);
  const weight = (some: readonly AlarmGroup[]): number => hundredths(weightOf(found.places, membersOf(some)));
  // Under a fit, an alarm can be too often late although each of its units is sure enough. No one addition mends that.
  const lacking = groups.filter(
    ({ asked, inTime }) => !found.goal.assurance || !isFullAlarm(asked, inTime, staff, duty.staffOf),
  );
  const near = lacking.filter(({ asked, inTime }) => placesFilled(asked, inTime).filter((is) => !is).length <= 1);
  const fixedBy = (some: readonly AlarmGroup[], added: Offer[], staffOf: StaffOf): AlarmGroup[] =>
    some.filter(({ asked, inTime }) => isFullAlarm(asked, [...inTime, ...added], staff, staffOf));

  const units = [...new Set(near.flatMap(({ asked }) => asked))]
    .map((fn) => {
      const from = (station: number): Offer[] => [{ departure: NEW, station, function: fn, crew: NEW }];
      const open = near.filter(({ asked, inTime }) => asked.includes(fn) && fillsAll(asked, [...inTime, ...from(NEW)]));
      const short = fixedBy(open, from(NEW), duty.staffOf);
      return { help: { function: fn, staff: 1 }, from, open, short, demand: weight(short) };
    })
    .filter(({ open }) => open.length > 0)
    .sort((a, b) => b.demand - a.demand)
    .flatMap(({ help, from, open, short }, rank): Trial[] => {
      const groupOf = new Map(open.flatMap((group) => group.members.map((place) => [place, group] as const)));
      const [hopeful, searched] = [membersOf(open), rank < MOST_SEARCHES ? membersOf(short) : []];
      const atStations = stationCandidates(plan, question, found, help).map((candidate) => {
        const added = from(byId.get(candidate.site.station ?? '')?.key ?? NEW);
        const known = new Map<AlarmGroup | undefined, boolean>();
        const isFixed = (place: number): boolean => {
          const group = groupOf.get(place);
          if (group && !known.has(group)) known.set(group, fixedBy([group], added, duty.staffOf).length > 0);
          return known.get(group) === true;
        };
        return { ...candidate, ...gainOf(plan, found, hopeful, candidate, isFixed), help };
      });
      const atJunctions = junctionCandidates(plan, question, found, help, searched);
      return [...atStations, ...atJunctions.map((one) => ({ ...one, ...gainOf(plan, found, searched, one), help }))];
    });

  // More than one usual crew on the same units would be no advice: such an alarm has to ask for more units.
  const most = figureOf(plan.settings, 'assumed.crew');
  const thin = near.filter(({ asked, inTime }) => fillsAll(asked, inTime));
  const crews = all.flatMap(({ key, id, name, position, attachment }): Trial[] => {
    const own = thin.filter(({ inTime }) => inTime.some((offer) => offer.station === key));
    const withMore = (more: number): AlarmGroup[] =>
      fixedBy(own, [], (offer) => duty.staffOf(offer) + (offer.station === key && duty.isFire(offer) ? more : 0));
    const fixed = withMore(most);
    if (fixed.length === 0 || !attachment) return [];
    let more = most;
    while (more > 1 && withMore(more - 1).length === fixed.length) more--;
    const site = { name, station: id, position: position ?? attachment.position };
    const crew = { more, total: duty.crewAt(key) + more, period: question.period ?? 'day' };
    const help = { function: fixed[0].asked[0], staff: more };
    return [{ site, crew, help, departures: [], reached: membersOf(fixed), demand: weight(fixed), travel: 0 }];
  });
  return [...units, ...crews];
}

import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { Search } from '../../routing/search';
import type { Duty } from '../coverage/duty';
import { firstAlarmsOf } from '../coverage/first-alarms';
import type { Judgement } from '../coverage/measure';
import type { Offer } from '../coverage/muster';
import { graphFor } from '../coverage/timing';
import type { Conditions } from '../coverage/types';
import { milesWithin } from './sites';

/** Places that ask for the same first alarm, and that the same units reach in time. */
export interface AlarmGroup {
  members: number[];
  asked: string[];
  inTime: Offer[];
}

export function alarmGroups(
  db: Database,
  plan: Plan,
  conditions: Conditions,
  { places, goal }: Judgement,
  duty: Duty,
  among: readonly number[],
): AlarmGroup[] {
  const { byBox, askedInNoBox } = firstAlarmsOf(db, plan, conditions);
  const limit = goal.limit ?? Infinity;
  const kinds = new Map<string, number>();
  const groups: Omit<AlarmGroup, 'members'>[] = [];
  // Shifted by one, so that a place in no box comes first.
  const groupOfBox = [askedInNoBox, ...byBox.map((alarm) => alarm.asked)].map((asked) => {
    const kind = JSON.stringify(asked.toSorted());
    if (!kinds.has(kind)) kinds.set(kind, groups.push({ asked, inTime: [] }) - 1);
    return kinds.get(kind) ?? -1;
  });
  const groupOf = among.map((place) => groupOfBox[places.box[place] + 1]);

  // Each departure splits every group into the places that it reaches in time, and the rest.
  for (const [departure, offers] of groupBy(duty.offers, (offer) => offer.departure)) {
    const { origin, closed, cost } = duty.departures[departure];
    const search = new Search(graphFor(plan, goal), origin, { closed, limitMiles: milesWithin(cost, limit) ?? 0 });
    const reached = new Map<number, number>();
    among.forEach((place, i) => {
      const edge = places.edge[place];
      if (edge < 0 || !search.touches(edge) || cost(search.milesAt(edge, places.alongMiles[place])) > limit) return;
      const was = groupOf[i];
      if (!reached.has(was)) {
        const { asked, inTime } = groups[was];
        const useful = offers.filter((offer) => asked.includes(offer.function));
        reached.set(was, useful.length > 0 ? groups.push({ asked, inTime: [...inTime, ...useful] }) - 1 : was);
      }
      groupOf[i] = reached.get(was) ?? was;
    });
  }
  return [...groupBy(among.keys(), (i) => groupOf[i])].map(([group, own]) => ({
    ...groups[group],
    members: own.map((i) => among[i]),
  }));
}

import { followLists, usableLists } from '../../../county/cards/listed-transfers';
import type { TransferList } from '../../../county/cards/transfer-lists';
import type { Move } from '../../../county/crews';
import { stationsOf } from '../../../county/stations';
import { isUpTo } from '../../../plan/alarms';
import type { Plan } from '../../../plan/types';
import { sceneAt } from '../../dispatch/scene';
import { housing } from '../reach';
import type { Problem } from '../search/problem';
import { Tally } from '../search/tally';
import type { Situation } from '../types';

/**
 * What the agencies' own lists call for. A list is followed when its station has lost the function. One for a station
 * that never has it is followed when the agency has an incident and that function has a gap.
 */
export function agencyListMoves(
  plan: Plan,
  problem: Problem,
  situation: Situation,
  locked: readonly string[] = [],
): { moves: Move[]; agencies: string[] } {
  const own = usableLists(plan).filter((list) => list.box.length === 0);
  if (own.length === 0) return { moves: [], agencies: [] };
  const { functions, groups, period } = problem.cover;
  const { byId } = stationsOf(plan);
  const { staffed } = new Tally(problem);
  const short = new Set(
    groups.flatMap((group, key) => (staffed[key] || !group.weight ? [] : functions[group.function])),
  );
  const incidents = (situation.incidents ?? []).map(({ address, alarm }) => ({
    alarm,
    agency: sceneAt(plan, address).box?.agency,
  }));
  const agencyOf = (list: TransferList): string => list.agency || (byId.get(list.station)?.agency ?? '');
  const applying = own.filter((list) => {
    const station = byId.get(list.station);
    const isWorking = incidents.some(({ agency, alarm }) => agency === agencyOf(list) && isUpTo(list.alarm, alarm));
    if (!station || !housing(plan, list.function, period).includes(station.key))
      return isWorking && short.has(list.function);
    return isWorking || (station.agency === agencyOf(list) && !list.alarm);
  });
  const made = followLists(plan, applying, { ...situation, locked, period }, (_, there) => there.length === 0);
  return { moves: [...made.values()], agencies: [...new Set([...made.keys()].map(agencyOf))] };
}

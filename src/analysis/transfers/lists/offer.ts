import type { Alarm, Period, Plan } from '../../../plan/types';
import { boxesNamed, boxesOf } from '../../county/boxes';
import { findUnit, rosterOf, spellFunction } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { isUpTo } from '../../dispatch/alarms';
import { sceneAt } from '../../dispatch/incident';
import { availableCrews, type Crew } from '../crews';
import { housing } from '../reach';
import type { Problem } from '../search/problem';
import { Tally } from '../search/tally';
import type { Move, Situation } from '../types';
import { transferListsOf, type TransferList } from './lists';

/** The lists that name a station of the plan, with their functions as the roster spells them. */
function usableLists(plan: Plan): TransferList[] {
  return transferListsOf(plan)
    .filter((list) => stationsOf(plan).byId.has(list.station))
    .map((list) => ({ ...list, function: spellFunction(rosterOf(plan), list.function) }));
}

/**
 * Takes the first free unit from each list that `isWanted`, given the crews that its station has. A move may empty
 * another list's station, so the lists are gone through until nothing changes.
 */
function fill(
  plan: Plan,
  lists: readonly TransferList[],
  status: Pick<Situation, 'busy' | 'moved'> & { locked: readonly string[]; period?: Period },
  isWanted: (list: TransferList, there: Crew[]) => boolean,
): Map<TransferList, Move> {
  const made = new Map<TransferList, Move>();
  const fillOne = (): boolean => {
    const crews = availableCrews(
      plan,
      { ...status, moved: [...(status.moved ?? []), ...made.values()] },
      status.period,
    );
    const free = crews.filter(
      ({ at, home, units }) => at === home && !units.some(({ unit }) => status.locked.includes(unit)),
    );
    return lists.some((list) => {
      const there = crews.filter(
        ({ at, units }) => at.id === list.station && units.some((unit) => unit.function.includes(list.function)),
      );
      if (made.has(list) || !isWanted(list, there)) return false;
      const unit = list.units
        .map((name) => findUnit(rosterOf(plan), name))
        .find((one) => one && one.station !== list.station && free.some((crew) => crew.units.includes(one)));
      if (unit) made.set(list, { unit: unit.unit, to: list.station });
      return Boolean(unit);
    });
  };
  while (fillOne());
  return made;
}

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
  const made = fill(plan, applying, { ...situation, locked, period }, (_, there) => there.length === 0);
  return { moves: [...made.values()], agencies: [...new Set([...made.keys()].map(agencyOf))] };
}

const isOnCard = (plan: Plan, list: TransferList, box: string): boolean =>
  list.box.some((name) => name === '*' || boxesNamed(boxesOf(plan), name).some(({ id }) => id === box));

/** The transfers written on a box's card that go with the alarms just struck. A post that has a transferred unit is skipped. */
export function cardMoves(
  plan: Plan,
  { box, struck, alarm }: { box: string; struck?: Alarm; alarm: Alarm },
  status: Parameters<typeof fill>[2],
): Move[] {
  const due = usableLists(plan).filter((list) => {
    const level = list.alarm || '1';
    return isUpTo(level, alarm) && !(struck && isUpTo(level, struck)) && isOnCard(plan, list, box);
  });
  if (due.length === 0) return [];
  return [...fill(plan, due, status, (_, there) => there.every(({ at, home }) => at === home)).values()];
}

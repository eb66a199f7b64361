import { isUpTo } from '../../plan/alarms';
import type { Alarm, Period, Plan } from '../../plan/types';
import { boxesNamed, boxesOf } from '../boxes';
import { availableCrews, type Crew, type Move, type Whereabouts } from '../crews';
import { findUnit, rosterOf, spellFunction } from '../roster';
import { stationsOf } from '../stations';
import { transferListsOf, type TransferList } from './transfer-lists';

/** The lists that name a station of the plan, with their functions as the roster spells them. */
export function usableLists(plan: Plan): TransferList[] {
  return transferListsOf(plan)
    .filter((list) => stationsOf(plan).byId.has(list.station))
    .map((list) => ({ ...list, function: spellFunction(rosterOf(plan), list.function) }));
}

/**
 * Takes the first free unit from each list that `isWanted`, given the crews that its station has. A move may empty
 * another list's station, so the lists are gone through until nothing changes.
 */
export function followLists(
  plan: Plan,
  lists: readonly TransferList[],
  status: Whereabouts & { locked: readonly string[]; period?: Period },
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

const isOnCard = (plan: Plan, list: TransferList, box: string): boolean =>
  list.box.some((name) => name === '*' || boxesNamed(boxesOf(plan), name).some(({ id }) => id === box));

/** The transfers written on a box's card that go with the alarms just struck. A post that has a transferred unit is skipped. */
export function cardMoves(
  plan: Plan,
  { box, struck, alarm }: { box: string; struck?: Alarm; alarm: Alarm },
  status: Parameters<typeof followLists>[2],
): Move[] {
  const due = usableLists(plan).filter((list) => {
    const level = list.alarm || '1';
    return isUpTo(level, alarm) && !(struck && isUpTo(level, struck)) && isOnCard(plan, list, box);
  });
  if (due.length === 0) return [];
  return [...followLists(plan, due, status, (_, there) => there.every(({ at, home }) => at === home)).values()];
}

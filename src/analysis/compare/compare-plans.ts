import { DEMAND_NOTES } from '../../county/demand/demand';
import { leadingWeighing } from '../../county/demand/leading';
import type { Weighing } from '../../county/demand/types';
import { DEMAND_NOUNS, demandWords } from '../../county/demand/words';
import { reportMiles } from '../../county/miles/drives';
import { requireFunction, rosterOf } from '../../county/roster';
import { looseKey } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { boxChanges } from './box-changes';
import { closureKey } from './box-miles';
import { cardChanges } from './card-changes';
import { changedSubjects, differencesOf } from './differences';
import { dueChanges, type DueChange } from './first-due';
import { tidyAmount, type Home } from './homes';
import { belongingOf, movesBetween } from './moves';
import { addressPlaces, roadPlaces, stationPlaces } from './places';
import { summariseDue } from './shifts';
import { sharingEqualTables, sidesOf, type Side, type Sides } from './sides';
import type { Belonging, CardChange, Comparison } from './types';

/** The functions whose own units, stations or closed roads differ, or else whose first due does on some card. */
function touchedFunctions({ before, after, functions }: Sides, cards: readonly CardChange[]): string[] {
  const [first, ...others] = functions;
  const fleetIn = ({ fleets, stations }: Side, fn: string): string => {
    const { units = [], closed = null } = fleets.get(fn) ?? {};
    // Roads closed to all are tried with the first function.
    const own = closed === fleets.get(first)?.closed ? '' : closureKey(closed);
    return `${own} ${units.map((unit) => stations.byId.get(unit.station)?.attachment?.position)}`;
  };
  // A moved border changes who is due in every function, and the boat would say nothing of it.
  const listsDiffer = before.plan['run-cards'] !== after.plan['run-cards'] && before.plan.boxes === after.plan.boxes;
  const isNewlyFirst = (fn: string): boolean =>
    cards.some(({ changes }) => changes.some((one) => one.rank === 1 && one.function === fn));
  return others.filter((fn) => fleetIn(before, fn) !== fleetIn(after, fn) || (listsDiffer && isNewlyFirst(fn)));
}

/**
 * With no function asked for, the engine is followed, unless it is untouched and another is not: a bridge may be closed
 * to tankers alone.
 */
function followFirstDue(sides: Sides, cards: readonly CardChange[], asked?: string): [string, DueChange[]] {
  if (asked) {
    const known = sides.functions.find((one) => looseKey(one) === looseKey(asked));
    const fn = known ?? requireFunction(rosterOf(sides.after.plan), asked);
    return [fn, dueChanges(sides, fn)];
  }
  const [first = 'Engine'] = sides.functions;
  for (const fn of [first, ...touchedFunctions(sides, cards)]) {
    const changes = dueChanges(sides, fn);
    if (changes.length > 0) return [fn, changes];
  }
  return [first, []];
}

function notesOn({ homes, before, after }: Sides): string[] {
  const more = (key: 'inGap' | 'inOverlap', where: string): string[] => {
    const amount = tidyAmount(after.homeBoxes[key] - before.homeBoxes[key]);
    return amount > 0 ? [`Newly in ${where}: ${demandWords(amount, homes.basis)}. Check the borders.`] : [];
  };
  return [
    ...new Set([...more('inGap', 'no box polygon'), ...more('inOverlap', 'two boxes at once')]),
    ...new Set([...before.notes, ...after.notes]),
    ...DEMAND_NOTES[homes.basis],
    ...(homes.basis !== 'estimated-addresses' && before.plan.addresses.length === 0
      ? [`No address points are loaded, so ${DEMAND_NOUNS[homes.basis]} are counted.`]
      : []),
  ];
}

/**
 * What changes from one plan to another, for the first plan's addresses. Whatever the two share is not worked out again,
 * so this is quick enough to follow every edit. `fn` is the function whose first-due unit is followed.
 */
export function comparePlans(before: Plan, other: Plan, fn?: string, weigh?: Weighing): Comparison {
  const after = sharingEqualTables(before, other);
  const sides = sidesOf(before, after, weigh);
  const { homes, functions } = sides;
  const { moves, members: moved } = movesBetween(sides);
  const cards = cardChanges(sides.before, sides.after, functions);
  const { firstDue, members: shifted } = summariseDue(homes, ...followFirstDue(sides, cards, fn));
  const subjects = changedSubjects(before, after);
  const changing = (key: keyof Belonging): number =>
    tidyAmount(moves.reduce((sum, { from, to, amount }) => sum + (from[key] === to[key] ? 0 : amount), 0));
  return {
    basis: homes.basis,
    total: tidyAmount(homes.total),
    addressesMoved: changing('box'),
    agencyChanged: changing('agency'),
    talkgroupChanged: changing('talkgroup'),
    moves,
    boxes: boxChanges(sides, moves, subjects),
    firstDue,
    functions,
    cards,
    differences: differencesOf(subjects, before.settings, after.settings),
    places: {
      addresses: addressPlaces(homes, moved, shifted, firstDue.shifts),
      stations: stationPlaces(subjects),
      roads: roadPlaces(subjects),
    },
    notes: notesOn(sides),
  };
}

/** Less road than this, getting a closer or farther unit, is no reason to stop counting residents or calls. */
const TRIFLING_MILES = 0.1;

const kindsOfChange = (
  { addressesMoved, agencyChanged, talkgroupChanged, firstDue }: Comparison,
  least = 0,
): boolean[] => [
  ...[addressesMoved, agencyChanged, talkgroupChanged, firstDue.cutOff, firstDue.reached].map((amount) => amount > 0),
  ...[firstDue.farther, firstDue.closer].map(({ amount }) => amount > least),
];

/**
 * The comparison that the app and its reports show. Residents and past calls leave some roads out, and a road that is
 * cut off must not pass unsaid for having had no call. So road miles are counted whenever they show more.
 */
export function leadingComparison(before: Plan, after: Plan, fn?: string): Comparison {
  const weigh = leadingWeighing(before);
  if (weigh === 'addresses' || weigh === 'road-miles') return comparePlans(before, after, fn, weigh);
  const byRoad = comparePlans(before, after, fn, 'road-miles');
  const led = comparePlans(
    before,
    after,
    fn ?? (byRoad.firstDue.shifts.length > 0 ? byRoad.firstDue.function : undefined),
    weigh,
  );
  const seen = kindsOfChange(led);
  const hides =
    led.boxes.length < byRoad.boxes.length ||
    kindsOfChange(byRoad, TRIFLING_MILES).some((happens, i) => happens && !seen[i]);
  const note = `Some of the roads that this affects have no ${DEMAND_NOUNS[weigh]}.`;
  return hides ? { ...byRoad, notes: [...byRoad.notes, note] } : led;
}

export interface AddressChange {
  home: Home;
  from: Belonging;
  to: Belonging;
  /** Null when its first-due unit and the drive are as they were. Miles are null for no route. */
  due: { fromUnit: string; toUnit: string; milesBefore: number | null; milesAfter: number | null } | null;
}

/** Every address that a comparison counts as changed, one by one. */
export function addressChanges(before: Plan, other: Plan, fn: string): AddressChange[] {
  const sides = sidesOf(before, sharingEqualTables(before, other));
  const dues = new Map(followFirstDue(sides, [], fn)[1].map((change) => [change.home, change]));
  const affected = new Set([...movesBetween(sides).members.flat(), ...dues.keys()]);
  return [...affected]
    .sort((a, b) => a - b)
    .map((home) => {
      const [from, to] = [sides.before, sides.after].map((side) => belongingOf(side, side.homeBoxes.box[home]));
      const change = dues.get(home);
      const due = change && {
        fromUnit: change.fromUnit,
        toUnit: change.toUnit,
        milesBefore: reportMiles(change.milesBefore),
        milesAfter: reportMiles(change.milesAfter),
      };
      return { home: sides.homes.all[home], from, to, due: due ?? null };
    });
}

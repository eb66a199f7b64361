import { stage } from '../../cache/stage';
import { placesOf, type Places } from '../../county/demand/places';
import { networkOf } from '../../county/network';
import type { Database } from '../../db/database';
import { fitInUse } from '../../plan/travel/times';
import type { Plan } from '../../plan/types';
import { spotsOf } from '../../routing/network';
import { arrivalsAt } from './arrivals';
import { chancesOf, type ChanceAt } from './chances';
import { demandZones, zoneKeys } from './demand-zones';
import { dutyOf, type Duty } from './duty';
import { firstAlarmsOf } from './first-alarms';
import { goalOf, type Goal } from './goal';
import { alarmMuster, staffMuster, unitsMuster, type Muster, type Offer } from './muster';
import { chanceFrom, graphFor, type Counting } from './timing';
import type { Conditions, CoverageQuestion } from './types';

/** Miles or minutes until what is wanted has arrived at each place: Infinity for never. */
interface Measure {
  places: Places;
  value: Float64Array;
  /** The key of the station whose arrival completes it, or -1. */
  station: Int32Array;
  /** Under NFPA 1720, each place's demand zone. */
  zone: Int32Array | null;
  /** Null unless the minutes have a spread. `value` is then the typical time. */
  chanceAt: ChanceAt | null;
}

/** A measure held against its limit. */
export interface Judgement extends Measure {
  goal: Goal;
  limitAt(place: number): number;
  /** Covered places are 1. With a spread, those are the ones whose chance reaches the goal's assurance. */
  covered: Int32Array;
  /** Of being reached within the limit. With no spread it is `covered`. */
  chance: ArrayLike<number>;
}

/** What is taken to arrive in time: a unit, which counts as so many staff. Outside NFPA 1720 that is 1. */
export interface Help {
  function: string;
  staff: number;
}

/** All that a measure depends on. A new limit or area needs no new routing. */
type Terms = Pick<Goal, 'wanted'> & Counting & Omit<CoverageQuestion, 'goal' | 'area'> & { help?: Help };

function musterOf(terms: Terms, duty: Duty, offers: Offer[], asked: readonly string[], staff: number): Muster {
  const { wanted, help = { function: '', staff: 0 } } = terms;
  if (wanted.kind === 'alarm') return alarmMuster(offers, asked, wanted.staff, duty.staffOf);
  if (wanted.kind === 'units') {
    const count = wanted.count - Number(help.function === wanted.function);
    return unitsMuster(offers, Array<string>(count).fill(wanted.function));
  }
  const fire = offers.filter(duty.isFire);
  if (wanted.kind === 'station') return staffMuster(fire, 1 - help.staff, () => 1);
  return staffMuster(fire, staff - help.staff, duty.crewAt);
}

/** Places that wait for the same thing from the same units share one muster, and so what it has worked out. */
function musterFinder(db: Database, plan: Plan, terms: Terms, duty: Duty): (box: number, zone: number) => Muster {
  const alarms = terms.cards || terms.wanted.kind === 'alarm' ? firstAlarmsOf(db, plan, terms) : null;
  const zones = demandZones(plan);
  const isAlarm = terms.wanted.kind === 'alarm';
  const shared = new Map<string, Muster>();
  const make = (box: number, zone: number): Muster => {
    const alarm = alarms?.byBox[box];
    // A place in no box has no card, and is sent the closest units.
    const card = terms.cards ? alarm : undefined;
    const offers = card?.sent.flatMap(({ unit, function: fn }) =>
      duty.offersOf(unit, isAlarm ? [fn] : [...new Set([fn, ...unit.function])]),
    );
    const asked = alarm?.asked ?? alarms?.askedInNoBox ?? [];
    const key = JSON.stringify([offers, isAlarm && asked.toSorted(), zone]);
    const muster = shared.get(key) ?? musterOf(terms, duty, offers ?? duty.offers, asked, zones[zone].staff);
    shared.set(key, muster);
    return muster;
  };
  const known = new Map<number, Muster>();
  return (box, zone) => {
    const key = box * zones.length + zone;
    let muster = known.get(key);
    if (!muster) known.set(key, (muster = make(box, zone)));
    return muster;
  };
}

const measured = stage((db: Database, plan: Plan, json: string): Measure => {
  const terms: Terms = JSON.parse(json);
  const places = placesOf(plan, terms.weigh);
  const zone = terms.wanted.kind === 'staff' ? zoneKeys(plan, places, milesToStation(db, plan, terms)) : null;
  const duty = dutyOf(plan, terms, terms);
  const musterFor = musterFinder(db, plan, terms, duty);
  const { value, departure, parties } = arrivalsAt(
    networkOf(plan),
    places,
    duty.departures,
    (place) => musterFor(places.box[place], zone ? zone[place] : 0),
    { graph: graphFor(plan, terms), withParties: terms.scale === 'minutes' && fitInUse(plan.settings) !== null },
  );
  return {
    places,
    value,
    zone,
    chanceAt:
      parties &&
      chancesOf(
        parties,
        duty.departures.map(({ station }) => chanceFrom(plan, station, terms, terms)),
      ),
    station: departure.map((index) => (index < 0 ? -1 : duty.departures[index].station.key)),
  };
}, 8);

function measure(db: Database, plan: Plan, terms: Terms): Measure {
  const { wanted, scale, turnout, cards = false, period, type, weigh, closeStations = [] } = terms;
  return measured(db, plan, JSON.stringify({ wanted, scale, turnout, cards, period, type, weigh, closeStations }));
}

function milesToStation(db: Database, plan: Plan, conditions: Conditions): Float64Array {
  return measure(db, plan, { ...conditions, wanted: { kind: 'station' }, scale: 'miles', turnout: false, cards: false })
    .value;
}

/** `limits` is the JSON of each zone's minutes, or of the one limit. Null is none. */
const chanceOfEach = stage(({ value, zone }: Measure, chanceAt: ChanceAt, limits: string): Float64Array => {
  const byZone: (number | null)[] = JSON.parse(limits);
  return value.map((_, place) => chanceAt(place, byZone[zone ? zone[place] : 0] ?? Infinity));
}, 8);

export function judge(db: Database, plan: Plan, question: CoverageQuestion): Judgement {
  const goal = goalOf(plan, question.goal);
  const found = measure(db, plan, { ...question, ...goal });
  const { value, zone, chanceAt } = found;
  const zones = demandZones(plan);
  const limitAt = (place: number): number => (zone ? zones[zone[place]].minutes : (goal.limit ?? Infinity));
  const limits = zone ? zones.map(({ minutes }) => minutes) : [goal.limit];
  const chance = chanceAt && chanceOfEach(found, chanceAt, JSON.stringify(limits));
  const isInTime = (place: number): boolean =>
    chance ? chance[place] >= Number(goal.assurance) : value[place] <= limitAt(place);
  const covered = found.station.map((station, place) => Number(station >= 0 && isInTime(place)));
  return { ...found, goal, limitAt, covered, chance: chance ?? covered };
}

/** Those of some places that the closest units would cover, if this help also came in time. Not for an alarm. */
export function shortOnlyOf(
  db: Database,
  plan: Plan,
  question: CoverageQuestion,
  among: readonly number[],
  help: Help,
): number[] {
  const { goal, places, zone, limitAt } = judge(db, plan, question);
  const terms = { ...question, ...goal, cards: false, help };
  const duty = dutyOf(plan, terms, terms);
  const musterFor = musterFinder(db, plan, terms, duty);
  const musters = among.map((place) => musterFor(places.box[place], zone ? zone[place] : 0));
  const spots = spotsOf(among, (place) => ({ edge: places.edge[place], alongMiles: places.alongMiles[place] }));
  const { value, departure } = arrivalsAt(networkOf(plan), spots, duty.departures, (i) => musters[i], {
    graph: graphFor(plan, goal),
  });
  return among.filter(
    (place, i) => spots.edge[i] >= 0 && (musters[i].isEmpty || (departure[i] >= 0 && value[i] <= limitAt(place))),
  );
}

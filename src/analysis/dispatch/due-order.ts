import type { Target } from '../../county/box-demand';
import { boxesOf } from '../../county/boxes';
import { cardMeasures } from '../../county/cards/card-measures';
import type { ChiefsCard } from '../../county/cards/chiefs-cards';
import { rankCards, type RankedCard } from '../../county/cards/rank';
import { cardDrives, stationMiles } from '../../county/miles/station-miles';
import { closedEdges } from '../../county/network';
import { rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import type { Plan, Unit } from '../../plan/types';
import { ordinal } from '../../plan/words';
import type { Availability } from './availability';

/** One place in the order in which units are due. */
export interface Due {
  unit: Unit;
  /** The station whose place it is. */
  station: string;
  /** To the box. */
  miles: number | null;
  listed: boolean;
  /** The chief listed the station, and not this unit. */
  wholeStation: boolean;
  /** "2nd on card 7-1-1 Structure". */
  why: string;
}

/** A card's order for one function. The card is null for mileage order. */
export type DueOrder = (card: ChiefsCard | null, fn: string) => Due[];

/** Ranks every unit on a card when it is first needed. The functions that are `likely` to be needed share one query. */
export function wholeCards(db: Database, plan: Plan, place: Target | null, likely: readonly string[]): DueOrder {
  return dueOrder(
    plan,
    place,
    (card, fn) => rankCards(db, plan, [{ place, card }], likely.includes(fn) ? likely : [fn])[0],
  );
}

/** A state's table would hold up the previews that it is meant to speed. */
const MOST_MILES_AHEAD = 1_000_000;

/** Measures every box in one sweep, which spares each later preview a search of the whole county. */
export function measureEveryBox(plan: Plan): void {
  const places = boxesOf(plan).all.map((box) => box.measure);
  if (places.length * plan.stations.length > MOST_MILES_AHEAD) return;
  const closures = new Set(rosterOf(plan).functions.map((fn) => closedEdges(plan, fn)));
  for (const closed of closures) stationMiles(plan, places, closed);
}

function orderWords({ settings }: Plan, place: Target | null): string {
  if (settings.cardOrder === 'arrival') return 'by expected arrival';
  return place?.demand ? 'by mean road miles' : 'by road miles';
}

export function dueOrder(
  plan: Plan,
  place: Target | null,
  ranked: (card: ChiefsCard | null, fn: string) => RankedCard,
): DueOrder {
  const by = orderWords(plan, place);
  return (card, fn) =>
    (ranked(card, fn).get(fn) ?? []).map(({ unit, rank, miles, source }): Due => {
      const listed = source === 'listed';
      const where = card ? `on card ${card.name}${listed ? '' : `, ${by}`}` : by;
      const entry = listed ? card?.listed.find((one) => one.unit === unit && one.function === fn) : undefined;
      const wholeStation = entry?.wholeStation ?? false;
      return { unit, station: unit.station, miles, listed, wholeStation, why: `${ordinal(rank)} ${where}` };
    });
}

/**
 * A moved unit takes the first place of a unit that is away from its new station. Where none is, it goes by that
 * station's road miles. Its own old place stays, for a unit that backfills it.
 */
export function withMoves(plan: Plan, place: Target | null, availability: Availability, order: DueOrder): DueOrder {
  const { absent, movedTo, standIns } = availability;
  if (movedTo.size === 0) return order;
  const driveFrom = cardDrives(plan, place);
  const arrivalFrom = (station: string, fn: string): number =>
    cardMeasures(plan, [place], closedEdges(plan, fn))[0].miles[stationsOf(plan).byId.get(station)?.key ?? -1];
  const isVacant = ({ unit, station }: Due): boolean =>
    unit.station === station && !standIns.has(unit) && (absent.has(unit) || movedTo.has(unit));

  return (card, fn) => {
    const dues = order(card, fn);
    for (const [unit, station] of movedTo) {
      if (!unit.function.includes(fn) || absent.has(unit)) continue;
      const covering = `Moved to ${stationsOf(plan).byId.get(station)?.name}`;
      const vacant = dues.findIndex((due) => due.station === station && isVacant(due));
      if (vacant >= 0) {
        const due = dues[vacant];
        dues[vacant] = { ...due, unit, why: `${covering}, in the place of ${due.unit.unit}: ${due.why}` };
        continue;
      }
      const { miles } = driveFrom(station, fn);
      if (miles === null) continue;
      const isLater = (due: Due): boolean =>
        plan.settings.cardOrder === 'arrival'
          ? arrivalFrom(due.station, fn) > arrivalFrom(station, fn)
          : (due.miles ?? Infinity) > miles;
      const next = dues.findIndex((due) => !due.listed && isLater(due));
      const why = `${covering}, and due ${orderWords(plan, place)} from there`;
      dues.splice(next < 0 ? dues.length : next, 0, { unit, station, miles, listed: false, wholeStation: false, why });
    }
    return dues;
  };
}

import { planAssumptions } from '../../county/assumptions';
import { boxesOf, requireBox, type PlacedBox } from '../../county/boxes';
import { cardNotes, chooseCard, type CardChoice, type ChiefsCard } from '../../county/cards/chiefs-cards';
import { rankCards, type RankedUnit } from '../../county/cards/rank';
import type { DemandBasis } from '../../county/measure-words';
import type { Drive } from '../../county/miles/drives';
import { hopNotes } from '../../county/miles/hop-notes';
import { cardDrives } from '../../county/miles/station-miles';
import { rosterOf, spellFunction } from '../../county/roster';
import { boxTalkgroups, type Membership } from '../../county/talkgroups';
import type { Database } from '../../db/database';
import type { Area, LonLat } from '../../geo/types';
import type { Plan, RunCardRow } from '../../plan/types';
import { shortLists, skipsOn } from './audit';
import { effectiveOf } from './effective';
import { measureNotes } from './measure-notes';
import { cardFunctions, defaultCardOf, depthFor, namedCard } from './run-cards';
import type { ShortList, Skip } from './types';
import { boxesUsing, cardsOfBox, cardUses } from './uses';

/** A place as the chief writes it: a unit, or else a whole station. */
export type ListEntry = Pick<RunCardRow, 'unit' | 'station'>;

export interface CardPlace extends Drive {
  entry: ListEntry;
  /** The unit that fills it and that unit's station. Blank when the entry names nothing on the roster. */
  unit: string;
  station: string;
  listed: boolean;
  /** The chief lists it, but it is not in service. */
  outOfService?: boolean;
}

/** One box and one of its cards, with all that is needed to draw and edit them. */
export interface BoxCard {
  box: string;
  kind: 'area' | 'special';
  name: string;
  agencyBox: string;
  agency: string;
  agencyAssumed: boolean;
  talkgroup: Membership;
  effective: string;
  area: Area | null;
  /** The spot on the road that miles are measured to. */
  measure: { position: LonLat; road: string } | null;
  /** What the miles are the mean over. Null when they are to `measure`, which is otherwise only where routes end. */
  meanOver: DemandBasis | null;
  /** The card shown. Blank is mileage order. */
  card: string;
  /** All the box's cards, with its default response's first. */
  cards: string[];
  /** What the box uses this card for, and the other boxes that use it. */
  types: string[];
  taskForces: string[];
  sharedWith: string[];
  lists: { function: string; places: CardPlace[]; mostAsked: number }[];
  skips: Skip[];
  short: ShortList[];
  notes: string[];
}

/** No name is the default response's card. A blank one is the card of any response that names none. */
export function cardShown(plan: Plan, box: PlacedBox, name: string | null | undefined): CardChoice {
  if (name === undefined || name === null) return defaultCardOf(plan, box);
  return name ? namedCard(plan, name, box) : chooseCard(plan, '', box);
}

function placesOf(
  plan: Plan,
  card: ChiefsCard | null,
  fn: string,
  ranked: RankedUnit[],
  driveFrom: ReturnType<typeof cardDrives>,
): CardPlace[] {
  const place = (entry: ListEntry, listed: boolean, { unit, station } = { unit: '', station: '' }): CardPlace => ({
    ...driveFrom(station, fn),
    entry,
    unit,
    station,
    listed,
  });
  const own = (card?.rows ?? []).filter((row) => spellFunction(rosterOf(plan), row.function) === fn);
  const written = own.flatMap((row) => {
    const filled = card?.listed.find((one) => one.row === row)?.unit;
    const isIdle = card?.outOfService.has(row);
    if (!filled && !isIdle && !card?.unknown.includes(row)) return [];
    return { ...place({ unit: row.unit, station: row.station }, true, filled), ...(isIdle && { outOfService: true }) };
  });
  const others = ranked.filter(({ source }) => source === 'mileage');
  return [...written, ...others.map(({ unit }) => place({ unit: unit.unit, station: '' }, false, unit))];
}

export function boxCard(db: Database, plan: Plan, id: string, cardName?: string | null): BoxCard {
  const box = requireBox(boxesOf(plan), id);
  // The name of a card that was just undone or removed may still be in the app's address.
  const { problem } = chooseCard(plan, cardName ?? '', box);
  const choice = cardShown(plan, box, problem ? null : cardName);
  const { card } = choice;
  const [ranked] = rankCards(db, plan, [{ place: box.measure, card }], cardFunctions(plan), depthFor(plan, box));
  const driveFrom = cardDrives(plan, box.measure);
  const uses = cardUses(plan, box);
  const use = uses.get(card);
  const cards = [...uses.keys(), ...cardsOfBox(plan, box), card].map((one) => one?.name ?? '');
  const { kind, name, agencyBox, agency, agencyAssumed, area, measure } = box;
  return {
    box: box.id,
    kind,
    name,
    agencyBox,
    agency,
    agencyAssumed,
    talkgroup: boxTalkgroups(db, plan)[box.key],
    effective: effectiveOf(plan, box.id),
    area,
    measure: measure && { position: measure.position, road: plan.roads[measure.road].name },
    meanOver: measure?.demand?.basis ?? null,
    card: card?.name ?? '',
    cards: [...new Set(cards)],
    types: use?.types ?? [],
    taskForces: use?.taskForces ?? [],
    sharedWith: (card ? boxesUsing(plan, card) : []).flatMap((other) => (other === box ? [] : other.id)),
    lists: [...ranked].map(([fn, units]) => ({
      function: fn,
      places: placesOf(plan, card, fn, units, driveFrom),
      mostAsked: Math.max(0, ...(use?.asked.get(fn) ?? [])),
    })),
    skips: card ? skipsOn(db, plan, [{ box, card }]) : [],
    short: card ? shortLists(plan, [{ box, card }]) : [],
    notes: [
      ...planAssumptions(plan),
      ...(problem ? [`${problem} The default response's card is shown.`] : []),
      ...cardNotes(choice),
      ...measureNotes(plan, [box]),
      // An area box's centre is moved to a road on purpose, so its hop is no news.
      ...hopNotes(plan, `Box ${box.id}`, kind === 'area' && measure ? { ...measure, hopMiles: 0 } : measure),
    ],
  };
}

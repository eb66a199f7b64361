import { stage } from '../../cache/stage';
import { looseKey } from '../../plan/ids';
import { FORM_FUNCTIONS } from '../../plan/schema';
import type { Plan, RunCardRow, Unit } from '../../plan/types';
import { listed } from '../../plan/words';
import { findUnit, rosterOf, spellFunction, type Roster } from '../roster';

interface ListedUnit {
  function: string;
  unit: Unit;
  /** The chief listed its whole station, and this is the station's unit of that function. */
  wholeStation: boolean;
  row: RunCardRow;
}

export interface ChiefsCard {
  /** Its index among the plan's cards. */
  key: number;
  name: string;
  agency: string;
  /** In the chief's order within each function. */
  listed: ListedUnit[];
  /** The rows that name nothing on the roster. */
  unknown: RunCardRow[];
  /** The rows whose unit is not in service, each with the reason: "Engine 9 is retired". */
  outOfService: Map<RunCardRow, string>;
  /** All that it is made from, in rank order. */
  rows: RunCardRow[];
}

/** A card that lists no unit is kept by one row that names nothing, so that responses can still name the card. */
export const listsSomething = (row: Pick<RunCardRow, 'unit' | 'station'>): boolean => Boolean(row.unit || row.station);

export function emptyCardRow(card: Pick<RunCardRow, 'run_card' | 'agency'>): RunCardRow {
  return { ...card, function: FORM_FUNCTIONS[0], rank: 1, unit: '', station: '' };
}

function resolve(roster: Roster, rows: RunCardRow[]): Omit<ChiefsCard, 'key' | 'name' | 'agency'> {
  const units: ListedUnit[] = [];
  const unknown: RunCardRow[] = [];
  const outOfService = new Map<RunCardRow, string>();
  const ranked = rows.toSorted((a, b) => a.rank - b.rank);
  for (const row of ranked.filter(listsSomething)) {
    const fn = spellFunction(roster, row.function);
    const named = row.unit
      ? [findUnit(roster, row.unit) ?? []].flat()
      : [...roster.byName.values()].filter((unit) => unit.station === row.station && unit.function.includes(fn));
    const candidates = named.filter((unit) => !roster.outOfService.has(unit));
    const unit = candidates.find((one) => !units.some((other) => other.function === fn && other.unit === one));
    if (unit) units.push({ function: fn, unit, wholeStation: !row.unit, row });
    else if (named.length === 0) unknown.push(row);
    else if (candidates.length === 0) outOfService.set(row, `${named[0].unit} ${roster.outOfService.get(named[0])}`);
  }
  return { listed: units, unknown, outOfService, rows: ranked };
}

const build = stage((rows: Plan['run-cards'], roster: Roster): ChiefsCard[] => {
  const byCard = new Map<string, RunCardRow[]>();
  for (const row of rows) {
    const id = JSON.stringify([looseKey(row.run_card), row.agency]);
    if (!byCard.get(id)?.push(row)) byCard.set(id, [row]);
  }
  return [...byCard.values()].map((own, key) => ({
    key,
    name: own[0].run_card,
    agency: own[0].agency,
    ...resolve(roster, own),
  }));
});

export function chiefsCardsOf(plan: Plan): ChiefsCard[] {
  return build(plan['run-cards'], rosterOf(plan));
}

const byName = stage((cards: ChiefsCard[]) => {
  const named = new Map<string, ChiefsCard[]>();
  for (const card of cards) named.set(looseKey(card.name), [...(named.get(looseKey(card.name)) ?? []), card]);
  return named;
});

export interface CardChoice {
  /** Null for mileage order. */
  card: ChiefsCard | null;
  /** Why the card that was asked for could not be used. */
  problem: string;
}

/**
 * The card that a response means for a box. Two agencies may use one name, so the home agency's comes first. With no
 * name, it is the card named for the box itself, as a CAD export's are, if there is one.
 */
export function chooseCard(plan: Plan, name: string, box: { id: string; agency: string } | null): CardChoice {
  const named = byName(chiefsCardsOf(plan)).get(looseKey(name || (box?.id ?? ''))) ?? [];
  const card =
    named.find((one) => one.agency === box?.agency) ??
    named.find((one) => one.agency === '') ??
    (named.length === 1 ? named[0] : null);
  if (card || !name) return { card, problem: '' };
  const owners = listed(named.map((one) => one.agency));
  return {
    card: null,
    problem:
      named.length > 1
        ? `Run card "${name}" is ambiguous: agencies ${owners} each have one.`
        : `There is no run card "${name}".`,
  };
}

/** What to tell the user about a card in use. */
export function cardNotes({ card, problem }: CardChoice): string[] {
  if (problem) return [`${problem} Mileage order is assumed.`];
  if (!card) return [];
  const names = card.unknown.map((row) => row.unit || `${row.function} from station ${row.station}`);
  const idle = [...new Set(card.outOfService.values())];
  return [
    names.length > 0
      ? `Card ${card.name} lists ${listed(names, 4)}, not on the roster, so the units after move up.`
      : '',
    idle.length > 0 ? `On card ${card.name}, ${listed(idle, 4)}, so the units after move up.` : '',
  ].filter(Boolean);
}

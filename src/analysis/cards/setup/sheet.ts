import { boxesOf, requireBox, type PlacedBox } from '../../../county/boxes';
import { chiefsCardsOf, chooseCard } from '../../../county/cards/chiefs-cards';
import { servedWith } from '../../../county/cards/own-rows';
import {
  assumesHydrants,
  tankersAddedFor,
  COUNTY,
  DEFAULT_TYPE,
  emptyPeriods,
  findSetup,
  levelOf,
  type Setup,
} from '../../../county/cards/responses';
import { rosterOf } from '../../../county/roster';
import { SETUP_FUNCTIONS } from '../../../plan/form-words';
import { compareIds, looseKey } from '../../../plan/ids';
import { policyOf, typeOf } from '../../../plan/policy';
import { ALARMS } from '../../../plan/schema';
import type { Alarm, Counts, Plan, ResponseRow } from '../../../plan/types';
import { cardsOfBox, typesFor } from '../uses';
import { lowerTotals, type LowerTotal } from './totals';

/** Where a type's rows are, as seen from the box or the county that is being edited. */
export type Source = 'own' | 'default' | 'county' | 'county-default' | 'template';

export interface SetupLevel {
  alarm: Alarm;
  card: string;
  /** Only when it is another than the day's. */
  nightCard: string;
  day: Counts;
  night: Counts;
}

export interface TypeSetup {
  type: string;
  source: Source;
  levels: SetupLevel[];
  lower: LowerTotal[];
  /** What an own type with no first alarm gets instead. */
  firstAlarm: { runCard: string; counts: Counts } | null;
}

export interface SetupSheet {
  /** The boxes that this one setup serves, or `*`. */
  boxes: string[];
  /** The form's functions, then any others that some row counts. */
  functions: string[];
  /** The cards that a row can name: the box's own first. */
  cards: string[];
  /** What a row that names no card gets: the card named for the box, or '' for mileage order. */
  unnamedCard: string;
  types: TypeSetup[];
  /** Structure fires that get only a default response. */
  firesOnDefault: string[];
  /** Own types that ask for no unit at their first alarm, and cards that own rows name but that cannot be used. */
  silent: string[];
  cardProblems: string[];
  /** Some structure fire gets the template's first alarm, which has no tanker. */
  hydrantsAssumed: boolean;
  /** The share of the box that has no hydrant, when the template adds tankers for that. Else 0. */
  tankersFor: number;
}

/** Null for the county. */
export function scopeOf(plan: Plan, name: string): PlacedBox | null {
  return name === COUNTY ? null : requireBox(boxesOf(plan), name);
}

function sourceName(box: PlacedBox | null, type: string, { from, isDefault }: Setup): Source {
  const fellBack = isDefault && looseKey(type) !== DEFAULT_TYPE;
  if (from === (box ? 'box' : 'county')) return fellBack ? 'default' : 'own';
  return from === 'template' ? from : fellBack ? 'county-default' : 'county';
}

/** A type's own rows are given as written, so that editing them never writes down a first alarm that is inherited. */
export function sourceOf(plan: Plan, box: PlacedBox | null, type: string): { source: Source; rows: ResponseRow[] } {
  const setup = findSetup(plan, box, type);
  const source = sourceName(box, type, setup);
  return { source, rows: source === 'own' ? setup.written : setup.rows };
}

function inheritedFirstAlarm(plan: Plan, box: PlacedBox | null, type: string): TypeSetup['firstAlarm'] {
  const setup = findSetup(plan, box, type);
  return setup.firstAlarmFrom ? levelOf(setup, '1', 'day') : null;
}

function levelsOf(rows: readonly ResponseRow[]): SetupLevel[] {
  return ALARMS.flatMap((alarm) => {
    const [day, night] = ['day', 'night'].map((period) =>
      rows.find((row) => row.alarm === alarm && row.period === period),
    );
    if (!day && !night && alarm !== '1') return [];
    const card = (day ?? night)?.run_card ?? '';
    return {
      alarm,
      card,
      nightCard: night && night.run_card !== card ? night.run_card : '',
      day: day?.counts ?? {},
      night: night?.counts ?? {},
    };
  });
}

/** The form's functions, then the others among these rows in the roster's order. */
export function functionColumns(plan: Plan, rows: readonly { counts: Counts }[]): string[] {
  const counted = new Set(rows.flatMap((row) => Object.keys(row.counts)));
  return [...new Set([...SETUP_FUNCTIONS, ...rosterOf(plan).functions.filter((fn) => counted.has(fn)), ...counted])];
}

export function cardChoices(plan: Plan, box: PlacedBox | null): string[] {
  const nearness = ({ agency }: { agency: string }): number => Number(agency !== box?.agency);
  const others = chiefsCardsOf(plan).toSorted((a, b) => nearness(a) - nearness(b) || compareIds(a.name, b.name));
  return [...new Set([...(box ? cardsOfBox(plan, box) : []), ...others].map((card) => card.name))];
}

/** The Box Setup form of a box, or of the county, with what it inherits filled in. */
export function setupSheet(plan: Plan, name: string): SetupSheet {
  const box = scopeOf(plan, name);
  const found = typesFor(plan, box?.id ?? COUNTY).map((type) => ({ type, ...sourceOf(plan, box, type) }));
  const own = found.filter(({ source }) => source === 'own');
  const named = new Set(own.flatMap(({ rows }) => rows.map((row) => row.run_card)));
  return {
    boxes: servedWith(plan, box?.id ?? COUNTY),
    functions: functionColumns(
      plan,
      found.flatMap(({ rows }) => rows),
    ),
    cards: cardChoices(plan, box),
    unnamedCard: chooseCard(plan, '', box).card?.name ?? '',
    types: found.map(({ type, source, rows }) => ({
      type,
      source,
      levels: levelsOf(rows),
      lower: source === 'own' ? lowerTotals(rows) : [],
      firstAlarm: source === 'own' ? inheritedFirstAlarm(plan, box, type) : null,
    })),
    firesOnDefault: found
      .filter(({ type, source }) => source.endsWith('default') && typeOf(policyOf(plan), type).structureFire)
      .map(({ type }) => type),
    silent: own.map(({ type }) => type).filter((type) => emptyPeriods(findSetup(plan, box, type)).length > 0),
    hydrantsAssumed: found.some(({ type }) => assumesHydrants(plan, findSetup(plan, box, type), type)),
    tankersFor: Math.max(0, ...found.map(({ type }) => tankersAddedFor(findSetup(plan, box, type)))),
    // A county row may name a card that each agency has its own of.
    cardProblems: [...named]
      .map((card) => chooseCard(plan, card, box).problem)
      .filter((problem) => problem && (box || !problem.includes('ambiguous'))),
  };
}

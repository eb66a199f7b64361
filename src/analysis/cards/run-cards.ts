import { planAssumptions } from '../../county/assumptions';
import { boxesOf, requireBox, type PlacedBox } from '../../county/boxes';
import { cardNotes, chiefsCardsOf, chooseCard, listsSomething, type CardChoice } from '../../county/cards/chiefs-cards';
import { ownRows } from '../../county/cards/own-rows';
import { rankCards, type RankedCard } from '../../county/cards/rank';
import { COUNTY, DEFAULT_TYPE, findSetup, levelOf, setupsFor } from '../../county/cards/responses';
import { stationMiles } from '../../county/miles/station-miles';
import { closedEdges } from '../../county/network';
import { requireFunction, rosterOf, spellFunction } from '../../county/roster';
import type { Database } from '../../db/database';
import { InputError } from '../../plan/errors';
import { compareIds, looseKey } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { meanMilesNotes, measureNotes } from './measure-notes';

/** With neither, every box. */
export interface BoxSelection {
  box?: string | readonly string[];
  /** The boxes of one home agency, by its id or name. */
  agency?: string;
}

export interface CardQuestion extends BoxSelection {
  function?: string;
  /** A chief's card by name. Without it, the card of each box's default response. */
  card?: string;
}

export interface CardLine {
  box: string;
  function: string;
  rank: number;
  unit: string;
  station: string;
  miles: number | null;
  source: 'listed' | 'mileage';
  /** The chief's card, or '' for mileage order. */
  card: string;
}

export const DEPTH = 30;
/** Ranking all of a state's cards at once would take a gigabyte more. */
const BOXES_AT_ONCE = 1500;

export function selectBoxes(plan: Plan, { box, agency }: BoxSelection): PlacedBox[] {
  const boxes = boxesOf(plan);
  if (box !== undefined) return [...new Set([box].flat().map((name) => requireBox(boxes, name)))];
  if (agency === undefined) return boxes.all;
  const id = plan.agencies.find((row) => looseKey(row.name) === looseKey(agency))?.agency;
  const own = [agency, id]
    .map((name) => boxes.all.filter((one) => name && looseKey(one.agency) === looseKey(name)))
    .find(({ length }) => length);
  if (own) return own;
  const agencies = [...new Set(boxes.all.map((one) => one.agency))].sort(compareIds);
  throw new InputError(`No box has "${agency}" as its home agency. The plan has ${listed(agencies, 8) || 'none'}.`);
}

export function defaultCardOf(plan: Plan, box: PlacedBox): CardChoice {
  return chooseCard(plan, levelOf(findSetup(plan, box, DEFAULT_TYPE), '1', 'day')?.runCard ?? '', box);
}

export function namedCard(plan: Plan, name: string, box: PlacedBox): CardChoice {
  const choice = chooseCard(plan, name, box);
  if (!choice.problem) return choice;
  const names = [...new Set(chiefsCardsOf(plan).map((card) => card.name))];
  throw new InputError(`${choice.problem} The plan has ${listed(names, 6) || "no chiefs' cards"}.`);
}

const mostAsked = new WeakMap<object, number>();

/** Cards are 30 deep, or deeper where a response or task force asks for more. */
export function depthFor(plan: Plan, box: PlacedBox): number {
  const forces = [box.id, COUNTY].map((id) => ownRows(plan, 'task-forces', id));
  const depths = [...setupsFor(plan, box).map(([, rows]) => rows), ...forces].map((rows) => {
    const most = mostAsked.get(rows) ?? rows.reduce((sofar, row) => Math.max(sofar, ...Object.values(row.counts)), 0);
    mostAsked.set(rows, most);
    return most;
  });
  return Math.max(DEPTH, ...depths);
}

/** The roster's functions, and any that a chief lists units for. */
export function cardFunctions(plan: Plan): string[] {
  const roster = rosterOf(plan);
  const written = new Set(plan['run-cards'].filter(listsSomething).map((row) => row.function));
  const listedFor = [...written].map((fn) => spellFunction(roster, fn));
  return [...new Set([...roster.functions, ...listedFor])];
}

export function runCards(db: Database, plan: Plan, question: CardQuestion): { lines: CardLine[]; notes: string[] } {
  const boxes = selectBoxes(plan, question);
  const functions = question.function ? [requireFunction(rosterOf(plan), question.function)] : cardFunctions(plan);
  const choices = boxes.map((box) => (question.card ? namedCard(plan, question.card, box) : defaultCardOf(plan, box)));
  const depths = boxes.map((box) => depthFor(plan, box));
  const wanted = boxes.map((box, i) => ({ place: box.measure, card: choices[i].card }));
  const deepest = Math.max(DEPTH, ...new Set(depths));
  // One sweep for all the boxes costs far less than one for each batch.
  const places = wanted.map(({ place }) => place);
  for (const closed of new Set(functions.map((fn) => closedEdges(plan, fn)))) stationMiles(plan, places, closed);
  let cards: RankedCard[] = [];

  const lines: CardLine[] = [];
  const unreached: string[] = [];
  boxes.forEach(({ id: box }, i) => {
    if (i % BOXES_AT_ONCE === 0) cards = rankCards(db, plan, wanted.slice(i, i + BOXES_AT_ONCE), functions, deepest);
    const card = choices[i].card?.name ?? '';
    let reached = false;
    for (const [fn, units] of cards[i % BOXES_AT_ONCE]) {
      for (const { rank, unit, miles, source } of units) {
        reached ||= miles !== null;
        if (rank <= depths[i] || source === 'listed')
          lines.push({ box, function: fn, rank, unit: unit.unit, station: unit.station, miles, source, card });
      }
    }
    if (!reached) unreached.push(box);
  });
  const what = question.function ? `${functions[0]} unit` : 'unit';
  const notes = [
    ...planAssumptions(plan),
    ...meanMilesNotes(boxes),
    ...measureNotes(plan, boxes, functions),
    ...new Set(choices.flatMap(cardNotes)),
    ...(unreached.length > 0 ? [`No route: no ${what} can reach box ${listed(unreached, 8, 'or')}.`] : []),
  ];
  return { lines, notes };
}

import { planAssumptions } from '../../county/assumptions';
import { cardNotes, chooseCard } from '../../county/cards/chiefs-cards';
import { ownRows } from '../../county/cards/own-rows';
import { rankCards, type RankedUnit } from '../../county/cards/rank';
import { requireFunction, rosterOf } from '../../county/roster';
import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { listed, ordinal } from '../../plan/words';
import { meanMilesNotes, measureNotes } from './measure-notes';
import { cardFunctions, DEPTH, depthFor, namedCard, selectBoxes, type CardQuestion } from './run-cards';
import { cardUses } from './uses';

export interface CadQuestion extends CardQuestion {
  /** Long is a row for each place, and wide a row for each card. */
  layout: 'long' | 'wide';
  /** By station, each station is on a function's list once, where its first unit is due. */
  by: 'unit' | 'station';
  /** How many places of each function. Without it, the whole card. */
  depth?: number;
}

export interface CadTable {
  columns: string[];
  rows: (string | number | null)[][];
  notes: string[];
}

const firstAtEach = (units: RankedUnit[]): RankedUnit[] =>
  [...groupBy(units, ({ unit }) => unit.station).values()].map(([first]) => first);

/** Every card that each box uses, as a table to enter into a dispatch system. A blank `run_card` is mileage order. */
export function cadTable(db: Database, plan: Plan, question: CadQuestion): CadTable {
  const { layout, by } = question;
  const boxes = selectBoxes(plan, question);
  const functions = question.function ? [requireFunction(rosterOf(plan), question.function)] : cardFunctions(plan);
  const wanted = boxes.flatMap((box) => {
    const cards = question.card ? [namedCard(plan, question.card, box).card] : [...cardUses(plan, box).keys()];
    return cards.map((card) => ({ box, card, place: box.measure, depth: question.depth ?? depthFor(plan, box) }));
  });
  const deepest = wanted.reduce((most, { depth }) => Math.max(most, depth), DEPTH);
  const lists = rankCards(db, plan, wanted, functions, by === 'unit' ? deepest : undefined).map((card, i) =>
    [...card.values()].map((units) =>
      (by === 'unit' ? units : firstAtEach(units)).filter(
        ({ source }, place) => place < wanted[i].depth || (source === 'listed' && !question.depth),
      ),
    ),
  );
  const unreached = wanted
    .filter((_, i) => lists[i].flat().every(({ miles }) => miles === null))
    .map(({ box }) => box.id);
  const named = boxes.flatMap((box) =>
    ['*', box.id].flatMap((id) => ownRows(plan, 'responses', id)).map((row) => chooseCard(plan, row.run_card, box)),
  );
  const notes = [
    ...planAssumptions(plan),
    ...meanMilesNotes(boxes),
    ...measureNotes(plan, boxes, functions),
    ...new Set(named.flatMap(cardNotes)),
    ...(unreached.length > 0 ? [`No route: no unit can reach box ${listed([...new Set(unreached)], 8, 'or')}.`] : []),
  ];
  const start = (i: number): string[] => [wanted[i].box.id, wanted[i].box.agency, wanted[i].card?.name ?? ''];
  const first = ['box', 'agency', 'run_card'];
  if (layout === 'long') {
    const rows = lists.flatMap((card, i) =>
      card.flatMap((units, f) =>
        units.map(({ unit, miles, source }, place) => [
          ...start(i),
          functions[f],
          place + 1,
          ...(by === 'unit' ? [unit.unit] : []),
          unit.station,
          miles,
          source,
        ]),
      ),
    );
    return {
      columns: [...first, 'function', 'rank', ...(by === 'unit' ? ['unit'] : []), 'station', 'miles', 'source'],
      rows,
      notes,
    };
  }
  const places = functions.flatMap((fn, f) => {
    const length = lists.reduce((most, card) => Math.max(most, card[f].length), 0);
    return Array.from({ length }, (_, place) => ({ heading: `${ordinal(place + 1)} ${fn}`, f, place }));
  });
  const rows = lists.map((card, i) => [...start(i), ...places.map(({ f, place }) => card[f][place]?.unit[by] ?? '')]);
  return { columns: [...first, ...places.map(({ heading }) => heading)], rows, notes };
}

import { looseKey } from '../../plan/ids';
import type { RunCardRow } from '../../plan/types';
import type { Conversion } from '../conversion';
import { functionOfUnit } from '../../plan/unit-names';
import { functionsMeant, parseFunctionHeading, splitUnits } from '../values/functions';
import { parseRank } from '../values/numbers';
import { cardNames } from './card-names';
import { fillingDown } from './fill-down';

type Cards = Conversion<'run-cards'>;
type Entry = Pick<RunCardRow, 'function' | 'unit' | 'station'>;

/** Columns may come in any order, so `2nd Engine` follows `1st Engine` wherever it stands. */
function orderedEntries(row: Cards): () => Entry[] {
  const headings = row.columns('order').map(parseFunctionHeading);
  const rankOf = (index: number): number => headings[index]?.rank ?? 1;
  const indexes = [...headings.keys()].sort((a, b) => rankOf(a) - rankOf(b));
  return () => {
    const cells = row.cells('order');
    const entriesAt = (index: number): Entry[] =>
      splitUnits(cells[index]).map((unit) => ({ function: headings[index]?.function ?? '', unit, station: '' }));
    return indexes.flatMap(entriesAt);
  };
}

function ownEntries(row: Cards): Entry[] {
  const unit = row.id('unit');
  if (!unit) return splitUnits(row.id('station')).map((station) => ({ function: '', unit: '', station }));
  // With a rank, the row is one place on the card, whatever commas its unit's name has.
  return (row.text('rank') ? [unit] : splitUnits(unit)).map((name) => ({ function: '', unit: name, station: '' }));
}

/** From the column's heading, else the row's own cell, else the unit's name, else the row above. */
function withFunction(entry: Entry, own: string, above: string): Entry {
  const spelled = (cell: string): string => {
    const meant = functionsMeant(cell, entry.unit);
    return meant.length > 1 ? '' : (meant[0] ?? cell);
  };
  return { ...entry, function: entry.function || spelled(own) || functionOfUnit(entry.unit) || spelled(above) };
}

/**
 * Long or wide. A function that neither a column nor the unit's name tells stays blank here, and a bare number stays a
 * unit: the roster settles both when the cards join a plan.
 */
export function convertRunCards(row: Cards): void {
  const cardOf = cardNames(row);
  const functionAbove = fillingDown(row, 'function', 'function');
  let agency = '';
  const isWide = row.columns('order').length > 0;
  const wideEntries = orderedEntries(row);
  const lastRanks = new Map<string, number>();
  const places = new Map<string, string>();
  row.each(() => {
    const [card, fn] = [cardOf(), functionAbove()];
    // A card's agency is given as often as its name is.
    agency = row.id('agency') || (row.id('run_card') || row.id('box') ? '' : agency);
    const named = (isWide ? wideEntries() : ownEntries(row)).map((entry) =>
      withFunction(entry, row.text('function'), fn),
    );
    if (!named.length) return row.note('skipped', 'Rows that list no unit were skipped.');
    if (!card) return row.reject('run_card', 'the run card has no name or box');
    // A row's rank holds for one unit of each function, as on the printed form.
    const rankText = new Set(named.map((entry) => entry.function)).size === named.length ? row.text('rank') : '';
    const stated = rankText ? parseRank(rankText) : undefined;
    if (stated === null) return row.reject('rank', 'the rank is not a whole number', rankText);
    if (row.columns('rank').length && !row.text('rank')) {
      row.note('assumed', 'Units with no rank are due after those above them in the file.');
    }

    const cardKey = JSON.stringify([looseKey(card), agency]);
    if (isWide && stated === undefined && !row.columns('function').length && lastRanks.has(cardKey)) {
      row.note('warning', 'Cards that have several rows run on from one row to the next.', card);
    }
    for (const entry of named) {
      // Counting through the whole card keeps the order of units whose function is not yet known.
      const rank = stated ?? (lastRanks.get(cardKey) ?? 0) + 1;
      lastRanks.set(cardKey, Math.max(rank, lastRanks.get(cardKey) ?? 0));
      const [place, name] = [`${cardKey}${entry.function} ${rank}`, entry.unit || entry.station];
      if (places.get(place) === name) return row.note('skipped', 'Rows that repeat an earlier one were skipped.');
      if (places.has(place) && entry.function) {
        row.note('warning', "Units that share a rank on a card are due in the file's order.", card);
      }
      places.set(place, name);
      row.keep({ run_card: card, agency, rank, ...entry });
    }
  });
}

import { LABELS, placeIn } from '../../../formats/forms/layout';
import type { CardForm, CardPlace } from '../../../formats/forms/types';
import type { GridRow } from '../../../formats/read/text/records';
import { functionNamed } from '../../../plan/functions';
import { looseKey } from '../../../plan/ids';
import { quoted } from '../../notes';
import { cleanCell } from '../../values/cells';
import { parseRank } from '../../values/numbers';
import { isRemarks, type FormSheet } from './form-sheet';

const rankIn = (cell = ''): number | null => parseRank(cell.replace(/[.)]$/, ''));

/** The column that numbers the places, when this row is the functions' heading over them. */
export function rankColumnUnder(rows: readonly GridRow[], index: number): number | null {
  const { cells } = rows[index];
  const next = rows[index + 1]?.cells ?? [];
  const column = next.findIndex(Boolean);
  const isHeading = rankIn(cells[column]) === null && cells.slice(column + 1).some(functionNamed);
  return isHeading && rankIn(next[column]) !== null ? column : null;
}

export function addPlace(sheet: FormSheet, row: GridRow, card: CardForm, place: CardPlace): void {
  const earlier = card.places.find((one) => one.function === place.function && one.rank === place.rank);
  if (!earlier) card.places.push(place);
  else if (earlier.unit !== place.unit || earlier.station !== place.station)
    sheet.refuse(
      row,
      null,
      `Card ${card.name} has two ${place.function} units in place ${place.rank}. Renumber one, or rename the card.`,
    );
}

export function cardNamed(cards: readonly CardForm[], agency: string, name: string): CardForm | undefined {
  return cards.find((card) => card.agency === agency && looseKey(card.name) === looseKey(name));
}

/** Adds the sheet's Run Card forms to those found so far. One with neither a name nor a unit is a spare. */
export function readCardForms(sheet: FormSheet, cards: CardForm[]): void {
  let [agency, name] = ['', ''];
  let heading: { cells: string[]; rankColumn: number } | null = null;
  const current = (): CardForm => cardNamed(cards, agency, name) ?? cards[cards.push({ agency, name, places: [] }) - 1];
  for (const [index, row] of sheet.rows.entries()) {
    const rank = heading && rankIn(row.cells[heading.rankColumn]);
    const blanks = rank === null ? sheet.blanksIn(row) : {};
    const rankColumn = rankColumnUnder(sheet.rows, index);
    if (Object.keys(blanks).length > 0) [agency, name] = [blanks.agency ?? agency, blanks.card ?? name];
    else if (rankColumn !== null) {
      heading = { cells: row.cells, rankColumn };
      if (name) current();
    } else if (heading) {
      for (let column = heading.rankColumn + 1; column < row.cells.length; column++) {
        const [cell, fn = ''] = [cleanCell(row.cells[column]), heading.cells[column]];
        if (!cell || isRemarks(fn)) continue;
        if (rank === null)
          sheet.refuse(row, column, `${quoted(cell)} is in a row with no number. Number the row, or clear it.`);
        if (!fn)
          sheet.refuse(row, column, `${quoted(cell)} is in a column with no function. Name the function above it.`);
        if (!name) sheet.refuse(row, column, `This card lists units but has no name. Fill in its ${LABELS.card}.`);
        addPlace(sheet, row, current(), { function: fn, rank, ...placeIn(cell) });
      }
    }
  }
}

import { isInputError } from '../../../plan/errors';
import { kindOf } from './header';
import { records } from './records';

/** A tie goes to the earlier, since commas also occur within cells: in addresses, and as decimal points. */
const USUAL = ['\t', '|', ';', ','];

/** Stands for the separator of a file with one column. */
export const NO_SEPARATOR = '\uffff';

/** The mark that splits the opening of a file into rows of one length, or null when none does. */
export function findSeparator(sample: string): string | null {
  const best = (marks: string[], leastShare: number): string | null => {
    const fits = marks.map((mark) => ({ mark, share: fitOf(sample, mark) })).filter((fit) => fit.share > leastShare);
    return fits.sort((a, b) => b.share - a.share)[0]?.mark ?? null;
  };
  const others = [...new Set(sample.slice(0, 2000).match(/[^\p{L}\p{N}\s"'.,;|()/&#_=+\-\ufffd]/gu))];
  const rare = others.filter((mark) => mark.length === 1 && sample.split(mark).length > 2);
  const [usual, unusual] = [best(USUAL, 0), best(rare, 0.8)];
  return usual && unusual && fitOf(sample, unusual) > fitOf(sample, usual) ? unusual : (usual ?? unusual);
}

/** Single spaces separate only where every row has as many words as a header of three or more, and some are numbers. */
export function isSpaceSeparated(sample: string): boolean {
  const [header, ...body] = sampleRows(sample, ' ');
  if (!header || header.length < 3 || !header.every((cell) => kindOf(cell) === 'words')) return false;
  const hasFigures = body.some((cells) => cells.some((cell) => kindOf(cell) === 'figure'));
  return hasFigures && body.every((cells) => cells.length === header.length);
}

/** The share of rows that have the commonest length above one, or 0 when the mark is plainly part of the text. */
function fitOf(sample: string, mark: string): number {
  const rows = sampleRows(sample, mark);
  const first = rows.findIndex((cells) => cells.length > 1);
  if (first < 0) return 0;
  const table = rows.slice(first);
  const split = table.filter((cells) => cells.length > 1);
  const counts = new Map<number, number>();
  for (const { length } of split) counts.set(length, (counts.get(length) ?? 0) + 1);
  const commonest = Math.max(...counts.values());
  if (split.length < table.length / 2) return 0;

  // Under an unsplit line comes either a header (so that line is a title) or "12 Oak St, Alder" (so it is the header).
  if (first > 0) {
    const isHeader = (cells: string[]): boolean =>
      cells.every((cell) => !/^\s*[-+]?\d+(?!\d|st|nd|rd|th)|&/i.test(cell));
    const inProse = split.every((cells) => cells.length < 5 && cells[1].startsWith(' '));
    const headed = split.slice(0, 3).some((cells) => isHeader(cells.slice(0, 1)) && isHeader(cells.slice(-1)));
    const oneLabel = first === 1 && rows[0][0].trim().split(' ').length <= 2;
    if (mark === ',' && oneLabel && (!isHeader(table[0].slice(0, 1)) || (inProse && commonest < table.length)))
      return 0;
    if (!headed && split.length < table.length * 0.9) return 0;
  }
  return commonest / rows.length;
}

function sampleRows(sample: string, mark: string): string[][] {
  const rows: string[][] = [];
  try {
    for (const { cells } of records([sample], mark)) {
      if (cells.some((cell) => cell.trim()) && rows.push(cells) >= 200) break;
    }
  } catch (error) {
    // The sample may end inside quotes. A quote that is really broken is reported when the whole file is read.
    if (!isInputError(error)) throw error;
  }
  return rows;
}

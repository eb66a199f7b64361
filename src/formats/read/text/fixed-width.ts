import { kindOf } from './header';
import { isRule } from './headers-and-footers';

const isPadded = (line: string): boolean => /\S {2,}\S/.test(line);
const inked = (line: string, at: number): boolean => at < line.length && line[at] !== ' ';

/** Where the columns of space-padded lines start, or null when the lines are not in columns. */
export function guessColumnStarts(sample: readonly string[]): number[] | null {
  const filled = sample.filter((line) => line.trim());
  const rule = filled.find((line) => isRule([line.trim()]) && /[-=] +[-=]/.test(line));
  if (rule) return [...rule.matchAll(/[-=_]+/g)].map((run, index) => (index === 0 ? 0 : run.index));

  const padded = filled.filter(isPadded);
  if (padded.length < 2 || padded.length < filled.length / 2) return null;
  // Titles and footers are shorter than the rows, and would fill the gaps between columns.
  const lengths = padded.map((line) => line.trimEnd().length).sort((a, b) => a - b);
  const lines = padded.filter((line) => line.trimEnd().length > lengths[lengths.length >> 1] * 0.6);
  const width = lengths[lengths.length - 1];
  const ink = Array.from({ length: width }, (_, at) => lines.filter((line) => inked(line, at)).length);
  const isGap = (at: number): boolean => ink[at] === 0;
  const hasHeader = lines[0].split(' ').every((word) => kindOf(word) !== 'figure');

  const starts = [0];
  for (let at = ink.findIndex(Boolean) + 1; at < width; at++) {
    if (isGap(at)) continue;
    const startsColumn = isGap(at - 1)
      ? isColumn(lines, at, hasHeader, (next) => next >= width || isGap(next))
      : followsNumber(lines, at, hasHeader);
    if (startsColumn) starts.push(at);
  }
  return starts.length > 1 ? starts : null;
}

export function cutLine(line: string, starts: readonly number[]): string[] {
  return starts.map((start, column) => line.slice(start, starts[column + 1]));
}

/** Whether the ink after a gap is a column, and not the second word of cells that happen to line up. */
function isColumn(lines: string[], at: number, hasHeader: boolean, isGap: (at: number) => boolean): boolean {
  let end = at;
  while (!isGap(end)) end++;
  const using = lines.filter((line) => line.slice(at, end).trim());
  if (using.some((line) => !inked(line, at - 2) || !inked(line, at))) return true;
  if (hasHeader) return using[0] === lines[0] && using.length > 1;
  const isNumber = (text: string): boolean => kindOf(text) === 'figure';
  return using.every((line) => isNumber(line.slice(at, end).trim()) || /\d/.test(line[at - 2]));
}

/** Telephone companies' files put a letter hard against a number: `0000000198E`. */
function followsNumber(lines: string[], at: number, hasHeader: boolean): boolean {
  const isBreak = (line: string): boolean =>
    /^\d[a-z]/i.test(line.slice(at - 1, at + 1)) && !/^(st|nd|rd|th)\b/i.test(line.slice(at, at + 3));
  return !hasHeader && lines.every(isBreak);
}

import { perText } from '../cache/remember';
import { listed } from '../plan/words';
import { countsOf, labelOf } from './columns/profile';
import type { Conversion } from './conversion';
import { quoted } from './notes';
import { codeKey } from './questions';

/**
 * Reads a column of codes: as the user said, or else by `guess`. It lists them for the user to correct.
 * `labels` has each meaning that a code may be given, in plain words.
 */
export function readCodes<Meaning extends string>(
  row: Conversion,
  { field, column, labels }: { field: string; column: string; labels: Partial<Record<Meaning, string>> },
  guess: (code: string, label: string) => Meaning,
): (code: string) => Meaning {
  const meaningOf = perText((code): Meaning => {
    const answer = answerFor(row, column, code);
    if (answer !== undefined && Object.hasOwn(labels, answer)) return answer as Meaning;
    const message = `${quoted(code)} cannot mean ${quoted(answer ?? '')}. Use ${listed(Object.keys(labels), Infinity, 'or')}.`;
    if (answer !== undefined) row.stop({ message, remedy: 'answer' });
    return guess(code, labelOf(row.layer, column, code));
  });
  const codes = [...countsOf(row.layer, column)].map(([code, count]) => {
    return { code, label: labelOf(row.layer, column, code), count, meaning: meaningOf(code) };
  });
  const meanings = Object.entries(labels as Record<string, string>).map(([value, label]) => ({ value, label }));
  if (codes.length) row.codes.push({ field, column, meanings, codes });
  return meaningOf;
}

export function answerFor({ answers }: Conversion, column: string, code: string): string | undefined {
  return Object.hasOwn(answers, codeKey(column, code)) ? answers[codeKey(column, code)] : undefined;
}

import type { SourceLayer } from '../../formats/source';
import { sourceOf } from '../sources/source';
import { CLEAN_MATCH, headingScore, isOwnHeading } from './headings';
import { distinctShare, labelOf, profileOf, shareOf } from './profile';

/** How to know one of our columns among a file's. */
export interface Sign {
  /** Phrases, as in headings/match.ts, the likeliest first. Our own name for the column always comes before them. */
  headings: readonly string[];
  /** Most of the column's values must pass. */
  fits?: (cell: string) => unknown;
  /** The column as a whole must pass. */
  suits?: (column: string) => unknown;
  /** From 0 to 1, or below 0 against it, how far the values and the other layers point to this column, whatever its heading. */
  evidence?: (column: string) => number;
  /** Only values that pass count as data. A range column full of zeros is as good as empty. */
  telling?: (cell: string) => unknown;
  /** A column with the likeliest heading is taken even if its values do not fit, so that they get reported. */
  insist?: true;
  /** Its values mostly differ from row to row. */
  distinct?: true;
  /** It may be a column that already fills another of ours. */
  shared?: true;
  /** A wrong choice would change results, so two columns that fit equally are a question. */
  decisive?: true;
  /** A heading with any word too many is something else. */
  exact?: true;
}

export interface Candidate {
  column: string;
  /** All the evidence together. */
  score: number;
  /** The heading's part of it. */
  heading: number;
  /** About how many rows have data in it. */
  data: number;
}

/** A column is taken from this score up. */
export const LIKELY = 0.6;
/** Below `LIKELY` and from here up, it is worth a question. */
export const POSSIBLE = 0.4;
const FITTING_SHARE = 0.7;
const OWN = 1.02;
/** What each later phrase loses. Among headings that match cleanly this decides, however they are abbreviated. */
const PER_RANK = 0.02;

function headingPart(layer: SourceLayer, column: string, sign: Sign, field?: string): number {
  if (field && sourceOf(layer)?.columns[field]?.includes(column)) return OWN + PER_RANK * 6;
  if (field && isOwnHeading(column, field)) return OWN;
  if (field && headingScore(layer, column, field.replaceAll('_', ' ')) > 0.85) return OWN - PER_RANK / 2;

  const scores = sign.headings.map((phrase, rank) => {
    const score = headingScore(layer, column, phrase);
    return score >= CLEAN_MATCH
      ? 1 - rank * PER_RANK - (1 - score) / 100
      : sign.exact
        ? 0
        : score * (1 - rank * PER_RANK);
  });
  return Math.max(0, ...scores);
}

/** The columns that may be what a sign describes, the best first. */
export function weigh(layer: SourceLayer, columns: readonly string[], sign: Sign, field?: string): Candidate[] {
  const { fits, suits, evidence, telling } = sign;
  const passing = (column: string, test: (cell: string) => unknown): number =>
    shareOf(layer, column, (cell) => test(cell) || test(labelOf(layer, column, cell) || cell));
  const isFitting = ({ column, heading }: Candidate): boolean =>
    !profileOf(layer, column).filled ||
    ((!fits || passing(column, fits) >= FITTING_SHARE) &&
      (!suits || Boolean(suits(column))) &&
      (!sign.distinct || heading >= OWN || distinctShare(layer, column) > 0.5));
  const all = columns.flatMap((column): Candidate[] => {
    const heading = headingPart(layer, column, sign, field);
    const values = evidence && profileOf(layer, column).filled ? evidence(column) : 0;
    const score =
      heading >= CLEAN_MATCH ? heading + values / 10 : Math.min(CLEAN_MATCH, 1 - (1 - heading) * (1 - values));
    if (score < POSSIBLE) return [];
    const data = profileOf(layer, column).filled * (telling ? passing(column, telling) : 1);
    return data || heading >= CLEAN_MATCH ? [{ column, score, heading, data }] : [];
  });
  let fitting = all.filter(isFitting);
  const isLikely = ({ score }: Candidate): boolean => score >= LIKELY;
  if (sign.insist && !fitting.some((one) => isLikely(one) && one.data > 0)) {
    const named = all.filter((one) => one.heading > 1 - PER_RANK / 2 && !isFitting(one));
    fitting = [...fitting, ...named.map((one) => ({ ...one, data: 1 }))];
  }
  // A standard column that is all but empty gives way to an older one that holds the data.
  const most = Math.max(0, ...fitting.filter(isLikely).map(({ data }) => data));
  const isEnough = ({ heading, data }: Candidate): boolean => data >= most / 2 || (heading >= OWN && data > 0);
  return fitting.filter(isEnough).sort((a, b) => b.score - a.score || b.data - a.data);
}

/** Whether nothing but their order in the file puts one before the other. */
export function isTie(best: Candidate, next: Candidate): boolean {
  const isClose = best.heading >= CLEAN_MATCH ? best.score - next.score < PER_RANK / 4 : best.score - next.score < 0.05;
  return isClose && next.data > 0 && next.data >= best.data * 0.9;
}

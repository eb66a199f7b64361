import type { SourceLayer } from '../../formats/source';
import type { ColumnChoices } from '../../plan/types';
import { headingKey, isBookkeeping, isOwnHeading, keyFits } from './headings';
import { distinctShare, profileOf, sameContent, shareOf } from './profile';

/** How to know one of our columns among a file's. */
interface Rule {
  /** Patterns for a heading's key, the likeliest first. Our own name for the column always comes before them. */
  names: readonly string[];
  /** Most of the column's values must pass. */
  fits?: (cell: string) => unknown;
  /** Only values that pass count as data. A range column full of zeros is as good as empty. */
  telling?: (cell: string) => unknown;
  /** A column with the likeliest name is taken even if its values do not fit, so that they get reported. */
  insist?: true;
  /** Its values mostly differ from row to row. */
  distinct?: true;
  /** It may be a column that already fills another of ours. */
  shared?: true;
  /** A wrong choice would change results, so two columns that fit equally are a question. */
  decisive?: true;
}

interface Candidate {
  column: string;
  rank: number;
  /** About how many rows have data in it. */
  data: number;
}

const FITTING_SHARE = 0.7;

/** Chooses a layer's columns one at a time, by heading and by content. */
export class Picker {
  readonly chosen: Record<string, string[]> = {};
  /** For each of our columns that two of the file's fit equally, those two. */
  readonly ties: Record<string, string[]> = {};
  readonly layer: SourceLayer;
  private readonly settled: ColumnChoices;
  private readonly taken = new Set<string>();
  private readonly keys: Map<string, string>;

  /** The `settled` choices are never changed. */
  constructor(layer: SourceLayer, settled: ColumnChoices = {}) {
    this.layer = layer;
    this.settled = settled;
    this.keys = new Map(layer.columns.map((column) => [column, headingKey(column)]));
    for (const [field, columns] of Object.entries(settled)) this.set(field, columns);
  }

  has(field: string): boolean {
    return Boolean(this.chosen[field]?.length);
  }

  /** Whether it has a column with something in it. In a layer without rows, the heading is all there is to go by. */
  holds(field: string): boolean {
    return (this.chosen[field] ?? []).some((column) => !this.layer.rows.length || this.filled(column) > 0);
  }

  filled(column: string): number {
    return profileOf(this.layer, column).filled;
  }

  free(): string[] {
    return this.layer.columns.filter((column) => !this.taken.has(column) && !isBookkeeping(column));
  }

  named(pattern: string, among = this.free()): string[] {
    return among.filter((column) => keyFits(this.keys.get(column) ?? '', pattern));
  }

  set(field: string, columns: readonly string[]): void {
    if (Object.hasOwn(this.chosen, field)) return;
    this.chosen[field] = [...columns];
    for (const column of columns) this.taken.add(column);
  }

  /** For a better idea than an earlier guess that found only an empty column. */
  replaceGuess(field: string, columns: readonly string[]): void {
    if (Object.hasOwn(this.settled, field)) return;
    this.chosen[field] = [...columns];
    for (const column of columns) this.taken.add(column);
  }

  pick(field: string, rule: Rule): void {
    if (Object.hasOwn(this.chosen, field)) return;
    const [best, next] = this.ranked(rule, field);
    if (!best) return;
    this.set(field, [best.column]);
    const equal = next && next.rank === best.rank && next.data > 0 && next.data >= best.data * 0.9;
    if (rule.decisive && equal) this.offer(field, [best.column, next.column]);
  }

  /** Leaves the choice between two columns to the user, unless it makes no difference or is already made. */
  offer(field: string, [first, second]: readonly string[]): void {
    if (Object.hasOwn(this.settled, field) || sameContent(this.layer, first, second)) return;
    this.ties[field] = [first, second];
  }

  /** The columns that fit a rule, the best first, without choosing any. */
  find(rule: Rule): string[] {
    return this.ranked(rule).map(({ column }) => column);
  }

  private ranked(rule: Rule, field?: string): Candidate[] {
    const { layer } = this;
    const pool = rule.shared ? layer.columns.filter((column) => !isBookkeeping(column)) : this.free();
    const named = pool.flatMap((column): Candidate[] => {
      const own = field !== undefined && isOwnHeading(column, field);
      const rank = own ? 0 : rule.names.findIndex((pattern) => keyFits(this.keys.get(column) ?? '', pattern)) + 1;
      if (!own && !rank) return [];
      return [{ column, rank, data: this.filled(column) * (rule.telling ? shareOf(layer, column, rule.telling) : 1) }];
    });
    const fits = ({ column, rank }: Candidate): boolean =>
      !this.filled(column) ||
      ((!rule.fits || shareOf(layer, column, rule.fits) >= FITTING_SHARE) &&
        (!rule.distinct || rank === 0 || distinctShare(layer, column) > 0.5));
    let fitting = named.filter(fits);
    if (rule.insist && !fitting.some(({ data }) => data > 0)) {
      fitting = [...fitting, ...named.filter((one) => one.rank <= 1 && !fits(one)).map((one) => ({ ...one, data: 1 }))];
    }
    // A standard column that is all but empty gives way to an older one that holds the data.
    const most = Math.max(0, ...fitting.map(({ data }) => data));
    const enough = ({ rank, data }: Candidate): boolean => data >= most / 2 || (rank === 0 && data > 0);
    return fitting.filter(enough).sort((a, b) => a.rank - b.rank || b.data - a.data);
  }
}

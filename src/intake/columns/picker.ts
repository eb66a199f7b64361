import type { SourceLayer } from '../../formats/source';
import type { ColumnChoices } from '../../plan/types';
import { sourceOf } from '../sources/source';
import { isBookkeeping, isHeaded } from './headings';
import { NO_OTHER_LAYERS, type OtherLayers } from './other-layers';
import { profileOf, sameContent } from './profile';
import { isTie, LIKELY, POSSIBLE, weigh, type Candidate, type Sign } from './signs';

/** A choice of columns that the evidence does not settle. */
export interface Doubt {
  /** `tie`: two fit equally. `guess`: one was taken for its values alone. `lead`: one may fit, and was not taken. */
  kind: 'tie' | 'guess' | 'lead';
  field: string;
  /** The columns in question. */
  columns: readonly string[];
  /** What the fields would hold after each answer, the likeliest first. */
  options: ColumnChoices[];
}

/** Chooses a layer's columns for one role, by their headings, their values and the other layers. */
export class Picker {
  readonly chosen: Record<string, string[]> = {};
  readonly doubts: Doubt[] = [];
  readonly #taken = new Set<string>();
  readonly #usable: string[];

  /** The `settled` choices are never changed. */
  constructor(
    readonly layer: SourceLayer,
    private readonly settled: ColumnChoices = {},
    readonly others: OtherLayers = NO_OTHER_LAYERS,
  ) {
    this.#usable = layer.columns.filter((column) => !isBookkeeping(column));
    for (const [field, columns] of Object.entries(settled)) this.set(field, columns);
  }

  has(field: string): boolean {
    return Boolean(this.chosen[field]?.length);
  }

  /** Whether it has a column with something in it. In a layer without rows, the heading is all there is to go by. */
  holds(field: string): boolean {
    return (this.chosen[field] ?? []).some((column) => !this.layer.rows.length || this.filled(column) > 0);
  }

  isSettled(field: string): boolean {
    return Object.hasOwn(this.settled, field);
  }

  filled(column: string): number {
    return profileOf(this.layer, column).filled;
  }

  free(): string[] {
    return this.#usable.filter((column) => !this.#taken.has(column));
  }

  /** The free columns whose headings say one of these phrases. */
  named(...phrases: string[]): string[] {
    return this.free().filter((column) => isHeaded(this.layer, column, ...phrases));
  }

  /** The columns that the layer's published schema gives a field, less any that are empty. */
  published(field: string): string[] {
    return (sourceOf(this.layer)?.columns[field] ?? []).filter((column) => this.filled(column));
  }

  set(field: string, columns: readonly string[]): void {
    if (!Object.hasOwn(this.chosen, field)) this.replaceGuess(field, columns, true);
  }

  /** For a better idea than an earlier guess. */
  replaceGuess(field: string, columns: readonly string[], isFirst = false): void {
    if (!isFirst && this.isSettled(field)) return;
    const earlier = this.chosen[field] ?? [];
    this.chosen[field] = [...columns];
    const inUse = Object.values(this.chosen).flat();
    for (const column of earlier) if (!inUse.includes(column)) this.#taken.delete(column);
    for (const column of columns) this.#taken.add(column);
  }

  /** Takes back a guess, and leaves the field open. */
  unset(field: string): void {
    this.replaceGuess(field, []);
    if (!this.isSettled(field)) Reflect.deleteProperty(this.chosen, field);
  }

  doubt(kind: Doubt['kind'], field: string, columns: readonly string[], options: ColumnChoices[]): void {
    if (!this.isSettled(field)) this.doubts.push({ kind, field, columns, options });
  }

  pick(field: string, sign: Sign): void {
    this.pickAll({ [field]: sign });
  }

  /** Weighs every column for all these fields together. The strongest pairing is settled first. */
  pickAll(signs: Record<string, Sign>): void {
    let open = Object.keys(signs).filter((field) => !Object.hasOwn(this.chosen, field));
    while (open.length) {
      const weighed = open.map((field) => ({ field, found: this.weigh(signs[field], field) }));
      const [{ field, found }] = weighed.sort((a, b) => (b.found[0]?.score ?? 0) - (a.found[0]?.score ?? 0));
      if (!found.length) return;
      this.#settle(field, signs[field], found);
      open = open.filter((other) => other !== field);
    }
  }

  /** For a field that takes any number of columns, each of which counts by itself. */
  pickEvery(field: string, sign: Sign): void {
    if (Object.hasOwn(this.chosen, field)) return;
    const found = this.free()
      .filter((column) => !sourceOf(this.layer)?.ownColumns.includes(column))
      .flatMap((column) => weigh(this.layer, [column], sign, field))
      .filter(({ data }) => data || !this.layer.rows.length)
      .sort((a, b) => b.score - a.score);
    const likely = found.filter(({ score }) => score >= LIKELY).map(({ column }) => column);
    const taken = [...new Set([...this.published(field), ...likely])];
    if (taken.length) this.set(field, taken);
    for (const { column, heading } of found.filter((one) => !this.published(field).includes(one.column))) {
      const without = { [field]: taken.filter((other) => other !== column) };
      if (!taken.includes(column)) this.doubt('lead', field, [column], [without, { [field]: [...taken, column] }]);
      else if (heading < POSSIBLE && (sign.evidence?.(column) ?? 0) < 0.9)
        this.doubt('guess', field, [column], [{ [field]: taken }, without]);
    }
  }

  /** Leaves the choice between two columns to the user, unless it makes no difference or is already made. */
  offer(field: string, [first, second]: readonly string[]): void {
    if (!sameContent(this.layer, first, second))
      this.doubt('tie', field, [first, second], [{ [field]: [first] }, { [field]: [second] }]);
  }

  /** The columns that are likely to be what a sign describes, the best first, without choosing any. */
  find(sign: Sign): string[] {
    return this.weigh(sign).flatMap(({ column, score }) => (score >= LIKELY ? column : []));
  }

  weigh(sign: Sign, field?: string): Candidate[] {
    const columns = new Set([...(sign.shared ? this.#usable : this.free()), ...(field ? this.published(field) : [])]);
    return weigh(this.layer, [...columns], sign, field);
  }

  #settle(field: string, sign: Sign, [best, next]: Candidate[]): void {
    const [yes, no] = [{ [field]: [best.column] }, { [field]: [] }];
    if (best.score < LIKELY) return this.doubt('lead', field, [best.column], [no, yes]);
    this.set(field, [best.column]);
    if (sign.decisive && next && isTie(best, next)) this.offer(field, [best.column, next.column]);
    else if (best.heading < POSSIBLE && (sign.evidence?.(best.column) ?? 0) < 0.9)
      this.doubt('guess', field, [best.column], [yes, no]);
  }
}

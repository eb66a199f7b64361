import type { Geometry } from 'geojson';
import { Notes } from '../formats/notes';
import { blankRow } from '../formats/plan-file/blank-row';
import type { Note, SourceLayer, SourceRow } from '../formats/source';
import type { ColumnChoices, Role } from '../plan/types';
import { counted } from '../plan/words';
import { isBookkeeping } from './columns/headings';
import { countsOf, profileOf } from './columns/profile';
import type { IntakeRole, IntakeRowOf, Problem } from './layer-types';
import { quoted, rowsNamed } from './notes';
import type { Answers, CodeTable, Option, Question } from './questions';
import { cleanCell } from './values/cells';
import { commaOf, parseNumber, type Comma } from './values/numbers';

/** One missing row of these changes who is sent, so a row that cannot be read stops the load. */
const EVERY_ROW_COUNTS: readonly IntakeRole[] = [
  ...(['stations', 'units', 'agencies', 'talkgroups', 'run-cards'] as const),
  ...(['responses', 'task-forces', 'transfers', 'points'] as const),
];
const MOST_PROBLEMS = 5;
/** With a larger exponent, digits may have been lost. */
const AS_FLOAT = /^(\d+\.0+|\d(\.\d+)?E\+0?[0-4])$/i;

export interface Converted<R extends IntakeRole = IntakeRole> {
  rows: IntakeRowOf[R][];
  /** For each of `rows`, the file's row that it came from. */
  at: number[];
  notes: Note[];
  problems: Problem[];
  questions: Question[];
  codes: CodeTable[];
}

/** A question for `Conversion.ask`, with its answers by what the command line calls them, the likeliest first. */
interface Asking {
  key: string;
  text: string;
  options: (Omit<Option, 'choice'> & { value: string; choice?: Option['choice'] })[];
  stops?: boolean;
}

/** Walks a layer's rows as one role, and accounts for each: it is kept, or a note or a problem says why not. */
export class Conversion<R extends IntakeRole = IntakeRole> {
  readonly rows: IntakeRowOf[R][] = [];
  readonly notes = new Notes();
  readonly codes: CodeTable[] = [];
  private readonly questions: Question[] = [];
  private rowsWanted: readonly SourceRow[];
  private readonly at: number[] = [];
  private readonly problems: Problem[] = [];
  private readonly rejected = new Map<string, { field: string; rows: Set<number>; example: string }>();
  private readonly indexes = new Map<string, number[]>();
  private readonly commas = new Map<string, Comma | undefined>();
  private readonly floats = new Map<string, boolean>();
  private readonly blank: object;
  private row: SourceRow = { at: 0, cells: [], geometry: null };

  constructor(
    readonly layer: SourceLayer,
    readonly role: R,
    private readonly choices: ColumnChoices,
    readonly answers: Answers = {},
  ) {
    this.rowsWanted = layer.rows;
    this.blank = role === 'points' ? {} : blankRow(role as Role);
    for (const [field, columns] of Object.entries(choices)) {
      this.indexes.set(
        field,
        columns.map((column) => layer.columns.indexOf(column)),
      );
    }
  }

  get geometry(): Geometry | null {
    return this.row.geometry;
  }

  get rowNumber(): number {
    return this.row.at;
  }

  /** How many rows have not been left out. */
  get wantedCount(): number {
    return this.rowsWanted.length;
  }

  /** Makes each row the current one in turn. */
  each(visit: () => void): void {
    for (this.row of this.rowsWanted) visit();
  }

  /** Passes over some rows from now on. `whyNot` gives the note for a row that is not wanted. */
  leaveOut(whyNot: () => [message: string, example?: string] | null): void {
    const wanted: SourceRow[] = [];
    this.each(() => {
      const why = whyNot();
      if (why) this.note('skipped', ...why);
      else wanted.push(this.row);
    });
    this.rowsWanted = wanted;
  }

  /** Gives the user's answer, or else the likeliest. */
  ask({ key, text, options, stops }: Asking): string {
    const given = options.findIndex(({ value, choice }) => !choice && value === this.answers[key]);
    const chosen = Math.max(0, given);
    this.questions.push({
      key,
      text,
      options: options.map(({ value, choice, ...option }) => ({
        ...option,
        choice: choice ?? { answers: { [key]: value } },
      })),
      chosen,
      state: given >= 0 ? 'answered' : stops ? 'stops' : 'assumed',
    });
    return options[chosen].value;
  }

  columns(field: string): readonly string[] {
    return this.choices[field] ?? [];
  }

  unusedColumns(): string[] {
    const used = Object.values(this.choices).flat();
    return this.layer.columns.filter((column) => !used.includes(column) && !isBookkeeping(column));
  }

  /** Some of the values in a field's columns, from all through the layer. */
  sample(field: string): string[] {
    return this.columns(field).flatMap((column) => profileOf(this.layer, column).sample);
  }

  /** How often each of a column's codes comes in the rows that have not been left out. */
  countsIn(column: string): ReadonlyMap<string, number> {
    const index = this.layer.columns.indexOf(column);
    const counts = new Map([...countsOf(this.layer, column).keys()].map((code) => [code, 0]));
    for (const code of this.rowsWanted.map(({ cells }) => cleanCell(cells[index])))
      if (counts.has(code)) counts.set(code, (counts.get(code) ?? 0) + 1);
    return new Map([...counts].filter(([, count]) => count));
  }

  /** The current row's cell in each of a field's columns. */
  cells(field: string): string[] {
    return this.indexes.get(field)?.map((index) => cleanCell(this.row.cells[index])) ?? [];
  }

  text(field: string): string {
    const indexes = this.indexes.get(field);
    if (!indexes) return '';
    const text = indexes.length === 1 ? cleanCell(this.row.cells[indexes[0]]) : this.cells(field).join(' ');
    return /\s\s|^\s|\s$|[\t\r\n]/.test(text) ? text.replace(/\s+/g, ' ').trim() : text;
  }

  /** Text as typed, but for the `71.0` or `7.1E+01` that a number column makes of every id in it. */
  id(field: string): string {
    if (!this.floats.has(field))
      this.floats.set(
        field,
        this.sample(field).every((cell) => AS_FLOAT.test(cell)),
      );
    const text = this.text(field);
    if (!this.floats.get(field) || !AS_FLOAT.test(text)) return text;
    return text.includes('+') ? String(Number(text)) : text.replace(/\.0+$/, '');
  }

  comma(field: string): Comma | undefined {
    if (!this.commas.has(field)) this.commas.set(field, commaOf(this.sample(field)));
    return this.commas.get(field);
  }

  /** Null for a blank. What is no number of zero or more rejects the row, and gives undefined. */
  amount(field: string, label: string): number | null | undefined {
    const text = this.text(field);
    const value = text ? parseNumber(text, this.comma(field)) : null;
    if (!text || (value !== null && value >= 0)) return value;
    const doubtful = (parseNumber(text, 'decimal') ?? -1) >= 0;
    this.reject(
      field,
      doubtful ? `the comma in ${label} may mark decimals or thousands` : `${label} is not a number from 0 up`,
      text,
    );
    return undefined;
  }

  keep(values: Partial<IntakeRowOf[R]>): IntakeRowOf[R] {
    const row = Object.assign({ ...this.blank }, values) as IntakeRowOf[R];
    this.rows.push(row);
    this.at.push(this.row.at);
    return row;
  }

  note(kind: Note['kind'], message: string, example?: string): void {
    this.notes.add(kind, message, this.row.at, example ? quoted(example) : undefined);
  }

  /** The current row cannot be read. `cause` is a clause: "the latitude is blank". */
  reject(field: string, cause: string, example = ''): void {
    const like = this.rejected.get(cause) ?? { field, rows: new Set(), example };
    this.rejected.set(cause, like);
    like.rows.add(this.row.at);
    if (!EVERY_ROW_COUNTS.includes(this.role)) this.note('skipped', `Rows were skipped where ${cause}.`, example);
  }

  /** The whole layer cannot be read safely. */
  stop(problem: Problem): void {
    this.problems.push(problem);
  }

  finish(): Converted<R> {
    const rejected = [...this.rejected].sort(([, a], [, b]) => b.rows.size - a.rows.size);
    const lost = new Set(rejected.flatMap(([, { rows }]) => [...rows])).size;
    const [rows, { rowNoun }] = [this.rowsWanted, this.layer];
    // When most rows fail, the fault is in the choice of columns or in the whole file.
    const stops = EVERY_ROW_COUNTS.includes(this.role) || lost > rows.length / 2;
    for (const [cause, like] of stops ? rejected.slice(0, MOST_PROBLEMS) : []) {
      const message = `In ${rowsNamed(rowNoun, [...like.rows])}, ${cause}${like.example && `: ${quoted(like.example)}`}.`;
      this.stop(like.field ? { message, remedy: 'field', column: like.field } : { message, remedy: 'file' });
    }
    if (this.layer.rows.length && !this.rows.length && !this.problems.length) {
      const why = this.notes.list().find(({ kind }) => kind === 'skipped')?.message ?? '';
      this.stop({
        message: `Nothing in its ${counted(this.layer.rows.length, rowNoun)} could be used. ${why}`.trim(),
        remedy: 'role',
      });
    }
    const { at, problems, questions, codes } = this;
    return { rows: this.rows, at, notes: this.notes.list(), problems, questions, codes };
  }
}

import type { ReadResult } from '../formats/read/read-files';
import type { Note, SourceLayer } from '../formats/source';
import type { Bounds } from '../geo/types';
import type { ColumnChoices, Plan, Role, RowOf, TableSource } from '../plan/types';
import type { ColumnChoice } from './columns/choose-columns';
import type { KnownRoad } from './columns/other-layers';
import type { FormsFile } from './forms/find';
import type { Problem } from './layer-types';
import type { CrsView } from './place/system';
import type { CodeTable, Question } from './questions';

// Everything here is plain data, so that it can pass to and from a worker.

/** What loading needs to know of the open plan. */
export interface IntakeContext {
  sources: Plan['sources'];
  bounds: Bounds | null;
  /** Some of its roads, from all through it. */
  roads: readonly KnownRoad[];
  ids: { stations: string[]; boxes: string[] };
}

export interface LayerView {
  id: string;
  file: string;
  layer: string;
  format: string;
  /** Set for a workbook of a chief's forms, with a line for each form in it. */
  forms?: { contents: string[]; isSkipped: boolean };
  shape: SourceLayer['shape'];
  rowNoun: SourceLayer['rowNoun'];
  rowCount: number;
  /** How many of the plan's rows it gives as things stand. */
  keptCount: number;
  /** Null when it is skipped. */
  role: Role | null;
  /** Why it is skipped. */
  reason: string;
  /** The file's own columns. */
  columns: string[];
  /** Each of our columns for this role, with theirs that fill it. */
  fields: ColumnChoice['fields'];
  /** The first rows, with a cell for each of `columns`. */
  sample: string[][];
  /** Null for a layer that is skipped or has no coordinates. */
  crs: CrsView | null;
  fixedWidth: NonNullable<SourceLayer['fixedWidth']> | null;
  notes: Note[];
  /** It lies wholly outside the open plan, or the other layers. */
  isElsewhere: boolean;
  /** The published schema that it follows, or blank. */
  schema: string;
  /** The file's columns that have data, and fill none of ours. */
  unusedColumns: string[];
  codes: CodeTable[];
  questions: Question[];
  /** It loads only once there are none, and no question stops it. */
  problems: Problem[];
}

export interface TableReport {
  role: Role;
  /** Blank for one of the plan's own tables, repaired to suit those that were loaded. */
  file: string;
  layer: string;
  rowNoun: SourceLayer['rowNoun'];
  /** Rows in the file, and the plan's rows made of them. */
  rowCount: number;
  keptCount: number;
  columns: ColumnChoices;
  /** The name of its coordinate system, or blank. */
  crsName: string;
  notes: Note[];
  unusedColumns: string[];
  /** Those that the user did not answer. */
  questions: Question[];
}

export interface LoadedTable<R extends Role = Role> extends TableReport {
  role: R;
  rows: readonly RowOf[R][];
  /** For each of `rows`, the file's row that it came from. */
  at: readonly number[];
  source?: TableSource;
}

/** The layers and files that gave nothing. */
export interface LeftOut extends Pick<ReadResult, 'failures' | 'ignored'> {
  skipped: { file: string; layer: string; rowCount: number; reason: string; questions: Question[] }[];
}

export interface IntakeResult extends LeftOut {
  /** Several with one role make one table. */
  tables: LoadedTable[];
  /** They are merged into the tables afterwards. */
  forms: FormsFile[];
}

export interface IntakeReport extends LeftOut {
  tables: TableReport[];
}

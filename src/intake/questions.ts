import type { ColumnChoices, Role } from '../plan/types';

// Everything here is plain data, so that it can pass to and from a worker.

/** By question, or by `COLUMN:code` for what one code means. */
export type Answers = Readonly<Record<string, string>>;

/** What the user corrects. A key that is left out stays as it was. */
export interface LayerChoice {
  /** Null skips the layer. Another role starts its columns afresh. */
  role?: Role | null;
  /** Added to the earlier choices. An empty list means "no column". */
  columns?: ColumnChoices;
  /** Added to the earlier answers. */
  answers?: Answers;
  /** `EPSG:N` or WKT. Blank goes back to the guess. */
  crs?: string;
  /** For fixed-width text, counting from 0. */
  columnStarts?: number[];
  /** For a chief's forms, which have no role or columns to choose. */
  skipForms?: boolean;
}

export interface Option {
  label: string;
  /** What it would do to the plan, in a sentence. */
  effect?: string;
  /** What to pass to `Intake.choose` to give this answer. */
  choice: LayerChoice;
}

/** Something that the evidence does not settle. The layer is read with the chosen answer meanwhile. */
export interface Question {
  /** Unique in its layer. */
  key: string;
  /** It names neither the file nor a flag, so that the app and the command can both show it. */
  text: string;
  options: Option[];
  /** An index of `options`: the user's answer, or else the likeliest. */
  chosen: number;
  /** `stops`: too close to call, so the layer does not load until it is answered. */
  state: 'stops' | 'assumed' | 'answered';
}

/** What each code in a column was taken to mean. */
export interface CodeTable {
  field: string;
  column: string;
  /** What the user may choose among. */
  meanings: { value: string; label: string }[];
  /** `label` is the file's own explanation of the code, if it has one. */
  codes: { code: string; label: string; count: number; meaning: string }[];
}

export const codeKey = (column: string, code: string): string => `${column}:${code}`;

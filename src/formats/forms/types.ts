import type { ResponseRow, RunCardRow, TaskForce } from '../../plan/types';

export type SetupRow = Omit<ResponseRow, 'box'>;
export type ForceRow = Omit<TaskForce, 'box'>;
export type CardPlace = Omit<RunCardRow, 'run_card' | 'agency'>;

/** What a Box Setup or Task Force form says of whom it is for. */
export interface FormHeading {
  agency: string;
  agencyBoxes: readonly string[];
  /** County numbers, or `*`. A box that is new may have only its agency's id. */
  boxes: readonly string[];
}

export interface BoxForm<Row> extends FormHeading {
  rows: Row[];
}

export interface CardForm {
  agency: string;
  name: string;
  places: CardPlace[];
}

/** A chief's workbook, with what its extra sheet holds put back in place. */
export interface Forms {
  setups: BoxForm<SetupRow>[];
  cards: CardForm[];
  taskForces: BoxForm<ForceRow>[];
}

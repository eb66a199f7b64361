import type { Note } from '../../formats/source';
import type { Plan, Role, RowOf } from '../../plan/types';

/** Notes something of the row at this index. */
export type Tell = (index: number, kind: Note['kind'], message: string, example?: string) => void;

/** Makes one table agree with others. A row that needs nothing is given back as the same object. */
export interface Repair<R extends Role> {
  /** Loading any of these is a reason to look at the table again. */
  against: readonly Role[];
  repair: (rows: readonly RowOf[R][], plan: Plan, tell: Tell) => RowOf[R][];
}

import type { Role, Row } from '../types';
import type { Subject } from './identity';

/** One subject of a proposal, laid against the plan as it now is. */
export interface Item extends Subject {
  role: Role;
  /** With both sides' changes. Null when they contradict each other. */
  merged: readonly Row[] | null;
  /** Where its rows go in the table. */
  at: readonly number[];
}

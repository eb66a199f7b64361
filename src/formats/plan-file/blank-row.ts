import { newRow } from '../../plan/schema';
import type { Role } from '../../plan/types';
import type { AnyRow } from './cells';

/**
 * A row to copy with `{ ...blank }`. An object given twenty keys one by one becomes a hash table, which triples a road
 * table's size and its time to load; copies of a parsed one share a compact layout.
 */
export function blankRow(role: Role): AnyRow {
  return JSON.parse(JSON.stringify(newRow(role, {})));
}

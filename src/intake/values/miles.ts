import { parseNumber } from './numbers';

/** `52.3`, `MM 52.3` or `Mile 52`. */
export const parseMile = (cell: string): number | null =>
  parseNumber(cell.replace(/^(mm|mp|mile ?(marker|post)?)[\s.#:]*/i, ''), 'decimal');

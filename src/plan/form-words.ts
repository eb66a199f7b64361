import { FORM_FUNCTIONS } from './schema';
import type { Counts } from './types';

/** The functions that are printed on the Box Setup form. */
export const SETUP_FUNCTIONS = FORM_FUNCTIONS.slice(0, 5);

/** "3 Engine, 1 Truck". */
export function countsText(counts: Counts): string {
  const asked = Object.entries(counts).filter(([, count]) => count > 0);
  return asked.map(([fn, count]) => `${count} ${fn}`).join(', ') || 'nothing';
}

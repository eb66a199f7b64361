import { counted } from '../../plan/words';
import type { Demand } from './demand';

export const WEIGHINGS = ['addresses', 'calls', 'population', 'road-miles'] as const;

/** "1,240 addresses", "about 300 addresses", "12.5 road miles". */
export function demandWords(amount: number, basis: Demand['basis']): string {
  if (basis === 'road-miles') return `${amount.toLocaleString('en-US', { maximumFractionDigits: 1 })} road miles`;
  if (basis === 'calls') return counted(amount, 'past call');
  if (basis === 'population') return counted(amount, 'resident');
  return `${basis === 'estimated-addresses' && amount > 0 ? 'about ' : ''}${counted(amount, 'address', 'addresses')}`;
}

/** A function as a sentence has it: "an engine", "a QRS unit". */
export function withArticle(fn: string): string {
  const isInitials = fn === fn.toUpperCase();
  const vehicle = /^(engine|truck|rescue|tanker|boat|squad|ambulance|medic)$/i.test(fn);
  const article = (isInitials ? /^[AEFHILMNORSX]/ : /^[aeiou]/i).test(fn) ? 'an' : 'a';
  return `${article} ${isInitials ? fn : fn.toLowerCase()}${vehicle ? '' : ' unit'}`;
}

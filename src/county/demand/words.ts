import { counted, formatCount, sentenceCase } from '../../plan/words';
import type { Demand } from './types';

/** "1,240 addresses", "up to 300 estimated addresses", "12.5 miles of road". */
export function demandWords(amount: number, basis: Demand['basis']): string {
  if (basis === 'road-miles' && amount > 0 && amount < 0.05) return 'under 0.1 miles of road';
  if (basis === 'road-miles') {
    const miles = amount.toLocaleString('en-US', { maximumFractionDigits: 1 });
    return `${miles} ${miles === '1' ? 'mile' : 'miles'} of road`;
  }
  if (amount > 0 && amount < 0.5) return `under ${demandWords(1, basis).replace('up to ', '')}`;
  if (basis === 'calls') return counted(amount, 'past call');
  if (basis === 'population') return counted(amount, 'resident');
  if (basis === 'addresses') return counted(amount, 'address', 'addresses');
  return `${amount > 0 ? 'up to ' : ''}${counted(amount, 'estimated address', 'estimated addresses')}`;
}

/** "7,113 more addresses", "12.5 more miles of road". */
export const moreWords = (amount: number, basis: Demand['basis']): string =>
  demandWords(amount, basis).replace(/\d[\d.,]*/, '$& more');

/** "addresses", "residents": what is being counted. */
export const DEMAND_NOUNS: Record<Demand['basis'], string> = {
  addresses: 'addresses',
  'estimated-addresses': 'estimated addresses',
  calls: 'past calls',
  population: 'residents',
  'road-miles': 'road miles',
};

/** One of them: "each resident". */
export const DEMAND_NOUN: Record<Demand['basis'], string> = {
  addresses: 'address',
  'estimated-addresses': 'estimated address',
  calls: 'past call',
  population: 'resident',
  'road-miles': 'mile of road',
};

/** For a table whose columns cannot say what they count. */
export const estimateLabel = (basis: Demand['basis']): string[] =>
  basis === 'estimated-addresses' ? ['Addresses are estimated from road ranges, so each count is an upper bound.'] : [];

export function amountText(amount: number, basis: Demand['basis']): string {
  if (amount > 0 && amount < (basis === 'road-miles' ? 0.05 : 0.5)) return basis === 'road-miles' ? '<0.1' : '<1';
  return basis === 'road-miles'
    ? amount.toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 })
    : formatCount(amount);
}

/** "1 address is", "300 residents are". */
export function demandIs(amount: number, basis: Demand['basis']): string {
  const words = demandWords(amount, basis);
  return `${sentenceCase(words)} ${/^(up to |under )?1 /.test(words) ? 'is' : 'are'}`;
}

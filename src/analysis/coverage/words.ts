import { stationLabel } from '../../plan/station-names';
import { counted, formatCount } from '../../plan/words';
import type { Demand } from './demand';
import type { Scale, Score, Verdict } from './types';

export const WEIGHINGS = ['addresses', 'calls', 'population', 'road-miles'] as const;

/** "1,240 addresses", "about 300 addresses", "12.5 road miles". */
export function demandWords(amount: number, basis: Demand['basis']): string {
  if (basis === 'road-miles') return `${amount.toLocaleString('en-US', { maximumFractionDigits: 1 })} road miles`;
  if (amount > 0 && amount < 0.5) return `under ${demandWords(1, basis).replace('about ', '')}`;
  if (basis === 'calls') return counted(amount, 'past call');
  if (basis === 'population') return counted(amount, 'resident');
  return `${basis === 'estimated-addresses' && amount > 0 ? 'about ' : ''}${counted(amount, 'address', 'addresses')}`;
}

/** "7,113 more addresses", "about 300 more addresses". */
export const moreWords = (amount: number, basis: Demand['basis']): string =>
  demandWords(amount, basis).replace(/[\d.,]+/, '$& more');

/** A function as a sentence has it: "an engine", "a QRS unit". */
export function withArticle(fn: string): string {
  const isInitials = fn === fn.toUpperCase();
  const vehicle = /^(engine|truck|rescue|tanker|boat|squad|ambulance|medic)$/i.test(fn);
  const article = (isInitials ? /^[AEFHILMNORSX]/ : /^[aeiou]/i).test(fn) ? 'an' : 'a';
  return `${article} ${isInitials ? fn : fn.toLowerCase()}${vehicle ? '' : ' unit'}`;
}

export const unitNoun = (fn: string): string => withArticle(fn).replace(/^an? /, '');

export const AREA_KINDS = ['agency', 'municipality', 'box'] as const;

export const MOST_NTH = 10;

/** "addresses", "residents": what is being counted. */
export const DEMAND_NOUNS: Record<Demand['basis'], string> = {
  addresses: 'addresses',
  'estimated-addresses': 'estimated addresses',
  calls: 'past calls',
  population: 'residents',
  'road-miles': 'road miles',
};

/** Rounded down, so that a share which misses its target never reads as meeting it. */
export function shareWords(share: number | null): string {
  return share === null ? 'none' : `${(Math.floor(share * 1000 + 1e-6) / 10).toFixed(1).replace('100.0', '100')}%`;
}

export const targetWords = (target: number): string => `${Math.round(target * 1000) / 10}%`;

/** A number for a column that is headed with its scale. */
export function valueText(value: number | null, scale: Scale): string {
  return value === null ? 'never' : value.toFixed(scale === 'miles' ? 2 : 1);
}

/** The station is the last of those that the goal waits for, and so need not be the nearest. */
export function valueWords(value: number | null, scale: Scale, station?: string): string {
  if (value === null) return 'never reached';
  const words = `${valueText(value, scale)} ${scale}`;
  if (!station) return words;
  return scale === 'miles'
    ? `${words} from ${stationLabel(station)}`
    : `${words} until ${stationLabel(station)} arrives`;
}

export function amountText(amount: number, basis: Demand['basis']): string {
  return basis === 'road-miles'
    ? amount.toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 })
    : formatCount(amount);
}

export const uncoveredOf = ({ total, covered }: Pick<Score, 'total' | 'covered'>): number =>
  Math.round((total - covered) * 100) / 100;

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "1 address is", "About 300 addresses are". */
export function demandIs(amount: number, basis: Demand['basis']): string {
  const words = demandWords(amount, basis);
  return `${sentenceCase(words)} ${/^(about |under )?1 (?!road)/.test(words) ? 'is' : 'are'}`;
}

/** The answer in a sentence: "1,240 addresses are over 5 road miles from an engine." */
export function verdictWords(verdict: Verdict): string {
  const { total, basis, within, beyond } = verdict;
  if (total === 0) return `${verdict.area} has no ${DEMAND_NOUNS[basis]} to judge.`;
  const uncovered = uncoveredOf(verdict);
  return uncovered > 0 ? `${demandIs(uncovered, basis)} ${beyond}.` : `All ${DEMAND_NOUNS[basis]} are ${within}.`;
}

/** The worst covered first: by the demand left uncovered, then by the 90th percentile. */
export function worstFirst(a: Score, b: Score): number {
  return uncoveredOf(b) - uncoveredOf(a) || (b.p90 ?? 1e9) - (a.p90 ?? 1e9);
}

/** A band of road reaches up to this many times the limit. Beyond the last come the rest, and then the unreached. */
export const BAND_TOPS = [0.5, 1, 1.5];

export const neverWords = ({ limit }: Pick<Verdict, 'limit'>): string =>
  limit === null ? 'Never enough staff' : 'Never reached';

export function bandLabels({ limit, scale }: Pick<Verdict, 'limit' | 'scale'>): string[] {
  const never = neverWords({ limit });
  if (limit === null) return ['In half the time allowed', 'In time', 'Up to 50% late', 'Over 50% late', never];
  const [half, whole, over] = BAND_TOPS.map((times) => Number((times * limit).toFixed(2)));
  return [`Up to ${half} ${scale}`, `${half} to ${whole}`, `${whole} to ${over}`, `Over ${over}`, never];
}

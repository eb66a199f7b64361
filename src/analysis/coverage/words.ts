import { stationLabel } from '../../plan/station-names';
import { counted, formatCount } from '../../plan/words';
import type { Demand } from './demand';
import type { Scale, Score, Verdict } from './types';

export const WEIGHINGS = ['addresses', 'calls', 'population', 'road-miles'] as const;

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
  if (amount > 0 && amount < (basis === 'road-miles' ? 0.05 : 0.5)) return basis === 'road-miles' ? '<0.1' : '<1';
  return basis === 'road-miles'
    ? amount.toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 })
    : formatCount(amount);
}

export const uncoveredOf = ({ total, covered }: Pick<Score, 'total' | 'covered'>): number =>
  Math.round((total - covered) * 100) / 100;

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "1 address is", "300 residents are". */
export function demandIs(amount: number, basis: Demand['basis']): string {
  const words = demandWords(amount, basis);
  return `${sentenceCase(words)} ${/^(up to |under )?1 /.test(words) ? 'is' : 'are'}`;
}

export const NOT_JUDGED = 'This cannot be judged, because no roster says which stations have such a unit.';

/** The answer in a sentence: "1,240 addresses are over 5 road miles from an engine." */
export function verdictWords(verdict: Verdict): string {
  const { total, basis, within, beyond } = verdict;
  if (total === 0) return `${verdict.area} has no ${DEMAND_NOUNS[basis]} to judge.`;
  if (!verdict.judged) return NOT_JUDGED;
  if (verdict.worst === null) return `No ${DEMAND_NOUNS[basis]} are ${within}.`;
  const uncovered = uncoveredOf(verdict);
  return uncovered > 0 ? `${demandIs(uncovered, basis)} ${beyond}.` : `All ${DEMAND_NOUNS[basis]} are ${within}.`;
}

/** What has to be read with the answer. */
export function caveatWords({ obstacles, restsOn, total }: Verdict): string {
  if (total === 0) return '';
  const assumed =
    restsOn.length > 2 ? `${restsOn.slice(0, -1).join('; ')}; and ${restsOn.at(-1)}` : restsOn.join(', and ');
  return [...obstacles, ...(assumed ? [`This assumes ${assumed}.`] : [])].join(' ');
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

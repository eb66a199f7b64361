import { DEMAND_NOUNS, demandIs } from '../../county/demand/words';
import { stationLabel } from '../../plan/station-names';
import { counted } from '../../plan/words';
import type { Scale, Score, Verdict } from './types';

export const MOST_NTH = 10;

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

export const uncoveredOf = ({ total, covered }: Pick<Score, 'total' | 'covered'>): number =>
  Math.round((total - covered) * 100) / 100;

export const NOT_JUDGED = 'This cannot be judged, because no roster says which stations have such a unit.';

/** The answer in a sentence: "1,240 addresses are over 5 road miles from an engine." */
export function verdictWords(verdict: Verdict): string {
  const { total, basis, within, beyond } = verdict;
  if (total === 0) return `${verdict.area} has no ${DEMAND_NOUNS[basis]} to judge.`;
  if (!verdict.judged) return NOT_JUDGED;
  if (verdict.worst === null) return `No ${DEMAND_NOUNS[basis]} are ${within}.`;
  const uncovered = uncoveredOf(verdict);
  if (verdict.assurance) return `${shareWords(verdict.share)} of ${DEMAND_NOUNS[basis]} can expect to be ${within}.`;
  return uncovered > 0 ? `${demandIs(uncovered, basis)} ${beyond}.` : `All ${DEMAND_NOUNS[basis]} are ${within}.`;
}

/** What has to be read with the answer. */
export function caveatWords({ obstacles, restsOn, total }: Verdict): string {
  if (total === 0) return '';
  const assumed =
    restsOn.length > 2 ? `${restsOn.slice(0, -1).join('; ')}; and ${restsOn.at(-1)}` : restsOn.join(', and ');
  return [...obstacles, ...(assumed ? [`This assumes ${assumed}.`] : [])].join(' ');
}

/** Names the travel model behind a verdict in minutes, and says how far it can be trusted. */
export function modelWords({ model, bestCase, total, judged }: Verdict): string {
  if (!model || total === 0 || !judged) return '';
  return bestCase
    ? `Minutes are an uncalibrated best case, by ${model.name}.`
    : `Minutes are by ${model.name}, with every unit in its station.`;
}

/** What really happened, to be read beside what the model says. */
export function recordedWords({ recorded, target }: Verdict): string {
  if (!recorded) return '';
  const { share, calls, emergencies, period } = recorded;
  const which = emergencies ? counted(calls, 'emergency call') : `${counted(calls, 'call')} of every priority`;
  const outcome = target === null ? '' : `, which ${reaches(share, target) ? 'meets' : 'is short of'} the target`;
  return `The records show ${shareWords(share)} of ${which}${period ? ` by ${period}` : ''}${outcome}.`;
}

export const reaches = (share: number | null, target: number): boolean => (share ?? 0) >= target - 1e-9;

/** The model meets the target, but the county's own calls did not. */
export const isBelied = ({ met, recorded, target }: Verdict): boolean =>
  met === true && recorded !== null && target !== null && !reaches(recorded.share, target);

/** It follows "met" or "not met", since no target in minutes is met plainly: only the records can show that. */
export function outcomeTerms(verdict: Verdict, isMet: boolean | null): string {
  if (!verdict.model) return '';
  const butNot = isBelied(verdict) ? ', but not on record' : '';
  if (verdict.bestCase) return `${isMet ? '' : ', even'} in an uncalibrated best case${butNot}`;
  return ` by the fitted model${butNot}`;
}

export const pocketWords = ({ assurance }: Pick<Verdict, 'assurance'>): string =>
  assurance ? `where the chance of arriving in time is under ${targetWords(assurance)}` : '';

/** The worst covered first: by the demand left uncovered, then by the 90th percentile. */
export function worstFirst(a: Score, b: Score): number {
  return uncoveredOf(b) - uncoveredOf(a) || (b.p90 ?? 1e9) - (a.p90 ?? 1e9);
}

/** A band of road reaches up to this many times the limit. Beyond the last come the rest, and then the unreached. */
export const BAND_TOPS = [0.5, 1, 1.5];

/** Under a fit, the least chance of arriving in time in each of the same bands. */
export const chanceFloors = (assurance: number): number[] => [
  (1 + assurance) / 2,
  assurance,
  assurance > 0.5 ? 0.5 : assurance / 2,
];

export const neverWords = ({ limit }: Pick<Verdict, 'limit'>): string =>
  limit === null ? 'Never enough staff' : 'Never reached';

export function bandLabels({ limit, scale, assurance }: Pick<Verdict, 'limit' | 'scale' | 'assurance'>): string[] {
  const never = neverWords({ limit });
  if (assurance) {
    const [high, enough, low] = chanceFloors(assurance).map(targetWords);
    return [`${high} or more in time`, `${enough} to ${high}`, `${low} to ${enough}`, `Under ${low}`, never];
  }
  if (limit === null) return ['In half the time allowed', 'In time', 'Up to 50% late', 'Over 50% late', never];
  const [half, whole, over] = BAND_TOPS.map((times) => Number((times * limit).toFixed(2)));
  return [`Up to ${half} ${scale}`, `${half} to ${whole}`, `${whole} to ${over}`, `Over ${over}`, never];
}

import { amountText, DEMAND_NOUNS, demandIs, demandWords } from '../../county/demand/words';
import { feetText, gpmText, timingText } from '../../county/water/words';
import { listed } from '../../plan/words';
import { shareWords } from '../coverage/words';
import type { WaterVerdict } from './types';

/** The answer in a sentence. */
export function hauledWords({ total, hauled, basis, limitFeet, area }: WaterVerdict): string {
  if (total === 0) return `${area} has no ${DEMAND_NOUNS[basis]} to judge.`;
  const hydrant = `${feetText(limitFeet)} of hose from a working hydrant or suction point`;
  return hauled > 0
    ? `${demandIs(hauled, basis)} on hauled water: over ${hydrant}.`
    : `All ${DEMAND_NOUNS[basis]} are within ${hydrant}.`;
}

export const hydrantedWords = ({ share, covered, basis }: WaterVerdict): string =>
  share === null ? '' : `Hydranted: ${shareWords(share)} (${demandWords(covered, basis)}).`;

/** Where the cards fall short. Blank when no water is hauled. */
export function shortWords(verdict: WaterVerdict): string {
  const { hauled, short, noTanker, noRoute, basis, flowTarget, type, period } = verdict;
  const assumed = verdict.figuresAssumed ? ' Tanks and rates that the roster does not give are assumed.' : '';
  if (hauled === 0) return '';
  const [alarm, asked] = [
    `first alarm for ${type} by ${period}`,
    `${gpmText(flowTarget.gpm)} ${timingText(flowTarget)}`,
  ];
  if (short === 0) return `For all of them, the ${alarm} hauls ${asked}.${assumed}`;
  const causes = [
    noTanker > 0 ? `no tanker is due for ${demandWords(noTanker, basis)}` : '',
    noRoute > 0 ? `tankers have no route for ${demandWords(noRoute, basis)}` : '',
  ].filter(Boolean);
  const why =
    noTanker === short ? ' No tanker is due there.' : causes.length > 0 ? ` Of those, ${listed(causes)}.` : '';
  return `For ${demandWords(short, basis)}, the ${alarm} cannot haul ${asked}.${why}${assumed}`;
}

/** Both answers, for a list of findings. */
export function briefWords(verdict: WaterVerdict): string {
  const { hauled, short, basis, flowTarget, figuresAssumed } = verdict;
  if (hauled === 0) return hauledWords(verdict);
  const whom = short > 0 ? `${amountText(short, basis)} of them get under` : 'all get';
  return `${demandIs(hauled, basis)} on hauled water, and ${whom} ${gpmText(flowTarget.gpm)}${figuresAssumed ? ', as assumed' : ''}.`;
}

/** In the order of `WATER_BANDS`. */
export function waterLabels({ flowTarget: { gpm } }: WaterVerdict): string[] {
  return [
    'Hydranted',
    `Hauled, ${gpmText(gpm)} or more`,
    `Hauled, under ${gpmText(gpm)}`,
    'Hauled, no tanker due',
    'No route for tankers',
  ];
}

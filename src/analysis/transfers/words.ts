import type { Move } from '../../county/crews';
import type { Demand } from '../../county/demand/types';
import { DEMAND_NOUNS, demandWords } from '../../county/demand/words';
import { stationLabel } from '../../plan/station-names';
import { counted, formatCount, sentenceCase } from '../../plan/words';
import type { Fire, FirePlan } from './before-the-fire';
import type { DescribedMove } from './effect';
import type { ExpectedLength } from './expected-length';
import type { Recommendation } from './recommend';
import type { CoverRule } from './types';

type Basis = Demand['basis'];
type Timing = NonNullable<Recommendation['timing']>;

/** The bare figure, for a table or a sentence that has named the kind of demand already. */
export function amountText(amount: number, basis: Basis): string {
  if (amount > 0 && amount < (basis === 'road-miles' ? 0.05 : 0.5)) return basis === 'road-miles' ? '<0.1' : '<1';
  return basis === 'road-miles' ? amount.toLocaleString('en-US', { maximumFractionDigits: 1 }) : formatCount(amount);
}

/** "addresses", "road miles". */
export const demandNoun = (basis: Basis): string => DEMAND_NOUNS[basis];

/** "within 2.5 miles", "at the nearest 2 stations". */
export function ruleText(rule: CoverRule): string {
  if ('miles' in rule) return `within ${rule.miles} ${rule.miles === 1 ? 'mile' : 'miles'}`;
  return `at the nearest ${rule.nearest === 1 ? 'station' : `${rule.nearest} stations`}`;
}

const inSentence = (fn: string): string => (fn === fn.toUpperCase() ? fn : fn.toLowerCase());

/** "1,240 addresses lost engine cover", and with a rule, "within 2.5 miles". */
export function gapText(
  gap: { function: string; demand: number; hasCover?: boolean },
  basis: Basis,
  rule?: CoverRule,
): string {
  const cover = `${inSentence(gap.function)} cover${rule ? ` ${ruleText(rule)}` : ''}`;
  if (gap.hasCover === false) return `No ${demandNoun(basis)} have ${cover} to lose.`;
  return `${sentenceCase(demandWords(gap.demand, basis))} lost ${cover}.`;
}

export const moveName = ({ unit, to }: Move): string => `${unit} to ${stationLabel(to)}`;

export function driveText({ miles, minutes }: { miles: number | null; minutes: number | null }): string {
  return miles === null || minutes === null
    ? 'no route'
    : `${miles.toFixed(1)} miles, ${counted(Math.max(1, minutes), 'minute')}`;
}

/** "Restores engine cover to 1,240 addresses and leaves 35 uncovered behind it." */
export function effectText(
  { restored, leaves, sooner }: Pick<DescribedMove, 'restored' | 'leaves' | 'sooner'>,
  basis: Basis,
): string {
  const gains = restored.map(({ function: fn, demand }) => `${inSentence(fn)} cover to ${demandWords(demand, basis)}`);
  const behind = gains.length > 0 ? amountText(leaves, basis) : demandWords(leaves, basis);
  const does = sooner ? 'Brings cover sooner than the moves before it,' : `Restores ${gains.join(', ') || 'no cover'}`;
  return `${does} and leaves ${leaves === 0 ? 'none' : `${behind} uncovered`} behind it.`;
}

/** The unit is called twice, as on any fire radio: once to get its attention, and once with the order. */
export function radioText({ unit, to }: Move): string {
  return `${unit}, transfer. ${unit}, transfer to ${stationLabel(to)} and advise when in quarters.`;
}

export const standByText = (unit: string): string => `${unit}, stand by in your station.`;

export const goHomeText = ({ unit, to }: Move): string =>
  `${unit}, you are released from ${stationLabel(to)}. Return to your station.`;

/** Fires and their transfers, as the command prints them and the app exports them. */
export function fireTable(
  fires: readonly Fire[],
  plans: readonly FirePlan[],
): { columns: string[]; rows: (string | number | null)[][] } {
  return {
    columns: ['box', 'alarm', 'uncoveredBefore', 'uncoveredAfter', 'driveMiles', 'exact', 'moves'],
    rows: fires.map(({ box, alarm, gap }, i) => {
      const { gap: left, driveMiles, exact, moves } = plans[i];
      return [box, alarm, gap, left, driveMiles, exact ? 'yes' : 'no', moves.map(moveName).join('; ')];
    }),
  };
}

/** Where an expected length comes from. */
export function lengthSource({ calls, type, isUntyped }: ExpectedLength): string {
  if (!type) return 'assumed by the policy for units that are out with no incident';
  if (isUntyped)
    return calls > 0
      ? `from ${counted(calls, 'recorded call')} with as many units, as its type is not known`
      : 'assumed from its units and alarm, as its type is not known';
  return calls > 0
    ? `from ${counted(calls, 'recorded call')} like it`
    : 'assumed by the policy for this type and alarm';
}

function exposureText(exposure: number, { isByCalls }: Timing, basis: Basis): string {
  if (!isByCalls) return basis === 'road-miles' ? amountText(exposure, basis) : formatCount(exposure);
  return exposure > 0 && exposure < 0.005 ? 'under 0.01' : exposure.toFixed(2);
}

/** "Calls expected where there is no cover: 0.42 with no move, and 0.10 with these." */
export function exposureWords(timing: Timing, basis: Basis, before: number, after: number | null): string {
  const what = timing.isByCalls
    ? 'Calls expected where there is no cover'
    : `${sentenceCase(demandNoun(basis))} without cover, times the minutes`;
  const text = (exposure: number): string => exposureText(exposure, timing, basis);
  return `${what}: ${text(before)}${after === null ? '' : ` with no move, and ${text(after)} with these`}.`;
}

export const notWorthWords = ({ minutes }: Timing): string =>
  `No move is worth it within the limits, with the units due back in ${counted(minutes, 'minute')}.`;

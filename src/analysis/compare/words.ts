import { DEMAND_NOUN, demandIs, demandWords } from '../../county/demand/words';
import { counted, formatCount, ordinal, sentenceCase, unitNoun } from '../../plan/words';
import type { Comparison, OrderChange, Tally } from './types';

/** Changes this high on a card show on a first alarm. */
const HIGH_RANK = 3;

const sentence = (text: string): string => `${sentenceCase(text)}.`;

function byHowMuch({ averageMiles, mostMiles }: Tally): string {
  const [average, most] = [averageMiles.toFixed(2), mostMiles.toFixed(2)];
  return average === most ? `by ${most} miles` : `by ${average} miles on average and ${most} at most`;
}

function cardSentence({ cards }: Comparison): string {
  const high = cards.filter(({ changes }) => changes[0].rank <= HIGH_RANK).length;
  const all = `${counted(cards.length, 'run card')} ${cards.length === 1 ? 'changes' : 'change'}`;
  if (high === cards.length) return `${all} in the first ${HIGH_RANK} due`;
  return `${all}, ${high > 0 ? `${formatCount(high)} of them` : 'but not'} in the first ${HIGH_RANK} due`;
}

/** The consequences in a few sentences, the gravest first. Never empty. */
export function comparisonSentences(comparison: Comparison): string[] {
  const { basis, addressesMoved, agencyChanged, talkgroupChanged, firstDue, cards, differences } = comparison;
  const { closer, farther, cutOff, reached } = firstDue;
  const unit = unitNoun(firstDue.function);
  const say = (amount: number, verb: string, rest: string): string[] =>
    amount > 0
      ? [`${demandWords(amount, basis)} ${verb}${demandIs(amount, basis).endsWith(' is') ? 's' : ''} ${rest}`]
      : [];
  const stake = ({ amount, averageMiles }: Tally): number => amount * averageMiles;
  const shifts = [
    ...say(closer.amount, 'get', `a closer first-due ${unit}, ${byHowMuch(closer)}`),
    ...say(farther.amount, 'get', `a farther first-due ${unit}, ${byHowMuch(farther)}`),
  ];
  const said = [
    ...say(cutOff, 'get', `no first-due ${unit} with a route`),
    ...say(addressesMoved, 'change', 'box'),
    ...say(agencyChanged, 'change', 'first-due agency'),
    ...say(talkgroupChanged, 'change', 'talkgroup'),
    ...say(reached, 'get', `a first-due ${unit} where none had a route`),
    ...(stake(farther) > stake(closer) ? shifts.toReversed() : shifts),
  ];
  if (said.length === 0) {
    const isSame = differences.length === 0 && cards.length === 0;
    said.push(
      isSame
        ? 'nothing differs'
        : `no ${DEMAND_NOUN[basis]} changes box, or gets a closer or farther first-due ${unit}`,
    );
  } else if (cutOff + reached + closer.amount + farther.amount === 0) {
    said.push(`none gets a closer or farther first-due ${unit}`);
  }
  return [...said, ...(cards.length > 0 ? [cardSentence(comparison)] : [])].map(sentence);
}

/** "2nd Engine: Engine 5 → Engine 9". */
export function orderChangeWords({ function: fn, rank, before, after }: OrderChange): string {
  return `${ordinal(rank)} ${fn}: ${before || 'none'} → ${after || 'none'}`;
}

import { counted, formatCount, sentenceCase } from '../../plan/words';
import { datesWords } from '../history/words';
import { caveatsOn, firstUnit, fromTo, meanWords, someCalls, withinWords } from '../replay/words';
import type { Improvements, Suggestion } from './types';

export const titleOf = ({ improvement }: Suggestion): string => sentenceCase(improvement.label);

export const COSTS = [
  { needsMoney: false, label: 'Costs nothing' },
  { needsMoney: true, label: 'Needs money' },
];

/** The list in its parts, each suggestion with its rank in the whole. */
export function groupsOf({ suggestions }: Improvements): { label: string; ranked: [rank: number, Suggestion][] }[] {
  const ranked = suggestions.map((one, i): [number, Suggestion] => [i + 1, one]);
  return [
    ...COSTS.map(({ needsMoney, label }) => ({
      label,
      ranked: ranked.filter(([, one]) => one.isConfirmed && one.needsMoney === needsMoney),
    })),
    { label: 'Not confirmed on the later calls', ranked: ranked.filter(([, one]) => !one.isConfirmed) },
  ].filter((group) => group.ranked.length > 0);
}

export function improvementWords({ suggestions, tried, function: fn }: Improvements): string {
  if (tried === 0) return `No change looked likely to bring the ${firstUnit(fn)} sooner, so none was replayed.`;
  if (suggestions.length === 0) return `None of the ${counted(tried, 'change')} tried can be offered.`;
  const confirmed = suggestions.filter(({ isConfirmed }) => isConfirmed);
  const free = confirmed.filter(({ needsMoney }) => !needsMoney).length;
  if (confirmed.length === 0)
    return `Of ${counted(tried, 'change')} tried, none has a gain beyond chance on the later calls.`;
  return `Of ${counted(tried, 'change')} tried, ${formatCount(confirmed.length)} would have brought the ${firstUnit(fn)} sooner. ${free === 0 ? 'Each needs money' : free === 1 ? 'One costs nothing' : `${formatCount(free)} cost nothing`}.`;
}

export function splitWords({ chosenOn, judgedOn, isDrawn }: Improvements): string {
  const [first, second] = isDrawn
    ? ['the first half of the invented year', 'the second']
    : [chosenOn, judgedOn].map(datesWords);
  return `They were chosen and ranked on ${first}, and each gain is from ${second}. They are the leaders of a search, and are not proved the best. Each was tried alone, so gains do not add up.`;
}

export function savingWords({ isConfirmed, minutes, needsMoney }: Suggestion): string {
  return isConfirmed
    ? `${counted(Math.round(minutes), 'minute')} saved a year.`
    : `No gain beyond chance. It ${needsMoney ? 'needs money' : 'costs nothing'}.`;
}

export const rankedByWords = ({ chosenMinutes }: Suggestion): string =>
  `Ranked by ${formatCount(Math.round(chosenMinutes))} on the earlier calls.`;

export const caveatWords = ({ effect, caveat }: Suggestion): string =>
  [...caveatsOn(effect), caveat].filter(Boolean).join(' ');

export function gainWords({ effect }: Suggestion, targetSeconds: number): string {
  return `Sooner to ${someCalls(effect.sooner)} of ${counted(Math.round(effect.calls), 'call')}: ${meanWords(effect)} on average over them all, and ${withinWords(effect, targetSeconds)}.`;
}

export function costWords({ effect: { later, secondsLost }, runs, aid }: Suggestion): string {
  return [
    later >= 0.5
      ? `Later to ${counted(Math.round(later), 'call')}, by ${Math.round(secondsLost / later)}\u00a0s on average.`
      : `Later to ${later > 0 ? 'hardly any' : 'no'} calls.`,
    runs ? `${runs.name} goes from ${fromTo(runs)} runs a year.` : '',
    aid ? `Aid given by ${aid.name} goes from ${fromTo(aid)} a year.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}

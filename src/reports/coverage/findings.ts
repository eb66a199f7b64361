import type { Content } from 'pdfmake/interfaces';
import type { Pocket, Verdict } from '../../analysis/coverage/types';
import {
  demandIs,
  DEMAND_NOUNS,
  demandWords,
  shareWords,
  targetWords,
  uncoveredOf,
  valueWords,
} from '../../analysis/coverage/words';
import type { MutualAid, WeakPoints } from '../../analysis/mutual-aid/types';
import { aidWords, effectWords } from '../../analysis/mutual-aid/words';
import { stationLabel } from '../../plan/station-names';
import type { Period, Plan, Station } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { table } from '../pdf/blocks';
import type { Chapter } from './chapter';

/** A few bold words, and the sentences after them. */
export type Finding = [topic: string, text: string];

/** A smaller difference, as a share of the demand, is not worth a board's time. */
const WORTH_SAYING = 0.005;

export const TOPICS: Record<Chapter['id'], string> = {
  'iso-engine': 'Distance to an engine',
  'iso-ladder': 'Distance to a ladder truck',
  'iso-station': 'Distance to a fire station',
  'nfpa1710-engine': 'Time to the first engine',
  'nfpa1710-alarm': 'Time to the full first alarm',
  nfpa1720: 'Enough firefighters in time',
};

export const pocketName = ({ name, municipality }: Pocket): string => [name, municipality].filter(Boolean).join(', ');

export function resultWords({ verdict, byCards, judged }: Chapter): string {
  if (!judged) return 'This cannot be judged, because the data does not say which stations have one.';
  const { share, basis, within, target, met, zones } = verdict;
  if (share === null) return `There are no ${DEMAND_NOUNS[basis]} here to judge.`;
  if (verdict.worst === null)
    return `No ${DEMAND_NOUNS[basis]} are ${within}: ${byCards ? 'the run cards send too few' : 'the plan lists too few that can get here'}.`;
  const uncovered = uncoveredOf(verdict);
  const missed = zones.filter((zone) => !zone.met).map((zone) => zone.id);
  return [
    uncovered > 0
      ? `${shareWords(share)} of ${DEMAND_NOUNS[basis]} are ${within}. ${demandIs(uncovered, basis)} not.`
      : `All ${DEMAND_NOUNS[basis]} are ${within}.`,
    target === null ? '' : `That ${met ? 'meets' : 'is short of'} the ${targetWords(target)} target.`,
    zones.length === 0 ? '' : met ? 'That meets the target.' : `The target is missed in ${listed(missed)} areas.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The gap under the standard that is easiest to meet is the one that matters most. */
function largestGap(chapters: Chapter[]): Finding[] {
  const [chapter] = chapters
    .filter(({ verdict, pockets }) => verdict.worst && pockets.length > 0)
    .sort((a, b) => b.verdict.covered - a.verdict.covered);
  if (!chapter) return [];
  const [{ basis, beyond, scale }, pocket] = [chapter.verdict, chapter.pockets[0]];
  const why = pocket.worst
    ? `The worst place there is ${valueWords(pocket.worst.value, scale)} from ${stationLabel(pocket.worst.station)}.`
    : 'There is no route to it, or too few units are sent.';
  return [
    [
      'Where to look first',
      `${pocketName(pocket)}: ${demandIs(pocket.total, basis).replace('About', 'about')} ${beyond}. ${why}`,
    ],
  ];
}

/** The standard by which two verdicts differ most, when that is worth saying. */
function widest(
  chapters: Chapter[],
  pair: (chapter: Chapter) => [better: Verdict, worse: Verdict],
): { words: string; verdict: Verdict } | null {
  const gaps = chapters.map(pair).map(([verdict, worse]) => ({ verdict, amount: verdict.covered - worse.covered }));
  const [gap] = gaps.sort((a, b) => b.amount - a.amount);
  return gap && gap.amount > WORTH_SAYING * gap.verdict.total
    ? { words: demandWords(gap.amount, gap.verdict.basis), verdict: gap.verdict }
    : null;
}

export function coverageFindings(chapters: Chapter[], aid: MutualAid): Finding[] {
  const oneSided =
    aid.oneSided.length > 0
      ? ` In ${counted(aid.oneSided.length, 'pair')} of agencies, the help runs mostly one way.`
      : '';
  return [
    ...chapters.map((chapter): Finding => [TOPICS[chapter.id], resultWords(chapter)]),
    ['Mutual aid', aidWords(aid) + oneSided],
  ];
}

export function remedies(chapters: Chapter[], period: Period, aid: MutualAid, weak: WeakPoints): Finding[] {
  const cards = widest(
    chapters.filter((chapter) => chapter.byCards),
    (chapter) => [chapter.closest[period], chapter.cards[period]],
  );
  const night = widest(chapters, ({ closest }) => [closest.night, closest.day]);
  const day = widest(chapters, ({ closest }) => [closest.day, closest.night]);
  const hours = (gap: typeof day, better: Period, worse: Period): Finding[] =>
    gap
      ? [
          [
            `Staffing by ${worse}`,
            `With the crews and turnout times of the ${better}, another ${gap.words} would be ${gap.verdict.within}.`,
          ],
        ]
      : [];
  const found: (Finding | null)[] = [
    ...largestGap(chapters),
    cards && [
      'Run cards',
      `If the closest units were always sent, another ${cards.words} would be ${cards.verdict.within}. That needs no new station.`,
    ],
    ...hours(night, 'night', 'day'),
    ...hours(day, 'day', 'night'),
    aid.neverCalled.length > 0
      ? [
          'Neighbours',
          `In ${counted(aid.neverCalled.length, 'case')}, an agency never calls a neighbour that is closer than a unit it does call. The mutual-aid pages name them.`,
        ]
      : null,
    weak.points.length > 0 && weak.points[0].demand > WORTH_SAYING * aid.total
      ? ['No fallback', `Without ${weak.points[0].name}, ${effectWords(weak, weak.points[0])}.`]
      : null,
  ];
  return found
    .filter((finding) => finding !== null)
    .map(([topic, text]) => [topic, text.replace('another about', 'about another')]);
}

/** The missing data that most changes the findings must be on the page that has them. */
export function caution(plan: Plan, chapters: Chapter[]): string {
  const staffing = chapters.some(({ id }) => id === 'nfpa1720');
  const lacks = (...columns: (keyof Station)[]): boolean =>
    plan.stations.some((row) => columns.some((column) => row[column] === null || row[column] === ''));
  const missing = [
    plan.units.length === 0 ? 'the units at each station' : '',
    plan.responses.length === 0 ? 'what is sent to a fire' : '',
    lacks('agency') ? 'each station’s agency' : '',
    staffing && lacks('crew_day', 'crew_night') ? 'crew sizes' : '',
    staffing && lacks('turnout_day', 'turnout_night') ? 'turnout times' : '',
  ].filter(Boolean);
  return missing.length > 0
    ? `Read with care: the data does not fully give ${listed(missing, Infinity, 'or')}. The last page says what is assumed instead.`
    : '';
}

export function findingList(findings: Finding[]): Content {
  return {
    ul: findings.map(([topic, text]) => ({ text: [{ text: `${topic}. `, bold: true }, text], marginBottom: 3 })),
    fontSize: 10,
  };
}

export function scoreboard(chapters: Chapter[]): Content {
  const number = (label: string): { label: string; number: true; width: number } => ({
    label,
    number: true,
    width: 58,
  });
  return table(
    [
      { label: 'Share covered' },
      number('Target'),
      ...['Closest units,\nday', 'Closest units,\nnight', 'As dispatched,\nday', 'As dispatched,\nnight'].map(number),
    ],
    chapters.map(({ id, verdict, closest, cards, judged }) => [
      TOPICS[id],
      verdict.target !== null
        ? targetWords(verdict.target)
        : listed([...new Set(verdict.zones.map((zone) => targetWords(zone.target)))].sort(), 4, 'or') || 'none',
      ...[closest.day, closest.night, cards.day, cards.night].map((one): Content => ({
        text: judged ? shareWords(one.share) : 'not known',
        alignment: 'right',
        bold: one === verdict,
      })),
    ]),
  );
}

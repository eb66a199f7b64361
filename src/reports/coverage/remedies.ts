import type { Verdict } from '../../analysis/coverage/types';
import { valueWords } from '../../analysis/coverage/words';
import type { MutualAid, WeakPoints } from '../../analysis/mutual-aid/types';
import { effectWords } from '../../analysis/mutual-aid/words';
import { demandIs, moreWords } from '../../county/demand/words';
import type { Period } from '../../plan/types';
import { counted } from '../../plan/words';
import type { Chapter } from './chapter';
import { pocketName, WORTH_SAYING, type Finding } from './findings';

/** Being far from any station is worse than being far from an engine, and that than waiting for the rest. */
const GRAVEST_FIRST: Chapter['id'][] = [
  'iso-station',
  'nfpa1710-engine',
  'iso-engine',
  'iso-ladder',
  'nfpa1720',
  'nfpa1710-alarm',
];

function largestGap([chapter]: Chapter[]): Finding[] {
  if (!chapter) return [];
  const [{ basis, beyond, scale, assurance }, pocket] = [chapter.verdict, chapter.pockets[0]];
  const { worst } = pocket;
  const why =
    worst && pocket.unreached === 0
      ? `At worst it is ${assurance ? 'typically ' : ''}${valueWords(worst.value, scale, worst.station)}.`
      : 'There is no route to some of it, or too few units are sent.';
  const amount = demandIs(pocket.total, basis).replace(/^./, (letter) => letter.toLowerCase());
  const howOften = assurance ? ` about ${Math.round(100 * (1 - (pocket.share ?? 0)))}% of the time` : '';
  return [['Where to look first', `${pocketName(pocket, chapter.verdict)}: ${amount} ${beyond}${howOften}. ${why}`]];
}

/** One new station, and one unit or crew at a station that is there, each for the gravest standard that it helps. */
function placings(chapters: Chapter[]): Finding[] {
  const fixes = chapters.flatMap(({ diagnosis, verdict }) =>
    diagnosis.fixes.filter(({ demand }) => demand > WORTH_SAYING * verdict.total),
  );
  const [unit, station] = [true, false].map((housed) => fixes.find(({ site }) => Boolean(site.station) === housed));
  return [
    ...(unit ? [[unit.crew ? 'More firefighters' : 'One more unit', unit.words] satisfies Finding] : []),
    ...(station
      ? [['One more station', `${station.words} Land, cost and crews are not weighed.`] satisfies Finding]
      : []),
  ];
}

/** What the better of two verdicts covers beyond the worse, under the standard where that is most and worth saying. */
function widest(chapters: Chapter[], pair: (chapter: Chapter) => [better: Verdict, worse: Verdict]): string[] {
  return chapters
    .map(pair)
    .map(([verdict, worse]) => ({ verdict, amount: verdict.covered - worse.covered }))
    .filter(({ verdict, amount }) => amount > WORTH_SAYING * verdict.total)
    .sort((a, b) => b.amount - a.amount)
    .slice(0, 1)
    .map(({ verdict, amount }) => `${moreWords(amount, verdict.basis)} would be ${verdict.within}`);
}

export function remedies(chapters: Chapter[], period: Period, aid: MutualAid, weak: WeakPoints): Finding[] {
  const wanting = GRAVEST_FIRST.flatMap((id) =>
    chapters.filter((chapter) => chapter.id === id && chapter.verdict.judged && chapter.pockets.length > 0),
  );
  const other = period === 'day' ? 'night' : 'day';
  const [weakest] = weak.points;
  return [
    ...largestGap(wanting.filter(({ verdict }) => verdict.worst)),
    ...widest(
      chapters.filter((chapter) => chapter.byCards),
      ({ closest, cards }) => [closest[period], cards[period]],
    ).map((gain): Finding => [
      'Run cards',
      `If the closest units were always sent, ${gain}. That needs no new station.`,
    ]),
    // A first alarm may be larger by night, which is no fault of the staffing.
    ...[[other, period] as const, [period, other] as const].flatMap(([better, worse]) =>
      widest(
        chapters.filter(({ id }) => id !== 'nfpa1710-alarm'),
        ({ closest }) => [closest[better], closest[worse]],
      ).map((gain): Finding => [`Staffing by ${worse}`, `If stations answered as they do by ${better}, ${gain}.`]),
    ),
    ...placings(wanting),
    ...(aid.neverCalled.length > 0
      ? [
          [
            'Neighbours',
            `In ${counted(aid.neverCalled.length, 'case')}, an agency passes over a closer neighbour. See “Mutual aid”.`,
          ] satisfies Finding,
        ]
      : []),
    ...(weakest && weakest.demand > WORTH_SAYING * chapters[0].verdict.total
      ? [['No fallback', `Without ${weakest.name}, ${effectWords(weak, weakest)}.`] satisfies Finding]
      : []),
  ];
}

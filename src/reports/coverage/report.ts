import type { Content } from 'pdfmake/interfaces';
import { closedStations } from '../../analysis/coverage/duty';
import type { Verdict } from '../../analysis/coverage/types';
import { mutualAidOf } from '../../analysis/mutual-aid/aid';
import { weakPointsOf } from '../../analysis/mutual-aid/weak-points';
import { withStationsClosed } from '../../analysis/what-if/stations';
import { demandWords } from '../../county/demand/words';
import type { Database } from '../../db/database';
import { InputError } from '../../plan/errors';
import { HYDRANT_STANDARD, STANDARD_IDS } from '../../plan/standards/standards';
import type { Plan } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { standardsOfCover } from '../history/chapter';
import { heading, paragraph, titleBlock } from '../pdf/blocks';
import type { Report } from '../pdf/document';
import { INK } from '../pdf/page';
import { PAST_CALLS, pastCalls } from '../replay/past-calls';
import { aidPages } from './aid-pages';
import { areaPages } from './area-tables';
import { chapterOf, type ReportQuestion } from './chapter';
import { aidFinding, caution, findingList, resultWords, TOPICS, type Finding } from './findings';
import { methodPage } from './method';
import { remedies } from './remedies';
import { scoreboard } from './scoreboard';
import { pageTitle, standardPage } from './standard-page';
import { WATER_TOPIC, waterChapter, waterFinding, waterPage } from './water-page';

/** Findings first, then a map for each standard, the tables, mutual aid, the recorded calls, and the method. */
export function coverageReport(
  db: Database,
  plan: Plan,
  question: ReportQuestion,
  adopted: Plan,
): Report & { findings: string[] } {
  const proposed = plan !== adopted;
  const chapters = STANDARD_IDS.filter((id) => question.standards.includes(id)).map((id) =>
    chapterOf(db, plan, question, id),
  );
  const water = question.standards.includes(HYDRANT_STANDARD.id) ? waterChapter(db, plan, question) : null;
  const closed = closedStations(plan, question).map((station) => station.name);
  const changes = [
    proposed ? 'A proposal, not yet adopted' : '',
    closed.length > 0 ? `With ${listed(closed, 3)} closed` : '',
  ].filter(Boolean);
  const opening = (title: string, { total, basis }: Pick<Verdict, 'total' | 'basis'>): Content => {
    const about = [
      new Date().toLocaleDateString('en-US', { dateStyle: 'long' }),
      `${demandWords(total, basis)}, by ${question.period ?? 'day'}`,
      ...changes,
      plan.fictional ? 'Fictional data' : '',
    ];
    return titleBlock(title, about.filter(Boolean).join('  ·  '));
  };
  if (chapters.length === 0) {
    if (!water) throw new InputError('Choose at least one standard for the report.');
    const title = `${WATER_TOPIC} in ${water.verdict.area}`;
    return {
      title,
      content: [opening(title, water.verdict), ...waterPage(plan, water)],
      findings: [waterFinding(water).join('. ')],
    };
  }
  const period = question.period ?? 'day';
  const conditions = { ...question, period, weigh: chapters[0].question.weigh };
  const aid = mutualAidOf(db, plan, conditions);
  const [weak] = weakPointsOf(plan, conditions);
  const verdicts = chapters
    .filter(({ verdict }) => verdict.judged)
    .flatMap(({ closest, cards }) => [closest[period], cards[period]]);
  const notes = [...new Set([...verdicts, aid, weak].flatMap((one) => one.notes))];
  const found = chapters.map((chapter): Finding => [TOPICS[chapter.id], resultWords(chapter)]);
  const helps: Finding[] = [
    ...remedies(chapters, period, aid, weak),
    ...(water ? [waterFinding(water)] : []),
    ['Mutual aid', aidFinding(plan, aid)],
  ];

  const history = standardsOfCover(db, plan, question.area, closedStations(plan, question).length > 0 || proposed);

  const closedIds = closedStations(plan, question).map(({ id }) => id);
  const replay =
    proposed || closedIds.length > 0
      ? pastCalls(db, adopted, withStationsClosed(plan, closedIds), question.area)
      : null;
  const recorded: Finding[] = [
    ...history.findings,
    ...(replay ? [[PAST_CALLS, replay.finding] satisfies Finding] : []),
  ];

  const title = `Fire coverage in ${chapters[0].verdict.area}`;
  const warning = caution(plan, chapters);
  const content = [
    opening(title, chapters[0].verdict),
    warning
      ? { table: { widths: ['*'], body: [[{ text: warning, fillColor: INK.band, margin: 6 }]] }, layout: 'noBorders' }
      : [],
    heading('What this review finds'),
    scoreboard(chapters),
    heading('What deserves attention'),
    findingList([...recorded, ...helps]),
    {
      text: `${history.pages.length > 0 ? 'Apart from the recorded figures, these' : 'These'} are estimates from the road map, not ratings or timed runs. The last page gives the method${notes.length > 0 ? `, and ${counted(notes.length, 'assumption')}` : ''}.`,
      style: 'small',
      marginTop: 6,
    },
    ...chapters.flatMap((chapter) => standardPage(plan, chapter, period)),
    ...(water ? [pageTitle(WATER_TOPIC), ...waterPage(plan, water)] : []),
    ...areaPages(chapters, plan.responses.length > 0),
    ...aidPages(plan, aid, weak, question.area),
    ...history.pages,
    ...(replay?.body.length
      ? [
          { text: PAST_CALLS, style: 'heading', fontSize: 16, marginTop: 0, pageBreak: 'before' as const },
          paragraph(
            `The recorded calls, run through the adopted plan and through the one that this report is of. ${changes.join('. ')}.`,
            'soft',
          ),
          ...replay.body,
        ]
      : []),
    ...methodPage(plan, chapters, aid.type, notes),
  ];
  const findings = [warning, ...[...found, ...helps, ...recorded].map(([topic, text]) => `${topic}. ${text}`)];
  return { title, content, findings: findings.filter(Boolean) };
}

import type { Content } from 'pdfmake/interfaces';
import type { Verdict } from '../../analysis/coverage/types';
import { isBelied, modelWords, shareWords, targetWords } from '../../analysis/coverage/words';
import { STANDARDS } from '../../plan/standards/standards';
import { heading, paragraph, table } from '../pdf/blocks';
import { INK, SERIES } from '../pdf/page';
import type { Chapter } from './chapter';
import { resultWords, TOPICS } from './findings';

const BAR_WIDTH = 104;

function outcomeOf(verdict: Verdict): string {
  const { met, restsOn, bestCase, model } = verdict;
  if (met === null) return '';
  if (met && bestCase) return 'Best case only';
  if (isBelied(verdict)) return 'Missed on record';
  if (restsOn.length > 0) return `${met ? 'Met' : 'Missed'}, as assumed`;
  if (!met) return 'Target missed';
  return model ? 'Met, by the fit' : 'Target met';
}

function shareBar(verdict: Verdict): Content {
  const { share, target, recorded } = verdict;
  const [outcome, met] = [outcomeOf(verdict), verdict.met && !isBelied(verdict)];
  const tick = target === null ? [] : [target * BAR_WIDTH];
  return {
    stack: [
      {
        text: [
          { text: `${shareWords(share)}  `, bold: true, fontSize: 12 },
          { text: outcome, fontSize: 8, bold: !met, color: met ? INK.soft : INK.danger },
        ],
      },
      {
        canvas: [
          { type: 'rect', x: 0, y: 1, w: BAR_WIDTH, h: 5, color: INK.line },
          { type: 'rect', x: 0, y: 1, w: BAR_WIDTH * (share ?? 0), h: 5, color: SERIES[0] },
          ...tick.map((x) => ({ type: 'line' as const, x1: x, x2: x, y1: -1, y2: 8, lineWidth: 1 })),
        ],
      },
      recorded ? { text: `Recorded: ${shareWords(recorded.share)}`, fontSize: 8, marginTop: 2 } : [],
    ],
    marginBottom: 3,
  };
}

/** The first page: each standard in a sentence, beside its share. */
export function scoreboard(chapters: Chapter[]): Content {
  const timed = chapters.find(({ verdict }) => modelWords(verdict))?.verdict;
  const shares = table(
    [{ label: 'Standard', width: 130 }, { label: 'Finding' }, { label: 'Covered', width: BAR_WIDTH + 4 }],
    chapters.map((chapter) => [
      {
        stack: [
          { text: TOPICS[chapter.id], bold: true },
          { text: STANDARDS[chapter.id].source, style: 'small', fontSize: 7 },
        ],
      },
      resultWords(chapter),
      chapter.verdict.judged && chapter.verdict.share !== null
        ? shareBar(chapter.verdict)
        : { text: 'Not known', style: 'soft' },
    ]),
  );
  return timed ? { stack: [shares, paragraph(modelWords(timed), 'small')] } : shares;
}

/** The closest units against the cards, by day and by night. With no responses, what is dispatched is not known. */
export function comparison(chapters: Chapter[], hasResponses: boolean): Content[] {
  const labels = ['Closest units,\nday', 'Closest units,\nnight', 'As dispatched,\nday', 'As dispatched,\nnight'];
  const target = ({ target, zones }: Verdict): string =>
    [...new Set((target === null ? zones.map((zone) => zone.target) : [target]).map(targetWords))].sort().join(' or ');
  return [
    heading('Day and night'),
    table(
      [{ label: 'Share covered' }, ...['Target', ...labels].map((label) => ({ label, number: true, width: 58 }))],
      chapters.map(({ id, verdict, closest, cards }) => [
        TOPICS[id],
        target(verdict) || 'none',
        ...[closest.day, closest.night, cards.day, cards.night].map((one, i): Content => ({
          text: i < 2 || hasResponses ? shareWords(one.share) : 'not known',
          alignment: 'right',
          bold: one === verdict,
        })),
      ]),
    ),
    paragraph(
      '“Closest units” is the best that today’s stations could do. “As dispatched” counts only the units that the run cards send on a first alarm. The rest of this report uses the bold figures.',
      'small',
    ),
  ];
}

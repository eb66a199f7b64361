import type { Content } from 'pdfmake/interfaces';
import { gridOf } from '../../analysis/history/grid';
import { lateCallsOf } from '../../analysis/history/late';
import { CAUSE_SERIES } from '../../analysis/history/shades';
import type { Cause } from '../../analysis/history/types';
import { CAUSE_WORDS, clockText, lateWords, percentText } from '../../analysis/history/words';
import { formatCount, unitNoun } from '../../plan/words';
import { paragraph, table } from '../pdf/blocks';
import { SERIES } from '../pdf/page';
import { clusterMap, numbers, pageTitle, smallPrint, type Records } from './parts';

const colourOf = (cause: Cause): string => SERIES[CAUSE_SERIES[cause]];

export function latePage({ db, plan, timed }: Records): Content[] {
  const late = lateCallsOf(db, plan, timed);
  if (late.late === 0) return [];
  return [
    pageTitle('why calls were late'),
    paragraph(
      `The same calls, by the first ${timed.function ? unitNoun(timed.function) : 'unit'} to arrive. A call’s main cause is the one that cost it the most time.`,
      'soft',
    ),
    paragraph(lateWords(late), 'lead'),
    table(
      [{ label: 'Main cause', width: 'auto' }, { label: '' }, ...numbers('Calls', 'Share', 'Median late by')],
      late.causes.map(({ cause, calls, medianOver }) => [
        { text: CAUSE_WORDS[cause].label, bold: true },
        CAUSE_WORDS[cause].about,
        formatCount(calls),
        percentText(calls, late.late),
        clockText(medianOver),
      ]),
    ),
    clusterMap(
      plan,
      late.clusters.map((one) => ({ ...one, colour: colourOf(one.cause) })),
      late.causes.map(({ cause }) => ({ label: CAUSE_WORDS[cause].label, colour: colourOf(cause), mark: 'point' })),
      380,
    ),
    smallPrint([
      `Each dot is the commonest cause in a ${gridOf(plan).cellMiles}-mile square. Larger is more calls.`,
      ...late.notes,
    ]),
  ];
}

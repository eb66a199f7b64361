import type { Content } from 'pdfmake/interfaces';
import { shareWords, targetWords } from '../../analysis/coverage/words';
import { cutOf } from '../../analysis/history/cuts';
import { slowestFirst } from '../../analysis/history/order';
import { timesOf, type Times } from '../../analysis/history/times';
import { FEW, INTERVALS, type Cut, type CutRow, type Interval, type Spread } from '../../analysis/history/types';
import { clockText, coveredWords, leftOutWords, outcomeOf, targetText, timesWords } from '../../analysis/history/words';
import { changedFigures } from '../../plan/standards/figures';
import { formatCount, listed, sentenceCase, unitNoun } from '../../plan/words';
import { heading, paragraph, table } from '../pdf/blocks';
import { INK, PAGE_WIDTH } from '../pdf/page';
import { paperTrend } from './charts';
import { numbers, pageTitle, smallPrint, topTable, type Records } from './parts';

const MOST_STATIONS = 8;
const HALF = (PAGE_WIDTH - 14) / 2;
const FIGURES = numbers('Median', '90th pct.', 'In target', 'n');

const figuresOf = ({ median, p90, within, count }: Spread): string[] => [
  clockText(median),
  clockText(p90),
  shareWords(within),
  formatCount(count),
];

function intervalRows(who: string, times: Times, intervals: readonly Interval[]): (string | Content)[][] {
  return intervals.map((interval, i) => {
    const outcome = outcomeOf(times.intervals[interval], times.wanted);
    const text = { met: 'Met', missed: 'Not met', few: 'Too few' }[outcome];
    return [
      { text: i === 0 ? who : '', bold: true },
      sentenceCase(interval),
      targetText(times.targets[interval]),
      ...figuresOf(times.intervals[interval]),
      leftOutOf(times, interval),
      { text, alignment: 'right', bold: outcome === 'missed', color: outcome === 'missed' ? INK.danger : INK.soft },
    ];
  });
}

const leftOutOf = ({ count, intervals }: Times, interval: Interval): string =>
  formatCount(count - intervals[interval].count);

function leftOutNote(who: string, times: Times, interval: Interval): string {
  const words = leftOutWords(times.intervals[interval], times.subject);
  return words && `Left out of the ${who}’s ${interval}: ${words}.`;
}

export function timesPage({ db, plan, timed, emergencies }: Records, first: Times, isWhatIf: boolean): Content[] {
  const alarm = timesOf(db, plan, emergencies, 'alarm');
  const interval = first.intervals.travel.count > 0 ? 'travel' : 'total';
  const who = `first ${first.function ? unitNoun(first.function) : 'unit'}`;
  const by = (cut: Cut): CutRow[] => cutOf(db, plan, timed, { subject: 'first', interval, cut });
  const trend = (cut: Cut): Content => [paperTrend(by(cut), Object.values(first.targets[interval]), HALF)];
  const slowest = (cut: Cut, label: string): Content =>
    topTable(
      [{ label }, ...numbers('90th pct.', 'In target', 'n')],
      slowestFirst(by(cut)).map((row) => [row.name, ...figuresOf(row).slice(1)]),
      MOST_STATIONS,
    );
  const priorities = plan.settings.emergencyPriorities;
  const calls =
    priorities.length > 0
      ? `Emergencies only: priority ${listed(priorities, 6, 'or')}.`
      : 'Every call, whatever its priority.';
  return [
    pageTitle('recorded times'),
    paragraph(
      `From the dispatch system’s records, not from the road map. ${coveredWords(first.covered)} ${calls}${isWhatIf ? ' These calls ran before the changes that this report tries.' : ''}`,
      'soft',
    ),
    paragraph(timesWords(first, interval), 'lead'),
    table(
      [
        { label: '', width: 'auto' },
        { label: 'Min:sec' },
        ...numbers('Target'),
        ...FIGURES,
        ...numbers('Left out', `${targetWords(first.wanted)} wanted`),
      ],
      [
        ...intervalRows(sentenceCase(who), first, INTERVALS),
        ...(alarm.count > 0 ? intervalRows('Full alarm', alarm, ['travel', 'total']) : []),
      ],
    ),
    smallPrint([
      'Handling is from receipt to dispatch, turnout from then to en route, and travel from then to arrival.',
      'Half of calls are within the median, and nine in ten within the 90th percentile. Each row has its own, so they do not add up. n is the number of calls counted.',
      ...first.notes,
      ...(alarm.count > 0 ? alarm.notes : []),
    ]),
    smallPrint([
      leftOutNote(who, first, interval),
      leftOutNote('full alarm', alarm, interval),
      changedFigures(plan.settings).some((name) => name.startsWith('target.'))
        ? 'The targets are this plan’s own.'
        : 'The turnout and travel targets are NFPA 1710’s for career departments, from secondary sources. That for handling is Boxcard’s, and the total’s is their sum.',
    ]),
    heading(`The ${who}’s ${interval} time, by hour and by month`),
    { columns: [trend('hour'), trend('month')], columnGap: 14 },
    smallPrint([
      `Dark is the median, light the 90th percentile, and dashes the target. A faded bar has under ${FEW} calls.`,
    ]),
    heading('Where it is slowest'),
    { columns: [slowest('station', 'Station that came'), slowest('box', 'Box')], columnGap: 14 },
    smallPrint([`Those with under ${FEW} calls are ranked last.`]),
  ];
}

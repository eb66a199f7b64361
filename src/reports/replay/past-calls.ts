import type { Content } from 'pdfmake/interfaces';
import { coveredWords, percentText } from '../../analysis/history/words';
import { compareOnCalls } from '../../analysis/replay/compare';
import { finish } from '../../analysis/replay/steps';
import type { BeforeAndAfter, Match, ReplayComparison } from '../../analysis/replay/types';
import {
  chanceWords,
  CHANGE_SHADES,
  detailWords,
  differs,
  dotsOf,
  firstUnit,
  fromTo,
  INTERVAL_NOTE,
  leadWords,
  matchRows,
  sameRunsWords,
  trustAdvice,
  trustWords,
} from '../../analysis/replay/words';
import type { AreaChoice } from '../../county/demand/types';
import type { Database } from '../../db/database';
import { boundsOf, padBounds } from '../../geo/measure';
import { isInputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import { formatCount, sentenceCase } from '../../plan/words';
import { numbers, smallPrint, topTable } from '../history/parts';
import { paragraph, table } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import { SERIES } from '../pdf/page';

export const PAST_CALLS = 'On past calls';

const MOST_ROWS = 6;
const [LEAST_DOT, LARGEST_DOT] = [1.5, 8];

function matchBlock(match: Match): Content {
  const words = [
    { text: trustWords(match), bold: true, marginBottom: 3 },
    paragraph(`${trustAdvice(match)} ${sameRunsWords(match)}`.trim(), 'small'),
  ];
  const figures = table(
    [{ label: sentenceCase(firstUnit(match.function)) }, ...numbers('Record', 'Replay')],
    matchRows(match),
  );
  return { columns: [words, { stack: [figures], width: 250, fontSize: 8 }], columnGap: 16 };
}

function changeMap(plan: Plan, comparison: ReplayComparison): Content {
  const [{ cellMiles }, dots] = [comparison, dotsOf(comparison)];
  const bounds = boundsOf(dots.filter(({ isTelling }) => isTelling).map(({ position }) => position));
  if (!bounds) return [];
  const points = dots.map(({ position, series, size }) => ({
    position,
    colour: SERIES[series],
    radius: Math.max(LEAST_DOT, LARGEST_DOT * size),
  }));
  const legend = CHANGE_SHADES.map(({ label, series }) => ({ label, colour: SERIES[series], mark: 'point' as const }));
  return [
    paperMap(plan, {
      bounds: padBounds(bounds, 2 * cellMiles),
      height: 215,
      hideStreetNames: true,
      points,
      pointsUnderStations: true,
      legend,
    }),
    smallPrint([`Each dot is the mean change in a ${cellMiles}-mile square. Larger is more time in all.`]),
  ];
}

const change = (value: BeforeAndAfter): Content =>
  unbroken(differs(value) ? fromTo(value) : formatCount(Math.round(value.after)));
const unbroken = (text: string): Content => ({ text, noWrap: true, alignment: 'right' });

function workTables({ units, aid }: ReplayComparison): Content {
  const unitRows = units
    .filter(({ runs }) => differs(runs))
    .map(({ unit, runs, utilisation }) => [
      unit,
      change(runs),
      unbroken(`${percentText(utilisation.before)} to ${percentText(utilisation.after)}`),
    ]);
  const aidRows = aid
    .filter(({ given, received }) => differs(given) || differs(received))
    .map(({ name, given, received }) => [name, change(given), change(received)]);
  return {
    columns: [
      unitRows.length > 0
        ? topTable([{ label: 'Workload' }, ...numbers('Runs', 'Time on calls')], unitRows, MOST_ROWS)
        : paragraph('No unit’s runs change.', 'soft'),
      aidRows.length > 0
        ? topTable([{ label: 'Mutual aid runs' }, ...numbers('Given', 'Received')], aidRows, MOST_ROWS)
        : paragraph('No mutual aid changes.', 'soft'),
    ],
    columnGap: 12,
  };
}

/**
 * What a change would have done for the first engine on the recorded emergencies. Null with no history. Records that
 * cannot be replayed never hold up the document, which then says why.
 */
export function pastCalls(
  db: Database,
  before: Plan,
  after: Plan,
  area?: AreaChoice,
): { finding: string; body: Content[] } | null {
  if (before['unit-runs'].length === 0) return null;
  let comparison: ReplayComparison;
  try {
    comparison = finish(compareOnCalls(db, before, [before, after], { emergencies: true, area }));
  } catch (error) {
    if (isInputError(error)) return { finding: `The calls could not be replayed. ${error.message}`, body: [] };
    throw error;
  }
  const { match, covered, method, notes } = comparison;
  const lead = `${leadWords(comparison)} ${chanceWords(comparison)}`.trim();
  return {
    finding: `${lead} ${trustWords(match)}`,
    body: [
      match ? matchBlock(match) : [],
      paragraph(lead, 'lead'),
      paragraph([...detailWords(comparison), INTERVAL_NOTE, coveredWords(covered)].join(' ')),
      changeMap(after, comparison),
      workTables(comparison),
      smallPrint([method, ...notes]),
    ],
  };
}

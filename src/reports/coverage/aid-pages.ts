import type { Content } from 'pdfmake/interfaces';
import { flowLines } from '../../analysis/mutual-aid/flow-lines';
import type { MutualAid, WeakPoints } from '../../analysis/mutual-aid/types';
import { effectWords, nameIn, neverCalledWords, oneSidedWords } from '../../analysis/mutual-aid/words';
import type { AreaChoice } from '../../county/demand/types';
import { amountText, DEMAND_NOUNS } from '../../county/demand/words';
import { boundsOf } from '../../geo/measure';
import type { Plan } from '../../plan/types';
import { counted, sentenceCase } from '../../plan/words';
import { heading, paragraph, table } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import { SERIES } from '../pdf/page';
import { aidMatrix } from './aid-matrix';
import { aidFinding } from './findings';
import { pageTitle } from './standard-page';

const MOST_PAIRS = 12;
const MOST_FINDINGS = 4;

function flowMap(plan: Plan, aid: MutualAid): Content {
  const flows = flowLines(aid);
  const bounds = boundsOf(flows.flatMap((flow) => flow.lines[0]));
  if (!bounds) return [];
  return paperMap(plan, {
    bounds,
    height: 330,
    hideStreetNames: true,
    lines: flows.map(({ lines, size, oneSided }) => ({
      lines,
      colour: SERIES[oneSided ? 1 : 0],
      width: 0.4 + 3.5 * size,
    })),
    legend: [
      { label: 'Help given, toward the arrow; wider is more', colour: SERIES[0], mark: 'line' },
      ...(aid.oneSided.length > 0 ? [{ label: 'One-sided', colour: SERIES[1], mark: 'line' as const }] : []),
    ],
  });
}

/** Each pair once, with the agency that gives more first. Aid coming back is known only when `bothWays`. */
function pairTable(aid: MutualAid, bothWays: boolean): Content {
  const { flows, basis } = aid;
  const pairs = flows.flatMap((flow, i) => {
    const back = flows.findIndex((other) => other.giver === flow.receiver && other.receiver === flow.giver);
    return back >= 0 && back < i ? [] : { ...flow, returned: flows[back]?.demand ?? 0 };
  });
  const noun = sentenceCase(DEMAND_NOUNS[basis]);
  const shown = (row: string[]): string[] => (bothWays ? row : row.slice(0, 3));
  return [
    table(
      shown(['This agency', 'helps this one', `${noun}\nhelped`, `${noun}\nin return`]).map((label, i) => ({
        label,
        number: i > 1,
      })),
      pairs
        .slice(0, MOST_PAIRS)
        .map((pair) =>
          shown([
            nameIn(aid, pair.giver),
            nameIn(aid, pair.receiver),
            amountText(pair.demand, basis),
            amountText(pair.returned, basis),
          ]),
        ),
    ),
    pairs.length > MOST_PAIRS ? paragraph(`These are the largest of ${counted(pairs.length, 'pair')}.`, 'small') : [],
  ];
}

function list(title: string, lines: string[]): Content {
  const more = lines.length > MOST_FINDINGS ? paragraph(`These are the largest of ${lines.length}.`, 'small') : [];
  const body =
    lines.length > 0
      ? { ul: lines.slice(0, MOST_FINDINGS).map((text) => ({ text, marginBottom: 3 })) }
      : paragraph('None were found.');
  return { stack: [heading(title), body, more], unbreakable: true };
}

export function aidPages(plan: Plan, aid: MutualAid, weak: WeakPoints, area: AreaChoice | undefined): Content[] {
  const bothWays = !area || area.kind === 'agency';
  // One agency's matrix would be a single row and column, which its list of pairs says better.
  const matrix = area?.kind === 'agency' ? null : aidMatrix(aid, bothWays);
  return [
    pageTitle('Mutual aid'),
    paragraph('Help between fire agencies, as the run cards send it on a first alarm.', 'soft'),
    paragraph(aidFinding(plan, aid), 'lead'),
    aid.flows.length > 0 ? [flowMap(plan, aid), matrix?.hasFigures ? [] : pairTable(aid, bothWays)] : [],
    matrix?.content ?? [],
    bothWays
      ? list(
          'One-sided arrangements',
          aid.oneSided.map((one) => oneSidedWords(aid, one)),
        )
      : [],
    list(
      'Close neighbours who are never called',
      aid.neverCalled.map((one) => neverCalledWords(aid, one)),
    ),
    ...[true, false].map((stations) =>
      list(
        `Areas that hang on one ${stations ? 'station' : 'bridge or road'}`,
        weak.points
          .filter((point) => (point.kind === 'station') === stations)
          .map(
            (point) =>
              `Without ${point.name}, ${effectWords(weak, point)} (${point.streets.replace(/^Around/, 'around')}).`,
          ),
      ),
    ),
  ];
}

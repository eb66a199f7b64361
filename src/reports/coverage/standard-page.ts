import type { Content } from 'pdfmake/interfaces';
import type { Verdict } from '../../analysis/coverage/types';
import {
  BAND_TOPS,
  bandLabels,
  modelWords,
  neverWords,
  shareWords,
  targetWords,
  valueWords,
} from '../../analysis/coverage/words';
import { amountText, DEMAND_NOUNS, demandWords } from '../../county/demand/words';
import { boundsOf } from '../../geo/measure';
import type { Bounds } from '../../geo/types';
import { stationLabel } from '../../plan/station-names';
import type { Period, Plan } from '../../plan/types';
import { counted, sentenceCase } from '../../plan/words';
import { heading, paragraph, table } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import { INK, PAGE_WIDTH, SERIES } from '../pdf/page';
import type { Chapter } from './chapter';
import { paperChart } from './chart';
import { pocketName, resultWords, TOPICS } from './findings';

/** NFPA 1720's page also has its zones to list. */
const mostPockets = ({ zones }: Verdict): number => (zones.length > 1 ? 3 : 5);
/** In points: what the title, the legend and the chart leave of a page. The map takes what the findings do not. */
const MAP_AND_FINDINGS = 503;
const [LEAST_MAP, MOST_MAP] = [140, 430];
/** NFPA 1720's bands have long names, and its legend takes a second row. */
const LEGEND_ROW = 14;
/** The travel model's name takes the line above the lead on to a second. */
const SOURCE_ROW = 13;
const LETTERS_IN_ROW = 100;
/** Worse bands are also wider, for a page that is printed in black and white. */
export const BAND_STROKES = [
  { colour: SERIES[0], width: 0.6 },
  { colour: '#7cc4ea', width: 0.6 },
  { colour: SERIES[1], width: 1.1 },
  { colour: INK.danger, width: 1.5 },
  { colour: INK.text, width: 1.5, dashed: true },
];

export const pageTitle = (text: string): Content => ({
  text,
  style: 'heading',
  fontSize: 16,
  marginTop: 0,
  pageBreak: 'before',
});

const tableHeight = (rows: number): number => (rows > 0 ? 24 + 17 * rows : 0);

interface Layout {
  /** The map's. */
  height: number;
  gaps: string[][];
}

/** Shares some points between the map and the gaps' rows. All but the largest gap give way to keep the map legible. */
export function layoutIn(room: number, gaps: string[][]): Layout {
  const wrapped = gaps.filter((row) => row.join('').length > LETTERS_IN_ROW).length;
  const height = room - tableHeight(gaps.length + wrapped);
  if (height < LEAST_MAP && gaps.length > 1) return layoutIn(room, gaps.slice(0, -1));
  return { height: Math.min(MOST_MAP, Math.max(LEAST_MAP, height)), gaps };
}

/** Street names only crowd a map that is more than a few miles across. */
export const isWide = ([, south, , north]: Bounds): boolean => north - south > 0.03;

function bandMap(
  plan: Plan,
  { bands, verdict, pockets, diagnosis }: Chapter,
  bounds: Bounds,
  { height, gaps }: Layout,
): Content {
  const scale = isWide(bounds) ? 1 : 1.6;
  const sites = diagnosis.fixes.filter(({ site }) => !site.station).map(({ site }) => site.position);
  return paperMap(plan, {
    bounds,
    height,
    hideStreetNames: isWide(bounds),
    lines: bands.map((lines, band) => ({ ...BAND_STROKES[band], width: BAND_STROKES[band].width * scale, lines })),
    points: [
      ...pockets.slice(0, gaps.length).map(({ worst, bounds: [west, south, east, north] }, i) => ({
        position: worst?.position ?? [(west + east) / 2, (south + north) / 2],
        colour: SERIES[5],
        radius: 4,
        label: letter(i),
      })),
      ...sites.map((position) => ({ position, colour: SERIES[2], radius: 5 })),
    ],
    legend: [
      ...bandLabels(verdict).flatMap((label, band) => {
        const { colour, dashed } = BAND_STROKES[band];
        return bands[band].length > 0 ? { label, colour, mark: dashed ? ('dashed' as const) : ('line' as const) } : [];
      }),
      ...(pockets.length > 0 ? [{ label: 'Gap', colour: SERIES[5], mark: 'point' as const }] : []),
      ...sites.map(() => ({ label: 'Best new site', colour: SERIES[2], mark: 'point' as const })),
    ],
  });
}

/** Stations go by numbers on the map, so gaps go by letters. */
const letter = (index: number): string => String.fromCharCode(65 + index);

function spreadWords({ verdict, bands, pockets }: Chapter): string[] {
  const { median, p90, worst, scale, unreached, basis, limit, assurance } = verdict;
  const showsUncovered = bands.slice(BAND_TOPS.indexOf(1) + 1).some((lines) => lines.length > 0);
  const within = (value: number | null, who: string): string =>
    value === null ? '' : `${who} are within ${valueWords(value, scale)}.`;
  return [
    within(median, assurance ? 'Half of all runs' : `Half of the ${DEMAND_NOUNS[basis]}`),
    within(p90, 'Nine in ten'),
    unreached > 0
      ? `For ${demandWords(unreached, basis)}, too few ${limit === null ? 'firefighters' : 'units or staff'} are sent, or there is no route.`
      : '',
    worst
      ? `The worst ${unreached > 0 ? 'of the rest' : 'place'} is ${worst.label}: ${assurance ? 'typically ' : ''}${valueWords(worst.value, scale, worst.station)}.`
      : '',
    showsUncovered && pockets.length === 0
      ? `The roads shown ${assurance ? 'as often late' : 'beyond the limit'} have no ${DEMAND_NOUNS[basis]}.`
      : '',
  ].filter(Boolean);
}

function pocketRows({ verdict, pockets }: Chapter): string[][] {
  return pockets.slice(0, mostPockets(verdict)).map((pocket, i) => {
    const worst = pocket.unreached === 0 ? pocket.worst : null;
    return [
      letter(i),
      pocketName(pocket, verdict),
      amountText(pocket.total, verdict.basis),
      worst ? valueWords(worst.value, verdict.scale) : neverWords(verdict),
      worst ? stationLabel(worst.station) : '',
    ];
  });
}

function pocketTable({ verdict: { basis, scale, assurance }, pockets }: Chapter, rows: string[][]): Content {
  const columns = [
    { label: '', width: 8 },
    { label: pockets.length > rows.length ? `The largest of ${counted(pockets.length, 'gap')}` : 'Gaps' },
    { label: sentenceCase(DEMAND_NOUNS[basis]), number: true },
    { label: assurance ? 'Worst, typically' : 'At worst', number: true },
    { label: scale === 'miles' ? 'From' : 'Waiting for', width: 'auto' },
  ];
  return { stack: [table(columns, rows)], fontSize: 8.5 };
}

function zoneTable({ zones, basis, bestCase }: Verdict): Content {
  return table(
    [
      { label: 'Kind of area' },
      { label: 'The standard asks for' },
      ...[sentenceCase(DEMAND_NOUNS[basis]), 'Covered', 'Target', 'Result'].map((label) => ({
        label,
        number: true,
        width: 52,
      })),
    ],
    zones.map((zone) => [
      zone.name,
      zone.asks,
      amountText(zone.total, basis),
      shareWords(zone.share),
      targetWords(zone.target),
      zone.met ? (bestCase ? 'Best case' : 'Met by fit') : 'Not met',
    ]),
  );
}

/** A standard that nothing reaches has no map worth a page. The findings say so. */
export function standardPage(plan: Plan, chapter: Chapter, period: Period): Content[] {
  const { id, verdict, pockets, byCards } = chapter;
  const bounds = boundsOf(chapter.bands.flat(2));
  if (!verdict.worst || !bounds) return [];
  const lead = resultWords(chapter);
  const advice = [chapter.diagnosis.why, chapter.diagnosis.fixes.map(({ words }) => words)]
    .map((sentences) => sentences.join(' '))
    .filter(Boolean);
  const textHeight = (text: string, perLine: number, line: number): number =>
    5 + line * Math.ceil(text.length / perLine);
  const room =
    MAP_AND_FINDINGS -
    textHeight(lead, 88, 16) -
    (verdict.model ? SOURCE_ROW : 0) -
    advice.reduce((sum, text) => sum + textHeight(text, 112, 12.5), advice.length > 0 ? 36 : 0) -
    tableHeight(verdict.zones.length) -
    (verdict.limit === null ? LEGEND_ROW : 0);
  const layout = layoutIn(room, pocketRows(chapter));
  return [
    pageTitle(TOPICS[id]),
    paragraph(
      `${verdict.source}. ${byCards ? 'The units that are dispatched' : 'The closest units'}, by ${period}. ${modelWords(verdict)}`.trim(),
      'soft',
    ),
    paragraph(lead, 'lead'),
    bandMap(plan, chapter, bounds, layout),
    {
      columns: [
        { width: PAGE_WIDTH * 0.6, stack: [paperChart(chapter, PAGE_WIDTH * 0.6)] },
        { stack: spreadWords(chapter).map((text) => paragraph(text)), marginTop: 10 },
      ],
      columnGap: 12,
      marginBottom: 4,
    },
    verdict.zones.length > 0 ? zoneTable(verdict) : [],
    pockets.length > 0 ? pocketTable(chapter, layout.gaps) : [],
    advice.length > 0
      ? {
          stack: [
            heading(advice.length > 1 ? 'Why, and what would help' : 'Why'),
            ...advice.map((text) => paragraph(text)),
          ],
          unbreakable: true,
        }
      : [],
  ];
}

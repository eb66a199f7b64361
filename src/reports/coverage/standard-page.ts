import type { Content } from 'pdfmake/interfaces';
import type { Pocket, Verdict } from '../../analysis/coverage/types';
import {
  amountText,
  bandLabels,
  DEMAND_NOUNS,
  demandIs,
  neverWords,
  sentenceCase,
  shareWords,
  targetWords,
  valueWords,
} from '../../analysis/coverage/words';
import { boundsOf } from '../../geo/measure';
import type { Bounds } from '../../geo/types';
import { stationLabel } from '../../plan/station-names';
import type { Period, Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { paragraph, table } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import { INK, PAGE_WIDTH, SERIES } from '../pdf/page';
import type { Chapter } from './chapter';
import { paperChart } from './chart';
import { pocketName, resultWords, TOPICS } from './findings';

const MOST_POCKETS = 5;
/** Worse bands are also wider, for a page that is printed in black and white. */
const BAND_STROKES = [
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

/** Street names only crowd a map that is more than a few miles across. */
export const isWide = ([, south, , north]: Bounds): boolean => north - south > 0.03;

function bandMap(plan: Plan, { bands, verdict, pockets }: Chapter, bounds: Bounds): Content {
  const scale = isWide(bounds) ? 1 : 1.6;
  return paperMap(plan, {
    bounds,
    height: verdict.zones.length > 0 ? 315 - 16 * verdict.zones.length : 345,
    hideStreetNames: isWide(bounds),
    lines: bands.map((lines, band) => ({ ...BAND_STROKES[band], width: BAND_STROKES[band].width * scale, lines })),
    points: pockets.slice(0, MOST_POCKETS).map(({ worst, bounds: [west, south, east, north] }, i) => ({
      position: worst?.position ?? [(west + east) / 2, (south + north) / 2],
      colour: SERIES[5],
      radius: 5,
      label: `Gap ${letter(i)}`,
    })),
    legend: bandLabels(verdict).flatMap((label, band) => {
      const { colour, dashed } = BAND_STROKES[band];
      return bands[band].length > 0 ? { label, colour, mark: dashed ? ('dashed' as const) : ('line' as const) } : [];
    }),
  });
}

/** Stations go by numbers on the map, so gaps go by letters. */
const letter = (index: number): string => String.fromCharCode(65 + index);

function spreadWords({ median, p90, worst, scale, unreached, basis }: Verdict): string[] {
  const within = (value: number | null, who: string): string =>
    value === null ? '' : `${who} are within ${valueWords(value, scale)}.`;
  return [
    within(median, `Half of the ${DEMAND_NOUNS[basis]}`),
    within(p90, 'Nine in ten'),
    worst
      ? `The worst place is ${worst.label}: ${valueWords(worst.value, scale)} from ${stationLabel(worst.station)}.`
      : '',
    unreached > 0 ? `${demandIs(unreached, basis)} never reached: there is no route, or too few are sent.` : '',
  ].filter(Boolean);
}

function pocketTable({ basis, scale, limit }: Verdict, pockets: Pocket[]): Content {
  const title = pockets.length > MOST_POCKETS ? `The largest of ${counted(pockets.length, 'gap')}` : 'Gaps';
  return table(
    [
      { label: '', width: 8 },
      { label: title },
      { label: sentenceCase(DEMAND_NOUNS[basis]), number: true },
      { label: 'At worst', number: true },
    ],
    pockets
      .slice(0, MOST_POCKETS)
      .map((pocket, i) => [
        letter(i),
        pocketName(pocket),
        amountText(pocket.total, basis),
        pocket.worst && pocket.unreached === 0
          ? `${valueWords(pocket.worst.value, scale)} from ${stationLabel(pocket.worst.station)}`
          : neverWords({ limit }),
      ]),
  );
}

function zoneTable({ zones, basis }: Verdict): Content {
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
      zone.met ? 'Met' : 'Not met',
    ]),
  );
}

/** A standard that nothing reaches has no map worth a page. The findings say so. */
export function standardPage(plan: Plan, chapter: Chapter, period: Period): Content[] {
  const { id, verdict, pockets, byCards } = chapter;
  const bounds = boundsOf(chapter.bands.flat(2));
  if (!verdict.worst || !bounds) return [];
  return [
    pageTitle(TOPICS[id]),
    paragraph(
      `${verdict.source}. ${byCards ? 'The units that are dispatched' : 'The closest units'}, by ${period}.`,
      'soft',
    ),
    paragraph(resultWords(chapter), 'lead'),
    bandMap(plan, chapter, bounds),
    {
      columns: [
        { width: PAGE_WIDTH * 0.6, stack: [paperChart(chapter, PAGE_WIDTH * 0.6)] },
        { stack: spreadWords(verdict).map((text) => paragraph(text)), marginTop: 10 },
      ],
      columnGap: 12,
      marginBottom: 4,
    },
    verdict.zones.length > 0 ? zoneTable(verdict) : [],
    pockets.length > 0 ? pocketTable(verdict, pockets) : [],
  ];
}

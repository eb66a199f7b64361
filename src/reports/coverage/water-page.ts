import type { Content } from 'pdfmake/interfaces';
import type { Conditions } from '../../analysis/coverage/types';
import { shareWords } from '../../analysis/coverage/words';
import { roadsByWater, waterBy, waterVerdict } from '../../analysis/water/review';
import type { AreaWater, WaterVerdict } from '../../analysis/water/types';
import { briefWords, hauledWords, hydrantedWords, shortWords, waterLabels } from '../../analysis/water/words';
import { leadingWeighing } from '../../county/demand/leading';
import { amountText, DEMAND_NOUNS } from '../../county/demand/words';
import { gpmText } from '../../county/water/words';
import type { Database } from '../../db/database';
import { boundsOf } from '../../geo/measure';
import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { counted, sentenceCase } from '../../plan/words';
import { paragraph, table } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import type { Finding } from './findings';
import { BAND_STROKES, isWide } from './standard-page';

export const WATER_TOPIC = 'Water supply';
const MOST_BOXES = 6;
const MAP_HEIGHT = 330;

interface WaterChapter {
  verdict: WaterVerdict;
  bands: Line[][];
  boxes: AreaWater[];
}

export function waterChapter(db: Database, plan: Plan, asked: Conditions): WaterChapter {
  const conditions = { ...asked, weigh: asked.weigh ?? leadingWeighing(plan) };
  return {
    verdict: waterVerdict(db, plan, conditions),
    bands: roadsByWater(db, plan, conditions),
    boxes: waterBy(db, plan, conditions, 'box').filter(({ short }) => short > 0),
  };
}

export const waterFinding = ({ verdict }: WaterChapter): Finding => [WATER_TOPIC, briefWords(verdict)];

function boxTable({ verdict: { basis, flowTarget }, boxes }: WaterChapter): Content {
  const all = counted(boxes.length, 'box', 'boxes');
  const columns = [
    { label: boxes.length > MOST_BOXES ? `The worst of ${all} that fall short` : 'Boxes that fall short' },
    ...[sentenceCase(DEMAND_NOUNS[basis]), 'Hydranted', 'Hauled', `Under ${gpmText(flowTarget.gpm)}`, 'No tanker'].map(
      (label) => ({ label, number: true }),
    ),
  ];
  const rows = boxes
    .slice(0, MOST_BOXES)
    .map(({ name, total, share, hauled, short, noTanker }) => [
      name,
      amountText(total, basis),
      shareWords(share),
      ...[hauled, short, noTanker].map((amount) => amountText(amount, basis)),
    ]);
  return { stack: [table(columns, rows)], fontSize: 8.5 };
}

/** All that follows the page's title. */
export function waterPage(plan: Plan, chapter: WaterChapter): Content[] {
  const { verdict, bands, boxes } = chapter;
  const bounds = boundsOf(bands.flat(2));
  const legend = waterLabels(verdict).flatMap((label, band) => {
    const { colour, dashed } = BAND_STROKES[band];
    return bands[band].length > 0 ? { label, colour, mark: dashed ? ('dashed' as const) : ('line' as const) } : [];
  });
  const lines = bands.map((lines, band) => ({ ...BAND_STROKES[band], lines }));
  return [
    paragraph(`${verdict.source}, from secondary sources. An estimate, not a rating.`, 'soft'),
    paragraph(hauledWords(verdict), 'lead'),
    paragraph(`${hydrantedWords(verdict)} ${shortWords(verdict)}`),
    bounds ? paperMap(plan, { bounds, height: MAP_HEIGHT, hideStreetNames: isWide(bounds), lines, legend }) : [],
    boxes.length > 0 ? boxTable(chapter) : [],
    paragraph(
      [
        'Hose is laid along the roads, in either direction. A tanker gives 90% of its tank for each round of filling, dumping, and driving to the nearest source and back. The engines’ own tanks help until it arrives.',
        ...verdict.notes,
      ].join(' '),
      'small',
    ),
  ];
}

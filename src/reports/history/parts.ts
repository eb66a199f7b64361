import type { Content } from 'pdfmake/interfaces';
import { gridOf } from '../../analysis/history/grid';
import type { Cluster, HistoryQuestion } from '../../analysis/history/types';
import type { Database } from '../../db/database';
import { lineIndexOf } from '../../geo/line-index';
import { boundsOf } from '../../geo/measure';
import type { Plan } from '../../plan/types';
import { counted, formatCount } from '../../plan/words';
import { paragraph, table, type Column } from '../pdf/blocks';
import { paperMap } from '../pdf/map';
import type { LegendItem } from '../pdf/map-marks';

/** What each page of the chapter is worked out from. */
export interface Records {
  db: Database;
  plan: Plan;
  /** The report's area, on emergencies, and the same for the function whose times are given. */
  emergencies: HistoryQuestion;
  timed: HistoryQuestion;
}

export const pageTitle = (topic: string): Content => ({
  text: `Standards of Cover: ${topic}`,
  style: 'heading',
  fontSize: 16,
  marginTop: 0,
  pageBreak: 'before',
});

export const numbers = (...labels: string[]): Column[] => labels.map((label) => ({ label, number: true }));

export const smallPrint = (notes: readonly string[]): Content =>
  notes.some(Boolean) ? paragraph([...new Set(notes)].filter(Boolean).join(' '), 'small') : [];

/** The first rows of a long table. Its first heading says how many there are in all. */
export function topTable([first, ...others]: Column[], rows: (string | Content)[][], most: number): Content {
  if (rows.length === 0) return [];
  const label = rows.length > most ? `${first.label} (${most} of ${formatCount(rows.length)})` : first.label;
  return { stack: [table([{ ...first, label }, ...others], rows.slice(0, most))], fontSize: 8.5 };
}

const [LEAST_DOT, LARGEST_DOT] = [1.3, 8];
/** In degrees: under a mile. */
const EDGE = 0.01;

/** A report is public, so each dot is at the middle of its square and not at a patient's house. The first there wins. */
export function clusterMap(
  plan: Plan,
  clusters: (Cluster & { colour: string })[],
  legend: LegendItem[],
  height: number,
): Content {
  const { centreOf } = gridOf(plan);
  const cells = new Map(clusters.toReversed().map((one) => [centreOf([one.lon, one.lat]).join(), one]));
  const most = clusters.reduce((largest, { calls }) => Math.max(largest, calls), 6);
  const points = [...cells.values()]
    .sort((a, b) => b.calls - a.calls)
    .map(({ lon, lat, calls, colour }) => ({
      position: centreOf([lon, lat]),
      colour,
      radius: Math.max(LEAST_DOT, LARGEST_DOT * Math.sqrt(calls / most)),
    }));
  // One call at a distant airport would shrink the county to a corner.
  const [west, south, east, north] = lineIndexOf(plan.roads).bounds ?? [0, 0, 0, 0];
  const isNear = ({ lon, lat }: Cluster): boolean =>
    lon > west - EDGE && lon < east + EDGE && lat > south - EDGE && lat < north + EDGE;
  const bounds = boundsOf(clusters.filter(isNear).map(({ lon, lat }) => centreOf([lon, lat])));
  const far = clusters.reduce((sum, one) => sum + (isNear(one) ? 0 : one.calls), 0);
  return [
    bounds ? paperMap(plan, { bounds, height, hideStreetNames: true, points, pointsUnderStations: true, legend }) : [],
    smallPrint([far > 0 ? `Beyond the plan’s roads, and perhaps off the map: ${counted(far, 'call')}.` : '']),
  ];
}

import type { XY } from './map-frame';
import { svgText, textWidth } from './map-labels';

export interface Stroke {
  colour: string;
  /** In points. */
  width?: number;
  dashed?: boolean;
}

export interface LegendItem {
  label: string;
  colour: string;
  mark: 'line' | 'dashed' | 'area' | 'dashed-area' | 'point' | 'station';
}

const BADGE_SIZE = 6.5;

export function drawn(path: string, { colour, width = 1.2, dashed }: Stroke, fillOpacity = 0): string {
  const fill = fillOpacity ? `fill="${colour}" fill-opacity="${fillOpacity}" fill-rule="evenodd"` : 'fill="none"';
  const stroke = width
    ? `stroke="${colour}" stroke-width="${width}" stroke-linejoin="round" ${dashed ? 'stroke-dasharray="3 2"' : 'stroke-linecap="round"'}`
    : '';
  return path && `<path d="${path}" ${fill} ${stroke}/>`;
}

export const dot = ([x, y]: XY, radius: number, colour: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${colour}" stroke="#fff" stroke-width="${radius / 4}"/>`;

export function badge([x, y]: XY, text: string, colour: string): string {
  const width = textWidth(text, BADGE_SIZE) + 5;
  const plate = `<rect x="${x - width / 2}" y="${y - 5}" width="${width}" height="10" rx="2.5" fill="${colour}" stroke="#fff" stroke-width="0.6"/>`;
  return plate + svgText([x, y], text, { size: BADGE_SIZE, bold: true, colour: '#fff' }, false);
}

function sampleOf({ colour, mark }: LegendItem): string {
  const swatch = 'M0 0h14v7h-14z';
  if (mark === 'point') return dot([7, 3.5], 3.2, colour);
  if (mark === 'station') return badge([7, 3.5], '#', colour);
  if (mark === 'area') return drawn(swatch, { colour, width: 0.8 }, 0.25);
  if (mark === 'dashed-area') return drawn(swatch, { colour, width: 0.9, dashed: true }, 0.15);
  return drawn('M0 3.5h14', { colour, width: 2, dashed: mark === 'dashed' });
}

/** In as many rows as it needs. */
export function legendOf(items: readonly LegendItem[], width: number): { svg: string; height: number } {
  let [x, y] = [2, 6];
  const parts = items.map((item) => {
    const room = 18 + textWidth(item.label, 7.5) * 0.9;
    if (x + room > width) [x, y] = [2, y + 12];
    const text = svgText([18, 3.5], item.label, { size: 7.5 }, false).replace('"middle"', '"start"');
    const entry = `<g transform="translate(${x} ${y})">${sampleOf(item)}${text}</g>`;
    x += room + 8;
    return entry;
  });
  return { svg: parts.join(''), height: y + 9 };
}

import type { Content } from 'pdfmake/interfaces';
import { chartOf } from '../../analysis/coverage/chart';
import { paragraph } from '../pdf/blocks';
import { svgText } from '../pdf/map-labels';
import { INK, SERIES } from '../pdf/page';
import type { Chapter } from './chapter';

const HEIGHT = 100;

export function paperChart({ distribution, verdict }: Chapter, width: number): Content {
  const { left, base, bars, across, up, limit, caption } = chartOf(distribution, verdict, width, HEIGHT);
  const text = (x: number, y: number, label: string): string =>
    svgText([x, y], label, { size: 7.5, colour: INK.soft }, false);
  const marks = [
    ...up.map(
      ({ y, label }) =>
        `<path d="M${left} ${y}H${width - 12}" stroke="${INK.line}" stroke-width="0.5"/>${text(left - 13, y, label)}`,
    ),
    ...bars.map(
      (bar) =>
        `<rect x="${bar.x}" y="${bar.y}" width="${bar.width}" height="${bar.height}" fill="${bar.covered ? SERIES[0] : SERIES[1]}"/>`,
    ),
    ...across.map(({ x, label }) => text(x, base + 8, label)),
    limit
      ? `<path d="M${limit.x} 12V${base}" stroke="${INK.text}" stroke-dasharray="3 2"/>${text(limit.x, 6, limit.label)}`
      : '',
  ];
  return [
    {
      svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${HEIGHT}">${marks.join('')}</svg>`,
      width,
    },
    paragraph(
      `${caption}. ${verdict.assurance ? 'Blue is expected in time, and amber late.' : 'Blue is covered, and amber is not.'}`,
      'small',
    ),
  ];
}

import type { Content } from 'pdfmake/interfaces';
import { trendChart, weekChart, type ChartLabel } from '../../analysis/history/charts';
import type { CallDemand } from '../../analysis/history/demand';
import type { CutRow } from '../../analysis/history/types';
import { paragraph } from '../pdf/blocks';
import { svgText } from '../pdf/map-labels';
import { INK, SERIES } from '../pdf/page';

function drawing(width: number, height: number, marks: string[], labels: ChartLabel[]): Content {
  const texts = labels.map(({ x, y, text, anchor }) =>
    svgText([x, y], text, { size: 7.5, colour: INK.soft }, false).replace('"middle"', `"${anchor}"`),
  );
  return {
    svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${[...marks, ...texts].join('')}</svg>`,
    width,
  };
}

const rect = ({ x, y, width, height }: Record<'x' | 'y' | 'width' | 'height', number>, paint: string): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${paint}/>`;

export function paperWeek(week: CallDemand['week'], width: number): Content {
  const height = 105;
  const { cells, labels, most } = weekChart(week, width, height);
  const marks = cells.map(({ strength, ...cell }) =>
    rect(
      cell,
      strength === null
        ? `fill="none" stroke="${INK.line}" stroke-width="0.5"`
        : `fill="${SERIES[0]}" fill-opacity="${0.06 + 0.94 * strength}"`,
    ),
  );
  const blanks = cells.some(({ strength }) => strength === null) ? ' Outlined hours are not covered.' : '';
  return [
    drawing(width, height, marks, labels),
    paragraph(`Darker is busier, up to ${most.toFixed(most < 1 ? 2 : 1)} calls an hour.${blanks}`, 'small'),
  ];
}

export function paperTrend(rows: CutRow[], targets: number[], width: number): Content {
  const height = 92;
  const { left, bars, gridYs, targetYs, labels } = trendChart(rows, targets, width, height);
  const marks = [
    ...gridYs.map((y) => `<path d="M${left} ${y}H${width}" stroke="${INK.line}" stroke-width="0.5"/>`),
    ...bars.flatMap(({ medianY, isFew, ...bar }) => [
      rect(bar, `fill="${SERIES[4]}" fill-opacity="${isFew ? 0.3 : 0.7}"`),
      rect(
        { ...bar, y: medianY, height: bar.y + bar.height - medianY },
        `fill="${SERIES[0]}" fill-opacity="${isFew ? 0.3 : 1}"`,
      ),
    ]),
    ...targetYs.map((y) => `<path d="M${left} ${y}H${width}" stroke="${INK.text}" stroke-dasharray="3 2"/>`),
  ];
  return drawing(width, height, marks, labels);
}

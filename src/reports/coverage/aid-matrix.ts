import type { Content } from 'pdfmake/interfaces';
import { giversAndReceivers } from '../../analysis/mutual-aid/sides';
import type { MutualAid } from '../../analysis/mutual-aid/types';
import { amountText, DEMAND_NOUNS } from '../../county/demand/words';
import { heading, paragraph } from '../pdf/blocks';
import type { XY } from '../pdf/map-frame';
import { svgText, textWidth } from '../pdf/map-labels';
import { INK, PAGE_WIDTH, SERIES } from '../pdf/page';

const MOST_AGENCIES = 45;
const LONGEST_NAME = 44;
const NAME_SIZE = 7;
const FIGURE_SIZE = 7.5;
const WIDEST_CELL = 56;

const shortened = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1).trim()}…` : name;

const nameAt = (spot: XY, name: string, anchor: 'start' | 'end', angle = 0): string =>
  svgText(spot, shortened(name), { size: NAME_SIZE, angle }, false).replace('"middle"', `"${anchor}"`);

/** Null when there are too many agencies for a page. Where the cells are too narrow for figures, they are only shaded. */
export function aidMatrix(aid: MutualAid, bothWays: boolean): { content: Content; hasFigures: boolean } | null {
  const { givers, receivers } = giversAndReceivers(aid, bothWays);
  if (aid.flows.length === 0 || Math.max(givers.length, receivers.length) > MOST_AGENCIES) return null;

  const room = (some: typeof givers): number =>
    6 + Math.max(...some.map(({ name }) => 0.9 * textWidth(shortened(name), NAME_SIZE)));
  // Names lean where the columns are wide, which is easier to read and takes less height.
  const left = room(givers);
  const leans = (PAGE_WIDTH - left - room(receivers)) / receivers.length >= 24;
  const top = room(receivers) * (leans ? 0.55 : 1) + 4;
  const across = Math.min(WIDEST_CELL, (PAGE_WIDTH - left - (leans ? room(receivers) * 0.8 : 1)) / receivers.length);
  const [most] = aid.flows;
  const hasFigures = textWidth(amountText(most.demand, aid.basis), FIGURE_SIZE) < across - 1;
  const down = hasFigures && givers.length <= 25 ? 14 : 10;
  const [right, bottom] = [left + across * receivers.length, top + down * givers.length];

  const cells = aid.flows.map(({ giver, receiver, demand }) => {
    const x = left + across * receivers.findIndex(({ id }) => id === receiver);
    const y = top + down * givers.findIndex(({ id }) => id === giver);
    const depth = 0.12 + ((hasFigures ? 0.35 : 0.88) * demand) / most.demand;
    const figure = svgText([x + across / 2, y + down / 2], amountText(demand, aid.basis), { size: FIGURE_SIZE }, false);
    return `<rect x="${x}" y="${y}" width="${across}" height="${down}" fill="${SERIES[0]}" fill-opacity="${depth}"/>${hasFigures ? figure : ''}`;
  });
  const rules = [
    ...Array.from({ length: givers.length + 1 }, (_, row) => `M${left} ${top + row * down}H${right}`),
    ...Array.from({ length: receivers.length + 1 }, (_, column) => `M${left + column * across} ${top}V${bottom}`),
  ];
  const marks = [
    ...cells,
    `<path d="${rules.join('')}" stroke="${INK.line}" stroke-width="0.5"/>`,
    ...givers.map(({ name }, row) => nameAt([left - 4, top + (row + 0.5) * down], name, 'end')),
    ...receivers.map(({ name }, column) =>
      nameAt([left + (column + 0.5) * across, top - 5], name, 'start', -Math.PI / (leans ? 6 : 2)),
    ),
  ];
  const noun = DEMAND_NOUNS[aid.basis];
  const key = hasFigures
    ? `Each figure is the number of ${noun} for which it is called.`
    : `Darker is more, up to ${amountText(most.demand, aid.basis)} ${noun}.`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${PAGE_WIDTH}" height="${bottom + 1}">${marks.join('')}</svg>`;
  const stack = [
    heading('Who helps whom'),
    paragraph(`The agency on the left helps the agency at the top. ${key}`, 'soft'),
    { svg, width: PAGE_WIDTH, marginBottom: 8 },
  ];
  return { content: { stack, unbreakable: true }, hasFigures };
}

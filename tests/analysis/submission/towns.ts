import { newRow } from '../../../src/plan/schema';
import { box, gridTown } from '../../support/grid-town';

/** Grid Town's two boxes, with the border between them so many miles east of First Ave. */
export const boxesMeetingAt = (x) => [
  box('W', [-0.5, -0.5, x, 2.5], { agency: 'A', esn: '1' }),
  box('E', [x, -0.5, 4.5, 2.5], { agency: 'B', esn: '2' }),
];

export const guideRow = (street, low, high, parity, id) =>
  newRow('guide', { street, low, high, parity, community: 'Grid', box: id, esn: { W: '1', E: '2' }[id] ?? '' });

/** Its guide has only Ash St and Third Ave, and agrees with the border down Third Ave. */
export const townWithGuide = (tables = {}) =>
  gridTown({
    boxes: boxesMeetingAt(2),
    guide: [
      guideRow('Ash St', 100, 299, 'B', 'W'),
      guideRow('Ash St', 300, 499, 'B', 'E'),
      guideRow('Third Ave', 101, 299, 'O', 'W'),
      guideRow('Third Ave', 100, 298, 'E', 'E'),
    ],
    ...tables,
  });

import type { Content } from 'pdfmake/interfaces';
import { cardOrders, type CardOrder } from '../../analysis/submission/orders';
import type { Submission } from '../../analysis/submission/types';
import type { RankedUnit } from '../../county/cards/rank';
import type { Database } from '../../db/database';
import { ordinal } from '../../plan/words';
import { boxCardsContent } from '../cards/box-cards';
import { paragraph, table } from '../pdf/blocks';
import { LINE_HEIGHT } from '../pdf/page';
import { subheading, type Chapter } from './parts';

/** As many as fit across the page. The enclosed workbook has the whole of each card. */
const DEPTH = 7;

function orderTable({ box, card, order }: CardOrder, earlier: CardOrder | undefined): Content {
  const cell = (fn: string, due: RankedUnit | undefined, i: number): Content => ({
    text: due ? due.unit.unit + (due.source === 'listed' ? '*' : '') : '',
    bold: earlier !== undefined && earlier.order.get(fn)?.[i]?.unit.unit !== due?.unit.unit,
  });
  const ranks = Array.from({ length: DEPTH }, (_, i) => i);
  const rows = [...order].flatMap(([fn, units]) =>
    units.length > 0 ? [[fn, ...ranks.map((i) => cell(fn, units[i], i))]] : [],
  );
  const columns = [{ label: 'Function', width: 42 }, ...ranks.map((i) => ({ label: ordinal(i + 1) }))];
  return {
    stack: [
      subheading(`Box ${box}`, card ? `run card ${card}` : 'mileage order'),
      rows.length > 0 ? table(columns, rows) : paragraph('No unit has a route to this box.'),
    ],
    fontSize: 7,
    lineHeight: LINE_HEIGHT.tight,
    unbreakable: true,
  };
}

export function runCardPages(db: Database, { plan, boxes, changes }: Submission): Chapter[] {
  const ids = boxes.map(({ id }) => id);
  if (ids.length === 0) return [];
  const before = changes ? cardOrders(db, changes.before, ids) : [];
  const earlier = ({ box, card }: CardOrder): CardOrder | undefined =>
    before.find((one) => one.box === box && one.card === card) ?? before.find((one) => one.box === box);
  const about =
    `The first ${DEPTH} units due. A star marks a unit that the chief lists, and the rest follow by ${boxes.some((box) => box.measure?.demand) ? 'mean ' : ''}road miles.` +
    (changes ? ' Places in bold change.' : '');
  return [
    {
      title: 'Run cards',
      about,
      body: cardOrders(db, plan, ids).map((one) => orderTable(one, earlier(one))),
      runsOn: true,
    },
  ];
}

export function boxCardPages(db: Database, { plan, boxes }: Submission): Chapter[] {
  const ids = boxes.map(({ id }) => id);
  return ids.length > 0 ? [{ title: 'Box cards', about: '', body: boxCardsContent(db, plan, ids) }] : [];
}

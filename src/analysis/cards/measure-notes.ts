import type { PlacedBox } from '../../county/boxes';
import { meanMiles } from '../../county/mean-miles';
import { MEASURE_CHOICES, milesMeaning, SHARE_NOUNS, shareText } from '../../county/measure-words';
import { closedEdges } from '../../county/network';
import { rosterOf } from '../../county/roster';
import { groupBy } from '../../plan/group';
import { orderNotes } from '../../plan/travel/words';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';

const MOST_NAMED = 8;

const named = (ids: readonly string[]): string => `${ids.length > 1 ? 'boxes' : 'box'} ${listed(ids, MOST_NAMED)}`;

function movedNotes(boxes: readonly PlacedBox[]): string[] {
  const moved = boxes.filter((box) => box.isMeasureMoved && !box.measure?.demand).map((box) => box.id);
  return moved.length > 0
    ? [`A closure cuts off the usual measure point of ${named(moved)}, so the nearest open road in the box is assumed.`]
    : [];
}

function leftOutNotes(plan: Plan, boxes: readonly PlacedBox[], functions: readonly string[]): string[] {
  const spread = boxes.flatMap(({ id, measure }) => (measure?.demand ? { id, demand: measure.demand } : []));
  const demands = spread.map(({ demand }) => demand);
  const fleets = groupBy(spread.length > 0 ? functions : [], (fn) => closedEdges(plan, fn));
  return [...fleets].flatMap(([closed, alike]) => {
    const parts = meanMiles(plan, demands, closed).flatMap(({ leftOut }, i) =>
      leftOut > 0 && leftOut < 1 ? `${shareText(leftOut)} of box ${spread[i].id}` : [],
    );
    const whose = fleets.size > 1 ? ` for ${listed(alike)} units` : '';
    return parts.length > 0
      ? `No route${whose}: the mean miles leave out some ${SHARE_NOUNS[demands[0].basis]}, which are ${listed(parts, MOST_NAMED)}.`
      : [];
  });
}

/** What cards are in order of, unless it is miles, and where some boxes are not measured as the plan's setting says. */
export function measureNotes(
  plan: Plan,
  boxes: readonly PlacedBox[],
  functions: readonly string[] = rosterOf(plan).functions,
): string[] {
  return [...orderNotes(plan.settings), ...exceptionNotes(plan, boxes, functions)];
}

function exceptionNotes(plan: Plan, boxes: readonly PlacedBox[], functions: readonly string[]): string[] {
  const { measureTo } = plan.settings;
  if (!Object.hasOwn(MEASURE_CHOICES, measureTo))
    return [`The setting measureTo is "${measureTo}", which is unknown, so "centre" is assumed.`, ...movedNotes(boxes)];
  if (measureTo !== 'demand') return movedNotes(boxes);
  const toPoint = boxes.filter((box) => box.kind === 'area' && !box.measure?.demand);
  const [own, empty] = [true, false].map((isOwn) =>
    toPoint.filter((box) => box.hasOwnMeasure === isOwn).map((box) => box.id),
  );
  return [
    ...(own.length > 0
      ? [`Mean miles are not used for ${named(own)}: a measure point that was set always holds.`]
      : []),
    ...(empty.length > 0 ? [`There is nothing to take a mean over in ${named(empty)}, so the centre is assumed.`] : []),
    ...leftOutNotes(plan, boxes, functions),
    ...movedNotes(boxes),
  ];
}

/** For a table whose column is headed only "miles". */
export function meanMilesNotes(boxes: readonly PlacedBox[]): string[] {
  const basis = boxes.find((box) => box.measure?.demand)?.measure?.demand?.basis;
  const butSpecial = boxes.some((box) => box.kind === 'special') ? ' A special box is measured to its address.' : '';
  return basis ? [`Miles are ${milesMeaning(basis)}.${butSpecial}`] : [];
}

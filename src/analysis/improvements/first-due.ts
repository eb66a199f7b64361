import { areaBoxesOf } from '../../county/area-boxes';
import type { PlacedBox } from '../../county/boxes';
import { isStaffed } from '../../county/roster';
import { groupBy, least, sumOf } from '../../plan/group';

import { boxesUsing } from '../cards/uses';
import { boxWords } from '../redraw/chosen';
import { agencyNames } from '../replay/compare';
import type { Runner } from '../replay/model/model';
import { leading, type Screen, type SeenCall } from './screen';
import type { Candidate, CardTop } from './types';

const MOST = { suggestions: 8, cards: 6, rivals: 5 };
/** A card is not worth changing for less, over its calls. */
const LEAST_MEAN_SECONDS = 10;

/** The calls that go by one list: a chief's card, whichever boxes use it, or one box's mileage order. */
export interface CardCalls {
  calls: SeenCall[];
  top: Omit<CardTop, 'units'>;
}

export function byCard({ function: fn }: Screen, calls: readonly SeenCall[]): CardCalls[] {
  const boxed = calls.filter(({ situation }) => situation.box);
  return [...groupBy(boxed, ({ situation: { card, box } }) => card ?? box).values()].map((own) => {
    const { card, box } = own[0].situation;
    return { calls: own, top: { box: box?.id ?? '', card: card?.name ?? '', function: fn } };
  });
}

/** Every box that a change to the list would reach, whether or not it had calls. */
export function boxesReached({ plan }: Screen, { calls: [{ situation }] }: CardCalls): PlacedBox[] {
  return situation.card ? boxesUsing(plan, situation.card) : [situation.box as PlacedBox];
}

interface Better extends CardCalls {
  boxes: PlacedBox[];
  runner: Runner;
  gain: number;
}

function betterFirstDue(screen: Screen, card: CardCalls): Better | [] {
  const { calls } = card;
  const today = calls.map((call) => call.dues.slice(0, call.asked).map((runner) => screen.expected(runner, call)));
  const gainOf = (runner: Runner): number =>
    sumOf([...calls.keys()], (i) => {
      const { dues, asked, period } = calls[i];
      if (!isStaffed(runner.unit, period) || dues.slice(0, asked).some(({ crew }) => crew === runner.crew)) return 0;
      return Math.min(...today[i]) - Math.min(screen.expected(runner, calls[i]), ...today[i].slice(0, asked - 1));
    });
  const rivals = [...new Set(calls.flatMap(({ dues }) => dues.slice(1, 1 + MOST.rivals)))];
  if (rivals.length === 0) return [];
  const runner = least(rivals, (one) => -gainOf(one));
  const gain = gainOf(runner);
  if (gain < LEAST_MEAN_SECONDS * calls.length) return [];
  const boxes = boxesReached(screen, card);
  return boxes.some(screen.isKept) ? [] : { ...card, boxes, runner, gain };
}

/** A box changes hands when another agency's station is nearer to its calls, and every list that it uses would put that first. */
function boxesToGive(screen: Screen, all: readonly CardCalls[], better: readonly Better[]): Set<PlacedBox> {
  if (areaBoxesOf(screen.plan).origin !== 'polygons') return new Set();
  const isNearer = ({ calls, runner }: Better): boolean =>
    sumOf(calls, (call) => screen.lengthOf(runner, call)) < sumOf(calls, (call) => screen.lengthOf(call.dues[0], call));
  const given = better.filter(({ boxes: [box, other], runner }) => {
    if (!box || other || box.agencyAssumed || box.agency === runner.agency) return false;
    const own = better.filter(
      (one) => one.boxes.length === 1 && one.boxes[0].id === box.id && one.runner === runner && isNearer(one),
    );
    return own.length === all.filter(({ calls }) => calls.some(({ situation }) => situation.box?.id === box.id)).length;
  });
  return new Set(given.map(({ boxes }) => boxes[0]));
}

/** Cards on which another unit would come sooner, gathered by that unit. */
export function firstDueCandidates(screen: Screen): Candidate[] {
  const cards = byCard(screen, screen.calls);
  const better = cards.flatMap((card) => betterFirstDue(screen, card));
  const [given, names] = [boxesToGive(screen, cards, better), agencyNames(screen.plan)];
  const groups = [...groupBy(better, ({ runner, boxes }) => `${given.has(boxes[0])} ${runner.unit.unit}`).values()].map(
    (all) => {
      const best = leading(all, MOST.cards);
      // A box that changes hands takes all its lists with it.
      const own = all.filter((one) =>
        best.some(({ boxes }) => one.boxes === boxes || (given.has(boxes[0]) && one.boxes[0] === boxes[0])),
      );
      return { own, gain: sumOf(own, ({ gain }) => gain) };
    },
  );
  return leading(groups, MOST.suggestions).map(({ own }): Candidate => {
    const [{ unit, agency }, boxes] = [
      own[0].runner,
      [...new Set(own.flatMap((one) => one.boxes.map(({ id }) => id)))],
    ];
    const cards = own.map(({ top }) => ({ ...top, units: [unit.unit] }));
    const improvement: Candidate['improvement'] = given.has(own[0].boxes[0])
      ? {
          kind: 'give-box',
          cards,
          boxes,
          agency,
          label: `give ${boxWords(boxes)} to ${names.get(agency) ?? agency}, with ${unit.unit} first due`,
        }
      : { kind: 'reorder', cards, label: `put ${unit.unit} first in ${boxWords(boxes)}` };
    return { improvement, needsMoney: false, boxes, position: own[0].boxes[0].position };
  });
}

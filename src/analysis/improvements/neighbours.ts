import type { PlacedBox } from '../../county/boxes';
import { DEFAULT_TYPE, findSetup } from '../../county/cards/responses';
import { groupBy, sumOf } from '../../plan/group';
import { stationLabel } from '../../plan/station-names';
import { unitNoun } from '../../plan/words';
import { levelsOf } from '../dispatch/send';
import { boxWords } from '../redraw/chosen';
import { boxesReached, byCard } from './first-due';
import { leading, type Screen, type SeenCall } from './screen';
import type { Candidate } from './types';

const MOST = { suggestions: 3, boxes: 8 };
/** A company that misses fewer of its day calls does not need a neighbour on every one. */
const LEAST_MISSED = 0.08;

/** Rows of its own for the default would also decide every type that the county sets up, so a box without them is left. */
function canAddTo({ plan, function: fn }: Screen, { situation: { box, type } }: SeenCall): boolean {
  const isOwn = type.type !== DEFAULT_TYPE || findSetup(plan, box, DEFAULT_TYPE).from === 'box';
  return isOwn && levelsOf({ plan, box, type, period: 'day', alarm: '1' })[0].totals?.has(fn) === true;
}

/** Where a company often does not turn out by day, its neighbour goes at once, and not after the wait. */
export function neighbourCandidates(screen: Screen): Candidate[] {
  const { function: fn, calls, waitSeconds, isKept } = screen;
  const alone = calls.filter(
    ({ period, asked, dues: [first], situation: { box } }) =>
      period === 'day' && asked === 1 && first.staysHome[0] >= LEAST_MISSED && box && !isKept(box),
  );
  const companies = [...groupBy(alone, ({ dues }) => dues[0].unit.station)].map(([station, own]) => ({
    ...{ station, own },
    gain: sumOf(own, ({ dues }) => dues[0].staysHome[0] * waitSeconds),
  }));
  return leading(companies, MOST.suggestions).flatMap(({ station, own }): Candidate | [] => {
    const inBoxes = [
      ...groupBy(
        own.filter((call) => canAddTo(screen, call)),
        ({ situation }) => situation.box as PlacedBox,
      ),
    ];
    const chosen = leading(
      inBoxes.map(([box, some]) => ({ box, some, gain: some.length })),
      MOST.boxes,
    );
    // Where the company's own second unit is next on the card, the neighbour goes above it.
    const cards = byCard(
      screen,
      chosen.flatMap(({ some }) => some),
    ).flatMap((card) => {
      const [{ dues }] = card.calls;
      const neighbour = dues.find(({ unit }) => unit.station !== station);
      return neighbour && neighbour !== dues[1] && !boxesReached(screen, card).some(isKept)
        ? { ...card.top, units: [dues[0].unit.unit, neighbour.unit.unit] }
        : [];
    });
    const boxes = chosen.map(({ box, some }) => ({
      box: box.id,
      types: [...new Set(some.map(({ situation }) => situation.type.type))],
    }));
    const ids = boxes.map(({ box }) => box);
    const label = `send a neighbour’s ${unitNoun(fn)} with ${stationLabel(station)}’s by day${cards.length > 0 ? ', listed second' : ''}, in ${boxWords(ids)}`;
    return ids.length > 0
      ? {
          improvement: { kind: 'neighbour', label, cards, function: fn, boxes },
          needsMoney: false,
          caveat: 'Each box gets its own setup for these types of call, which then no longer follows the county’s.',
          boxes: ids,
          position: chosen[0].box.position,
        }
      : [];
  });
}

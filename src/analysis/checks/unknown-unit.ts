import { chiefsCardsOf } from '../../county/cards/chiefs-cards';
import { groupBy } from '../../plan/group';
import { listed } from '../../plan/words';
import { isDamaged } from './damaged-ids';
import type { Check } from './finding';

/** A finding for each missing unit, however many cards list it. */
export const unknownUnit: Check = (plan) => {
  const rows = chiefsCardsOf(plan)
    .flatMap((card) => card.unknown)
    .filter(({ unit, station }) => !(unit ? isDamaged(plan, 'unit', unit) : isDamaged(plan, 'station', station)));
  return [...groupBy(rows, (row) => row.unit || `${row.function} from station ${row.station}`)].map(([unit, own]) => {
    const cards = [...new Set(own.map((row) => row.run_card))];
    const message = `${unit} is not on the roster, but is listed on ${cards.length > 1 ? 'cards' : 'card'} ${listed(cards, 3)}.`;
    return { code: 'unknown-unit', severity: 'error', key: unit, message, position: null };
  });
};

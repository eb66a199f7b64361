import type { PlacedBox } from '../../county/boxes';
import { rankCards } from '../../county/cards/rank';
import { rosterOf } from '../../county/roster';
import { stationsOf, type PlacedStation } from '../../county/stations';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import type { Spot } from '../../routing/types';
import { defaultCardOf } from '../cards/run-cards';

/** The function whose first unit is "first due": Engine, wherever there are engines. */
export const leadFunction = (plan: Plan): string => rosterOf(plan).functions[0] ?? 'Engine';

/** The station that is first due at each place, on the default card of the box given with it. */
export function firstDueAt(
  db: Database,
  plan: Plan,
  places: readonly { place: Spot | null; box: PlacedBox | undefined }[],
): (PlacedStation | undefined)[] {
  const fn = leadFunction(plan);
  const wanted = places.map(({ place, box }) => ({ place, card: box ? defaultCardOf(plan, box).card : null }));
  return rankCards(db, plan, wanted, [fn], 1).map((card) =>
    stationsOf(plan).byId.get(card.get(fn)?.[0]?.unit.station ?? ''),
  );
}

import { least } from '../../plan/group';
import type { Sending } from './call';
import type { DueUnit } from './types';

const shown = (miles: number | null): string => Number(miles).toFixed(2);

/**
 * Explains the plainest case of a unit that mileage puts ahead of one nearer to the address, which looks like a
 * mistake. Blank when there is none.
 */
export function orderNote({ call, assignment }: Sending, units: readonly DueUnit[]): string {
  // Arrival order has a note of its own, and miles do not explain it.
  if (call.plan.settings.cardOrder === 'arrival') return '';
  const byMileage = units.filter(({ unit, miles, boxMiles }) => {
    const dues = assignment.places.find((place) => place.unit.unit === unit)?.dues;
    return miles !== null && boxMiles !== null && dues?.findLast((due) => due.unit.unit === unit)?.listed === false;
  });
  const pairs = byMileage.flatMap((ahead, i) =>
    byMileage
      .slice(i + 1)
      .filter((behind) => behind.function === ahead.function && Number(ahead.boxMiles) <= Number(behind.boxMiles))
      .filter((behind) => Number(shown(ahead.miles)) > Number(shown(behind.miles)))
      .map((behind) => ({ ahead, behind })),
  );
  if (pairs.length === 0) return '';
  const { ahead, behind } = least(pairs, (pair) => Number(pair.behind.miles) - Number(pair.ahead.miles));
  const by = call.box?.measure?.demand ? 'mean miles to the whole box' : 'miles to the box’s measure point';
  return (
    `The order is by ${by}, not to this address. ` +
    `So ${ahead.unit} (${shown(ahead.boxMiles)} to the box, ${shown(ahead.miles)} to the address) is due before ` +
    `${behind.unit} (${shown(behind.boxMiles)} to the box, ${shown(behind.miles)} to the address).`
  );
}

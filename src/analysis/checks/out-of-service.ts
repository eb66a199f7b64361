import { chiefsCardsOf } from '../../county/cards/chiefs-cards';
import { groupBy } from '../../plan/group';
import { positionOf } from '../../plan/position';
import { isInService, statusText } from '../../plan/service';
import { stationLabel } from '../../plan/station-names';
import { listed } from '../../plan/words';
import type { Check, Fault } from './finding';

/** Where the roster or a chief counts on something that is not in service. */
export const outOfService: Check = (plan) => {
  const stranding = plan.stations
    .filter((row) => !isInService(row))
    .flatMap((row): Fault[] => {
      const units = plan.units
        .filter((unit) => unit.station === row.station && isInService(unit))
        .map(({ unit }) => unit);
      const message = `${row.name || stationLabel(row.station)} is ${statusText(row)}, so no card has ${listed(units, 4, 'or')}.`;
      const position = positionOf(row.lon, row.lat);
      return units.length > 0
        ? [{ code: 'out-of-service', severity: 'warning', key: `station ${row.station}`, message, position }]
        : [];
    });
  const listings = chiefsCardsOf(plan).flatMap(({ name, outOfService }) =>
    [...new Set(outOfService.values())].map((why) => ({ name, why })),
  );
  const passedOver = [...groupBy(listings, ({ why }) => why)].map(([why, cards]): Fault => {
    const message = `${why}, but is listed on ${cards.length > 1 ? 'cards' : 'card'} ${listed(
      cards.map(({ name }) => name),
      3,
    )}.`;
    return { code: 'out-of-service', severity: 'warning', key: why, message, position: null };
  });
  return [...stranding, ...passedOver];
};

import { matchAddress } from '../../address/match';
import { addressIndexOf } from '../../county/address-index';
import { looseKey } from '../../plan/ids';
import { isInService } from '../../plan/service';
import { quoted } from '../notes';
import { housesNoEngine, isSupportSite } from '../values/site-kinds';
import type { Repair } from './types';

/** Places a station that has only an address. An address that is not sure leaves it off the map, and says so. */
export const PLACE_STATIONS: Repair<'stations'> = {
  against: ['roads', 'addresses'],
  repair: (rows, plan, tell) =>
    rows.map((row, index) => {
      if (row.lon !== null || row.access_lon !== null) return row;
      const text = [row.address, row.community].filter(Boolean).join(', ');
      const match = row.address ? matchAddress(addressIndexOf(plan), text) : null;
      const position = match?.status === 'matched' ? match.places[0].position : null;
      if (position) {
        tell(index, 'assumed', 'Stations with no coordinates were placed by their address.', quoted(row.station));
        for (const assumed of match?.assumed ?? []) tell(index, 'assumed', assumed);
        return { ...row, lon: position[0], lat: position[1] };
      }
      const cause = match
        ? match.reason || 'Only the guide knows its address.'
        : 'It has no coordinates and no address.';
      tell(index, 'warning', `Station ${quoted(row.station)} is not on the map, so its units are on no card. ${cause}`);
      return row;
    }),
};

/** Loading sets an ambulance station aside so that it is not given an engine. With its own units it is a station. */
export const STATIONS_WITH_UNITS: Repair<'stations'> = {
  against: ['units'],
  repair: (rows, plan, tell) => {
    const housing = new Set(plan.units.filter(isInService).map(({ station }) => looseKey(station)));
    return rows.map((row, index) => {
      if (row.status !== 'support' || !housing.has(looseKey(row.station))) return row;
      if (!housesNoEngine(row.name || row.station) && isSupportSite(row.name || row.station, '')) return row;
      if (
        !housesNoEngine(row.name || row.station) &&
        !plan.units.some(
          (unit) => looseKey(unit.station) === looseKey(row.station) && unit.function.some(housesNoEngine),
        )
      )
        return row;
      tell(
        index,
        'repaired',
        'Ambulance and boat stations with units on the roster are in service.',
        quoted(row.station),
      );
      return { ...row, status: 'in-service' };
    });
  },
};

import { formatNumber } from '../../../address/text/house-number';
import type { AddressChange } from '../../../analysis/compare/compare-plans';
import { tidyAmount } from '../../../analysis/compare/homes';

export interface AddressTable {
  columns: string[];
  rows: (string | number | null)[][];
}

const COLUMNS = [
  ...['address', 'community', 'amount', 'lat', 'lon', 'old_box', 'new_box', 'old_agency', 'new_agency'],
  ...['old_talkgroup', 'new_talkgroup', 'old_unit', 'new_unit', 'old_miles', 'new_miles'],
];

/** The units and miles are blank where neither changes. */
export function addressTable(changes: readonly AddressChange[]): AddressTable {
  const rows = changes.map(({ home, from, to, due }) => [
    [home.number || home.prefix ? formatNumber(home) : '', home.street, home.apartment].filter(Boolean).join(' '),
    home.community,
    tidyAmount(home.weight ?? 1),
    ...[home.lat, home.lon].map((degrees) => Number(degrees.toFixed(6))),
    ...[from.box, to.box, from.agency, to.agency, from.talkgroup, to.talkgroup],
    ...(due
      ? [due.fromUnit, due.toUnit, due.milesBefore ?? 'no route', due.milesAfter ?? 'no route']
      : ['', '', '', '']),
  ]);
  return { columns: COLUMNS, rows };
}

import { groupBy } from '../../plan/group';
import { listed } from '../../plan/words';
import { isDamaged } from './damaged-ids';
import type { Check } from './finding';

export const unknownStation: Check = (plan) => {
  const ids = new Set(plan.stations.map(({ station }) => station));
  const homeless = plan.units.filter(({ station }) => !ids.has(station) && !isDamaged(plan, 'station', station));
  return [...groupBy(homeless, (unit) => unit.station)].map(([station, units]) => ({
    code: 'unknown-station',
    severity: 'error',
    key: station,
    message: `There is no station "${station}", but the roster puts ${listed(
      units.map(({ unit }) => unit),
      4,
    )} there.`,
    position: null,
  }));
};

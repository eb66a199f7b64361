import { matchAddress } from '../../address/match';
import { withCommunity } from '../../address/matching/outcome';
import { addressIndexOf } from '../../county/address-index';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import type { Fault } from './finding';

export const stationUnplaced = planStage((plan): Fault[] =>
  stationsOf(plan)
    .all.filter((station) => !station.attachment)
    .map(({ id, name, position, row }): Fault => {
      const fault = { code: 'station-unplaced', severity: 'error', key: id, position } as const;
      if (position) return { ...fault, message: `${name} has no road that it can join.` };
      if (!row.address) return { ...fault, message: `${name} has neither a point nor an address.` };
      const { status, places, reason } = matchAddress(addressIndexOf(plan), withCommunity(row.address, row.community));
      const found = status === 'matched' ? places[0].position : null;
      if (!found)
        return { ...fault, message: `${name} is not on the map. ${reason || 'Only the guide knows its address.'}` };
      const values = { lon: found[0], lat: found[1] };
      return {
        ...fault,
        message: `${name} has no point, though its address is found at ${places[0].label}.`,
        position: found,
        fix: {
          label: `place ${name} at its address`,
          edits: [{ kind: 'update-row', role: 'stations', index: plan.stations.indexOf(row), values }],
        },
      };
    }),
);

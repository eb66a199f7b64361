import { stationsOf } from '../../county/stations';
import { agencyTalkgroup, primariesOf } from '../../county/talkgroups';
import type { Check, Fault } from './finding';

export const agencyNoTalkgroup: Check = (plan) => {
  const code = 'agency-no-talkgroup';
  const [first] = primariesOf(plan);
  const stations = stationsOf(plan).all;
  const agencies = new Set(
    [...plan.agencies, ...stations, ...plan.boxes, ...plan['special-boxes']].map((row) => row.agency),
  );
  const lacking = [...agencies].filter((agency) => agency && agencyTalkgroup(plan, agency).assumed);
  // A county that has loaded no talkgroups at all needs to hear so only once.
  if (lacking.length > 0 && ![...plan.talkgroups, ...plan.agencies].some((row) => row.talkgroup)) {
    return [
      {
        code,
        severity: 'info',
        key: '*',
        message: `No agency has a talkgroup, so ${first} is assumed for all.`,
        position: null,
      },
    ];
  }
  return lacking.map((agency): Fault => ({
    code,
    severity: 'warning',
    key: agency,
    message: `Agency ${agency} has no talkgroup, so ${first} is assumed.`,
    position: stations.find((station) => station.agency === agency)?.position ?? null,
  }));
};

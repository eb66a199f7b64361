import { buildAddressIndex, type AddressIndex } from '../../address/address-index';
import type { Plan } from '../../plan/types';
import { stage } from '../stage';

const build = stage(
  (
    roads: Plan['roads'],
    addresses: Plan['addresses'],
    guide: Plan['guide'],
    special: Plan['special-boxes'],
    markers: Plan['mile-markers'],
    joinCrossings: boolean,
  ) =>
    buildAddressIndex({
      roads,
      addresses,
      guide,
      'special-boxes': special,
      'mile-markers': markers,
      settings: { joinCrossings },
    }),
);

export function addressIndexOf(plan: Plan): AddressIndex {
  return build(
    plan.roads,
    plan.addresses,
    plan.guide,
    plan['special-boxes'],
    plan['mile-markers'],
    plan.settings.joinCrossings,
  );
}

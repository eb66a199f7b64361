import { buildAddressIndex, type AddressIndex } from '../address/address-index';
import { planStage } from './plan-stage';

export const addressIndexOf = planStage((plan): AddressIndex => buildAddressIndex(plan));

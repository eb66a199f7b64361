import type { Basis } from '../../../analysis/compare/types';
import { formatCount } from '../../../engine/vocabulary';

export const amountHeading = (basis: Basis): string => (basis === 'road-miles' ? 'Road miles' : 'Addresses');

export const amountText = (amount: number, basis: Basis): string =>
  basis === 'road-miles' ? amount.toFixed(1) : formatCount(amount);

import { DEMAND_NOUN } from '../../../county/demand/words';
import { formatCount } from '../../../plan/words';
import type { Misfit, Misfits } from './misfits';

const TENTHS = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });

export const misfitKey = ({ street, box, nearest }: Omit<Misfit, 'lines'>): string =>
  `misfit:${street} ${box} ${nearest}`;

export const lostUnit = ({ basis }: Pick<Misfits, 'basis'>): string =>
  basis === 'road-miles' ? 'weighted miles' : `${DEMAND_NOUN[basis].replace('past ', '')}-miles`;

export const lostText = (lost: number): string => (lost < 10 ? TENTHS.format(lost) : formatCount(lost));

import type { Misfit, Misfits } from '../../../../analysis/redraw/advice/misfits';

export const misfitKey = ({ street, box, nearest }: Misfit): string => `misfit:${street} ${box} ${nearest}`;

export const lostUnit = ({ basis }: Misfits): string => (basis === 'road-miles' ? 'weighted miles' : 'address-miles');

export const lostText = (lost: number): string =>
  lost.toLocaleString('en-US', { maximumFractionDigits: lost < 10 ? 1 : 0 });

/** The one colour of these roads while drawing, which the consequences do not use. */
export const SHADE = 'series-3';

import type { MatchMethod } from '../../address/types';

/** How a place was matched, as users are told. */
export const MATCH_METHODS: Record<MatchMethod, string> = {
  point: 'Address point',
  range: 'Street range',
  guide: 'Guide only',
  corner: 'Corner',
  'special-box': 'Special box',
  'mile-marker': 'Mile marker',
  coordinates: 'Map point',
};

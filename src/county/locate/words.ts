import type { MatchMethod } from '../../address/types';
import type { Location } from './locate';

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

/** The columns of a list of matched addresses. */
export const LOCATION_COLUMNS: (keyof Location)[] = [
  ...(['address', 'status', 'label', 'community', 'box', 'crossStreets'] as const),
  ...(['method', 'lon', 'lat', 'reason', 'suggestions'] as const),
];

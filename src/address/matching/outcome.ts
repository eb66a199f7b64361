import { listed } from '../../plan/words';
import type { AddressMatch, Place } from '../types';

export function notFound(reason: string, suggestions: string[] = []): AddressMatch {
  return { status: 'not-found', places: [], reason, assumed: [], suggestions };
}

export const withCommunity = (label: string, community: string): string =>
  [label, community].filter(Boolean).join(', ');

/** Matched for one place, and ambiguous for several. */
export function found(places: Place[], assumed: string[] = []): AddressMatch {
  if (places.length === 1) return { status: 'matched', places, reason: '', assumed, suggestions: [] };
  const names = places.map((place) => withCommunity(place.label, place.community));
  const reason =
    new Set(names).size === names.length
      ? `This can mean ${places.length} places: ${listed(names, 4, 'or')}.`
      : `${names[0]} is in ${places.length} places. Tell them apart by their cross streets.`;
  return { status: 'ambiguous', places, reason, assumed, suggestions: [] };
}

/** A place with the given values, and nothing else known of it. */
export function newPlace(values: Pick<Place, 'label' | 'method' | 'position'> & Partial<Place>): Place {
  return {
    query: withCommunity(values.label, values.community ?? ''),
    boxPosition: values.position,
    community: '',
    street: '',
    crossStreets: [],
    road: null,
    guideRows: [],
    specialBox: null,
    ...values,
  };
}

import { matchAddress } from '../../address/match';
import type { MatchMethod, Place } from '../../address/types';
import type { Plan } from '../../plan/types';
import { addressIndexOf } from '../address-index';
import { boxOfPlace } from './box-of-place';

export interface Location {
  /** As typed. */
  address: string;
  status: 'matched' | 'ambiguous' | 'not-found';
  /** Null when only the guide knows it, or it did not match. */
  lon: number | null;
  lat: number | null;
  community: string | null;
  box: string | null;
  crossStreets: string[];
  candidates: Location[];
  /** As the data spells it. */
  label: string | null;
  /** Text that matches this place and no other. */
  query: string | null;
  method: MatchMethod | null;
  /** The guide's box, when it differs from the polygon's. */
  guideBox: string | null;
  /** Why it did not match. */
  reason: string | null;
  suggestions: string[];
  /** What was assumed, and what disagrees. */
  notes: string[];
}

/** A location, and the place behind it when it matched. */
export interface Located {
  location: Location;
  place: Place | null;
}

const UNMATCHED: Omit<Location, 'address' | 'status'> = {
  lon: null,
  lat: null,
  community: null,
  box: null,
  crossStreets: [],
  candidates: [],
  label: null,
  query: null,
  method: null,
  guideBox: null,
  reason: null,
  suggestions: [],
  notes: [],
};

const sevenPlaces = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;

function describe(plan: Plan, address: string, place: Place, assumed: string[]): Location {
  const { box, guideBox, notes } = boxOfPlace(plan, place);
  const { position, community, crossStreets, label, query, method } = place;
  return {
    address,
    status: 'matched',
    ...UNMATCHED,
    lon: position && sevenPlaces(position[0]),
    lat: position && sevenPlaces(position[1]),
    community: community || null,
    box,
    crossStreets,
    label,
    query,
    method,
    guideBox,
    notes: [...assumed, ...notes],
  };
}

export function locate(plan: Plan, address: string): Located {
  const { status, places, reason, assumed, suggestions } = matchAddress(addressIndexOf(plan), address);
  if (status === 'matched') return { location: describe(plan, address, places[0], assumed), place: places[0] };
  const candidates = places.map((place) => describe(plan, address, place, []));
  return { location: { address, status, ...UNMATCHED, candidates, reason, suggestions, notes: assumed }, place: null };
}

import type { Geometry } from 'geojson';
import type { Overlay } from '../../geo/overlay';
import type { Area, Line, LonLat } from '../../geo/types';
import type { Change } from '../../plan/edits';
import type { Plan } from '../../plan/types';
import type { CheckCode, Severity } from './words';

/** Something wrong with the data. It is plain data, and can leave a worker. */
export interface Finding {
  code: CheckCode;
  severity: Severity;
  message: string;
  /** Null when it has no place on the map. */
  lon: number | null;
  lat: number | null;
  /** Unique within its code. It is made of names and places, never row numbers, so unrelated edits leave it alone. */
  key: string;
  /** The plan's exceptions list it. */
  known: boolean;
  /** What to light on the map. */
  geometry?: Geometry;
  /** Offered only where it is safe. */
  fix?: Change;
}

/** A finding as a check makes it. */
export interface Fault extends Omit<Finding, 'lon' | 'lat' | 'known'> {
  position: LonLat | null;
}

export type Check = (plan: Plan, overlay: Overlay) => Fault[];

/** To about 40 ft, for keys. */
export const spotKey = ([lon, lat]: LonLat): string => `${lat.toFixed(4)},${lon.toFixed(4)}`;

export const keyOf = (...parts: (string | number)[]): string => parts.filter((part) => part !== '').join(' ');

export const asLines = (coordinates: Line[]): Geometry => ({ type: 'MultiLineString', coordinates });

export const asPoints = (coordinates: LonLat[]): Geometry => ({ type: 'MultiPoint', coordinates });

export const asArea = (coordinates: Area): Geometry => ({ type: 'MultiPolygon', coordinates });

export const sixPlaces = (degrees: number): number => Math.round(degrees * 1e6) / 1e6;

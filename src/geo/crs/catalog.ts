import type { Bounds } from '../types';

export interface System {
  /** `EPSG:N` or `ESRI:N`. */
  crs: string;
  name: string;
  /** For proj4. */
  definition: string;
  /** Where it is meant to be used. West exceeds east when that crosses the 180th meridian. */
  bounds: Bounds;
}

let loading: Promise<Map<string, System>> | undefined;

/** Every system that has a code, by that code. scripts/crs-catalog.ts writes the list, which loads on first use. */
export function loadCatalog(): Promise<Map<string, System>> {
  loading ??= import('./catalog.json').then(({ default: lines }) => new Map(lines.map(entryOf)));
  return loading;
}

function entryOf(line: string): [string, System] {
  const [code, name, definition, bounds] = line.split('|');
  const crs = codeName(Number(code));
  return [crs, { crs, name, definition, bounds: bounds.split(' ').map(Number) as Bounds }];
}

/** EPSG's numbers end at 32,767 and Esri's begin above that, whichever of the two a file puts in front. */
export function codeName(code: number): string {
  return `${code > 32767 ? 'ESRI' : 'EPSG'}:${code}`;
}

export function covers({ bounds: [west, south, east, north] }: System, lon: number, lat: number, margin = 0): boolean {
  const [afterWest, beforeEast] = [lon >= west - margin, lon <= east + margin];
  const inLongitude = west <= east ? afterWest && beforeEast : afterWest || beforeEast;
  return inLongitude && lat >= south - margin && lat <= north + margin;
}

/** Lower for the systems that an American county is likelier to use. */
export function unusualness({ crs, name }: System): number {
  const datums = [/^NAD(83 \/|83$| 1983 StatePlane)/, /^WGS 84/, /^NAD83\(2011\)/, /^NAD ?(19)?83/, /^NAD ?(19)?27/];
  const datum = datums.findIndex((pattern) => pattern.test(name));
  return (datum < 0 ? datums.length : datum) + (crs.startsWith('ESRI') ? 0.5 : 0) + (/BLM|deprec/.test(name) ? 0.7 : 0);
}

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

interface Catalog {
  systems: System[];
  /** Also has Esri's older codes, each of which gives the system that replaced it. */
  byCode: Map<string, System>;
}

let loading: Promise<Catalog> | undefined;

/** Every system that has a code. scripts/crs-catalog.ts writes the list, which loads on first use. */
export function loadCatalog(): Promise<Catalog> {
  loading ??= import('./catalog.json').then(({ default: lines }) => catalogOf(lines));
  return loading;
}

function catalogOf(lines: string[]): Catalog {
  const byCode = new Map<string, System>();
  for (const line of lines) {
    const [code, name, definition, bounds] = line.split('|');
    const crs = codeName(Number(code));
    const system = definition
      ? { crs, name, definition, bounds: bounds.split(' ').map(Number) as Bounds }
      : byCode.get(codeName(Number(name)));
    if (system) byCode.set(crs, system);
  }
  return { systems: [...new Set(byCode.values())], byCode };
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

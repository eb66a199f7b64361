import proj4 from 'proj4';
import type { LonLat } from '../types';
import { CrsError, NAD27, resolveCrs, type Resolved } from './resolve';

export interface Projection {
  geographic: boolean;
  /** Both give NaN for a place that the projection cannot reach. */
  toLonLat: (xy: number[]) => LonLat;
  fromLonLat: (lonLat: number[]) => [x: number, y: number];
}

export interface CrsDescription {
  name: string;
  geographic: boolean;
  /** Blank when there is nothing to warn of. */
  warning: string;
}

const NAD27_WARNING =
  'NAD27 is converted by an average shift, so places may be off by 50 ft or more. ' +
  'For better, export the layer in NAD83 or WGS84.';

/** `crs` is `EPSG:N`, `ESRI:N`, a URN or WKT. */
export async function toLonLat(crs: string): Promise<(xy: number[]) => LonLat> {
  return usable(await resolveCrs(crs)).toLonLat;
}

export async function fromLonLat(crs: string): Promise<(lonLat: number[]) => [x: number, y: number]> {
  return usable(await resolveCrs(crs)).fromLonLat;
}

export async function describeCrs(crs: string): Promise<CrsDescription> {
  const resolved = await resolveCrs(crs);
  const warning = NAD27.test(resolved.name + resolved.definition) ? NAD27_WARNING : '';
  return { name: resolved.name, geographic: usable(resolved).geographic, warning };
}

/** Null when proj4 cannot use the definition. */
export function projectionOf(definition: string): Projection | null {
  try {
    const system = new proj4.Proj(definition);
    const converter = proj4(new proj4.Proj('WGS84'), system);
    const geographic = (system as { projName?: string }).projName === 'longlat';
    // NAD83 and WGS84 differ by less than the roads are wide, and degrees in either pass through unchanged.
    const isPlainDegrees =
      geographic && [-76, 40].every((value, axis) => Math.abs(converter.forward([-76, 40])[axis] - value) < 1e-8);
    const same = (xy: number[]): LonLat => [xy[0], xy[1]];
    return {
      geographic,
      toLonLat: isPlainDegrees ? same : total((xy) => converter.inverse(xy)),
      fromLonLat: isPlainDegrees ? same : total((xy) => converter.forward(xy)),
    };
  } catch {
    return null;
  }
}

function total(convert: (xy: number[]) => number[]): (xy: number[]) => [number, number] {
  return (xy) => {
    try {
      const [x, y] = convert([xy[0], xy[1]]);
      return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : [NaN, NaN];
    } catch {
      return [NaN, NaN];
    }
  };
}

export function usable({ name, definition }: Resolved): Projection {
  const projection = projectionOf(definition);
  if (projection) return projection;
  throw new CrsError(
    `The coordinate system "${name}" cannot be converted to longitude and latitude. ` +
      'Give its EPSG code, or export the layer in WGS84.',
  );
}

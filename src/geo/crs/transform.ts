import type { LonLat } from '../types';
import { projectionOf, type Projection } from './projection';
import { CrsError, resolveCrs, type Resolved } from './resolve';

export interface CrsDescription {
  name: string;
  geographic: boolean;
  /** Blank when there is nothing to warn of. */
  warning: string;
}

/** `crs` is `EPSG:N`, `ESRI:N`, a URN or WKT. */
export async function toLonLat(crs: string): Promise<(xy: number[]) => LonLat> {
  return usable(await resolveCrs(crs)).toLonLat;
}

export async function fromLonLat(crs: string): Promise<(lonLat: number[]) => [x: number, y: number]> {
  return usable(await resolveCrs(crs)).fromLonLat;
}

export async function describeCrs(crs: string): Promise<CrsDescription> {
  const resolved = await resolveCrs(crs);
  const { geographic, warning } = usable(resolved);
  return { name: resolved.name, geographic, warning };
}

export function usable({ name, definition }: Resolved): Projection {
  const projection = projectionOf({ name, definition });
  if (projection) return projection;
  throw new CrsError(
    `The coordinate system "${name}" cannot be converted to longitude and latitude. ` +
      'Give its EPSG code, or export the layer in WGS84.',
  );
}

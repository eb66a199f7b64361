import type { LonLat } from '../types';
import { covers, loadCatalog, unusualness } from './catalog';
import { projectionOf } from './projection';
import { resolveCrs } from './resolve';
import { usable } from './transform';

/** The code of a system. WKT that states none gets that of a system with the same coordinates near a place, or null. */
export async function identifyCrs(crs: string, near: LonLat): Promise<string | null> {
  const resolved = await resolveCrs(crs);
  if (resolved.code) return resolved.code;
  const own = usable(resolved);
  const tolerance = own.geographic ? 1e-8 : 0.01;
  const probes = [near, [near[0] + 0.2, near[1] - 0.2]].map((place) => ({ place, xy: own.fromLonLat(place) }));
  const match = (await loadCatalog()).systems
    .filter((system) => covers(system, near[0], near[1], 1))
    .sort((a, b) => unusualness(a) - unusualness(b))
    .find((system) => {
      const other = projectionOf(system);
      return probes.every(({ place, xy }) =>
        other?.fromLonLat(place).every((value, axis) => Math.abs(value - xy[axis]) < tolerance),
      );
    });
  return match?.crs ?? null;
}

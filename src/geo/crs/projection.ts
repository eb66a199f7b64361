import proj4 from 'proj4';
import type { Bounds, LonLat } from '../types';
import { datumWarning, oldDatumOf } from './datums';
import type { Resolved } from './resolve';

export interface Projection {
  geographic: boolean;
  /** Of a datum that is shifted roughly or not at all. Otherwise blank. */
  warning: string;
  /** Both give NaN for a place that the projection cannot reach. */
  toLonLat: (xy: number[]) => LonLat;
  fromLonLat: (lonLat: number[]) => [x: number, y: number];
}

/** What proj4 keeps of a system, and its types leave out. */
interface ProjParts {
  projName?: string;
  datum: { a: number; datum_params?: number[] };
}

/** Of the ellipsoids of NAD83 and WGS84. A datum on any other is an old one. */
const MODERN_RADIUS_METRES = 6_378_137;

type Proj = InstanceType<typeof proj4.Proj>;
type Converter = Pick<Projection, 'toLonLat' | 'fromLonLat'>;

/** `shift` replaces the system's own. */
function projOf(definition: string, shift?: string): Proj {
  const system = new proj4.Proj(definition.replace(/ \+nadgrids=(?!@null)\S+/, ''));
  if (!shift) return system;
  const { datum } = new proj4.Proj(`+proj=longlat +ellps=clrk66 +towgs84=${shift}`);
  return Object.assign(system, { datum, datumCode: 'shifted' });
}

function converterOf(system: Proj): Converter {
  const converter = proj4(new proj4.Proj('WGS84'), system);
  return { toLonLat: total((xy) => converter.inverse(xy)), fromLonLat: total((xy) => converter.forward(xy)) };
}

/** The usual shift is near enough to tell which region a place is in. */
function byRegion(usual: Converter, regions: (Converter & { bounds: Bounds })[]): Converter {
  const regionAt = ([lon, lat]: number[]): Converter | undefined =>
    regions.find(
      ({ bounds: [west, south, east, north] }) => lon >= west && lon <= east && lat >= south && lat <= north,
    );
  return {
    toLonLat: (xy) => {
      const rough = usual.toLonLat(xy);
      return regionAt(rough)?.toLonLat(xy) ?? rough;
    },
    fromLonLat: (lonLat) => (regionAt(lonLat) ?? usual).fromLonLat(lonLat),
  };
}

/** Null when proj4 cannot use the definition. */
export function projectionOf({ name, definition }: Pick<Resolved, 'name' | 'definition'>): Projection | null {
  try {
    const old = oldDatumOf({ name, definition });
    // A file that states its own shift knows its ground better than our average does.
    const ours = /TOWGS84\[[^\]]*[1-9]/.test(definition) ? undefined : old;
    const system = projOf(definition, ours?.shift);
    const usual = converterOf(system);
    const regions = ours?.regions?.map(({ bounds, shift }) => ({ bounds, ...converterOf(projOf(definition, shift)) }));
    const { projName, datum } = system as unknown as ProjParts;
    const geographic = projName === 'longlat';
    const isModern = Math.abs(datum.a - MODERN_RADIUS_METRES) < 0.5;
    const isShifted = datum.datum_params?.some((value) => value !== 0) ?? false;
    const warning = isModern ? '' : datumWarning(name, old, isShifted);
    // NAD83 and WGS84 differ by less than the roads are wide, and degrees in either pass through unchanged.
    const isPlainDegrees =
      geographic && [-76, 40].every((value, axis) => Math.abs(usual.fromLonLat([-76, 40])[axis] - value) < 1e-8);
    const same = (xy: number[]): LonLat => [xy[0], xy[1]];
    if (isPlainDegrees) return { geographic, warning, toLonLat: same, fromLonLat: same };
    return { geographic, warning, ...(regions ? byRegion(usual, regions) : usual) };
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

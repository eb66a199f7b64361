import type { Geometry, Point, Polygon } from 'geojson';
import type initGeos from 'geos-wasm';
import { geojsonToGeosGeom, geosGeomToGeojson } from 'geos-wasm/helpers';
import type { Area, Line, LonLat } from './types';

type Geos = Awaited<ReturnType<typeof initGeos>>;

/** Results are rounded to this many degrees, about a centimetre, so that noisy neighbours leave no slivers. */
const GRID = 1e-7;

function polygonsIn(geometry: Geometry | null): Area {
  if (geometry?.type === 'GeometryCollection') return geometry.geometries.flatMap(polygonsIn);
  const parts =
    geometry?.type === 'MultiPolygon'
      ? geometry.coordinates
      : geometry?.type === 'Polygon'
        ? [geometry.coordinates]
        : [];
  return (parts as Area).filter((rings) => rings[0]?.length >= 4);
}

/** Polygon overlay by GEOS. Invalid input is repaired on the way in, and left as it is in the plan. */
export class Overlay {
  readonly #geos: Geos;
  /** What the running operation has made in GEOS's memory, and must free. */
  #made: number[] = [];
  /** A box is overlaid with each of its neighbours in turn, and never changes. */
  readonly #valid = new WeakSet<Area>();

  constructor(geos: Geos) {
    this.#geos = geos;
  }

  union(areas: readonly Area[]): Area {
    const repaired = areas.flatMap((area) => this.repair(area));
    return this.#areaOf(() => this.#geos.GEOSUnaryUnionPrec(this.#read(repaired), GRID));
  }

  intersection(a: Area, b: Area): Area {
    const [x, y] = [this.repair(a), this.repair(b)];
    return this.#areaOf(() => this.#geos.GEOSIntersectionPrec(this.#read(x), this.#read(y), GRID));
  }

  difference(a: Area, b: Area): Area {
    const [x, y] = [this.repair(a), this.repair(b)];
    return this.#areaOf(() => this.#geos.GEOSDifferencePrec(this.#read(x), this.#read(y), GRID));
  }

  /** Every piece of land that the lines enclose, each with a point inside it. No vertex of theirs is rounded. */
  faces(lines: Line[]): { rings: Line[]; inside: LonLat }[] {
    const geos = this.#geos;
    return this.#freeing(() => {
      const linework = this.#keep(geojsonToGeosGeom({ type: 'MultiLineString', coordinates: lines }, geos));
      const noded = this.#keep(geos.GEOSUnaryUnion(linework));
      const list = geos.Module._malloc(Uint32Array.BYTES_PER_ELEMENT);
      geos.Module.HEAPU32[list / Uint32Array.BYTES_PER_ELEMENT] = noded;
      const found = geos.GEOSPolygonize(list, 1);
      geos.Module._free(list);
      return Array.from({ length: geos.GEOSGetNumGeometries(this.#keep(found)) }, (_, index) => {
        const face = geos.GEOSGetGeometryN(found, index);
        const inside = geosGeomToGeojson(this.#keep(geos.GEOSPointOnSurface(face)), geos) as Point;
        return { rings: (geosGeomToGeojson(face, geos) as Polygon).coordinates, inside: inside.coordinates };
      }) as { rings: Line[]; inside: LonLat }[];
    });
  }

  /** The union of some of those faces. They share their vertices exactly, so nothing is rounded here either. */
  dissolve(faces: Area): Area {
    return this.#areaOf(() => this.#geos.GEOSUnaryUnion(this.#read(faces)));
  }

  /** The same area when it is valid, else the nearest valid one. Parts that touch or overlap become one. */
  repair(area: Area): Area {
    if (this.#valid.has(area) || !this.fault(area)) {
      this.#valid.add(area);
      return area;
    }
    const parts = area.flatMap((rings) => this.#areaOf(() => this.#geos.GEOSMakeValid(this.#read([rings]))));
    return this.#areaOf(() => this.#geos.GEOSUnaryUnionPrec(this.#read(parts), GRID));
  }

  /** Why the area is invalid, in GEOS's words ("Self-intersection"), and where. Null when it is valid. */
  fault(area: Area): { reason: string; position: LonLat } | null {
    const text = this.#freeing(() => {
      const pointer = this.#geos.GEOSisValidReason(this.#read(area));
      const reason: string = this.#geos.Module.UTF8ToString(pointer);
      this.#geos.GEOSFree(pointer);
      return reason;
    });
    const found = /^(.*)\[(\S+) ([^\s\]]+)/.exec(text);
    return found && { reason: found[1], position: [Number(found[2]), Number(found[3])] };
  }

  #read(area: Area): number {
    return this.#keep(geojsonToGeosGeom({ type: 'MultiPolygon', coordinates: area }, this.#geos));
  }

  #keep(pointer: number): number {
    if (!pointer) throw new Error('The polygon overlay failed.');
    this.#made.push(pointer);
    return pointer;
  }

  #areaOf(operate: () => number): Area {
    return this.#freeing(() => polygonsIn(geosGeomToGeojson(this.#keep(operate()), this.#geos) as Geometry | null));
  }

  #freeing<Result>(work: () => Result): Result {
    try {
      return work();
    } finally {
      for (const pointer of this.#made) this.#geos.GEOSGeom_destroy(pointer);
      this.#made = [];
    }
  }
}

let loading: Promise<Overlay> | undefined;

/** GEOS is 2.5 MB, so it is loaded only when first needed. */
export function loadOverlay(): Promise<Overlay> {
  return (loading ??= import('geos-wasm').then(async ({ default: init }) => new Overlay(await init())));
}

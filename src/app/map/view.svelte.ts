import type { Geometry } from 'geojson';
import type { Map as MapLibre } from 'maplibre-gl';
import { untrack } from 'svelte';
import { boundsOf } from '../../geo/measure';
import type { Bounds, LonLat } from '../../geo/types';
import { session } from '../state/session.svelte';

const CLOSEST_ZOOM = 16;

/** The one map, for the components that draw on it. */
class MapView {
  /** Null until its style has loaded, and while a change of theme remakes it. */
  map = $state.raw<MapLibre | null>(null);
  /** Where `MapOverlay` puts legends and hints. */
  overlay = $state.raw<HTMLElement | null>(null);
  /** What to show as soon as there is a map. */
  wanted = $state.raw<{ bounds: Bounds; maxZoom: number } | null>(null);
  /** The sources whose features light up by `key`. */
  readonly litSources = new Set<string>();
  readonly removed = new WeakSet<MapLibre>();

  /** False for a map that has been removed, which must not be touched even to clean up. */
  isLive(map: MapLibre): boolean {
    return !this.removed.has(map);
  }

  fit(points: readonly LonLat[], maxZoom = CLOSEST_ZOOM): void {
    const bounds = boundsOf(points);
    if (bounds) this.wanted = { bounds, maxZoom };
  }

  fitGeometry(geometry: Geometry, maxZoom?: number): void {
    this.fit(pointsOf(geometry), maxZoom);
  }

  /** Moves the map only if some of the points are out of sight. */
  reveal(points: LonLat[]): void {
    const shown = untrack(() => this.map)?.getBounds();
    if (!shown || !points.every((point) => shown.contains(point))) this.fit(points);
  }
}

export function pointsOf(geometry: Geometry): LonLat[] {
  if (geometry.type === 'GeometryCollection') return geometry.geometries.flatMap(pointsOf);
  const depth = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
  return ([geometry.coordinates] as unknown[]).flat(depth[geometry.type]) as LonLat[];
}

export const view = new MapView();

export function showWholePlan(): void {
  const { bounds } = session.plan;
  if (bounds) view.wanted = { bounds, maxZoom: CLOSEST_ZOOM };
}

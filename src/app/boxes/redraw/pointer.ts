import type { Map as MapLibre } from 'maplibre-gl';
import type { SketchStep } from '../../../engine/questions/redraw/drawing';
import { milesBetween } from '../../../geo/measure';
import type { LonLat } from '../../../geo/types';
import { drawing } from './drawing.svelte';

/** Where a pointer is, on the map and on the screen. */
export interface Pointer {
  position: LonLat;
  pixel: [x: number, y: number];
  /** How far it reaches at this zoom. */
  reachMiles: number;
  /** Alt is held, to draw without snapping. */
  isFree: boolean;
}

export const REACH_PIXELS = 9;

export function pointerOf(map: MapLibre, { clientX, clientY, altKey }: MouseEvent): Pointer {
  const { left, top } = map.getCanvas().getBoundingClientRect();
  const [x, y] = [clientX - left, clientY - top];
  const position = map.unproject([x, y]).toArray();
  const reachMiles = milesBetween(position, map.unproject([x + REACH_PIXELS, y]).toArray());
  return { position, pixel: [x, y], reachMiles, isFree: altKey };
}

export const pixelDistance = (a: Pointer, b: Pointer): number =>
  Math.hypot(a.pixel[0] - b.pixel[0], a.pixel[1] - b.pixel[1]);

export function stepOf({ position, reachMiles, isFree }: Pointer): SketchStep {
  return { point: position, reachMiles: drawing.snaps && !isFree ? reachMiles : 0 };
}

import type { Map as MapLibre } from 'maplibre-gl';
import { colour } from '../state/theme.svelte';

const pixelRatio = 2;

function draw(size: number, path: string, fill: string | null, stroke: string): ImageData {
  const pixels = size * pixelRatio;
  const pen = new OffscreenCanvas(pixels, pixels).getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.scale(pixelRatio, pixelRatio);
  Object.assign(pen, { fillStyle: fill ?? 'transparent', strokeStyle: stroke, lineWidth: 1.3, lineJoin: 'round' });
  pen.fill(new Path2D(path));
  pen.stroke(new Path2D(path));
  return pen.getImageData(0, 0, pixels, pixels);
}

export function addIcons(map: MapLibre): void {
  const badge = 'M5 1h8a4 4 0 0 1 4 4v8a4 4 0 0 1-4 4H5a4 4 0 0 1-4-4V5a4 4 0 0 1 4-4z';
  map.addImage('station', draw(18, badge, colour('map-station'), colour('map-halo')), {
    pixelRatio,
    stretchX: [[12, 24]],
    stretchY: [[12, 24]],
    content: [9, 4, 27, 32],
  });
  map.addImage('site', draw(12, 'M6 1l5 5-5 5-5-5z', colour('map-box-label'), colour('map-halo')), { pixelRatio });
  map.addImage('arrow', draw(12, 'M1 6h9M7 3l3 3-3 3', null, colour('map-major')), { pixelRatio });
}

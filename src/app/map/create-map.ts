import { Map as MapLibre, NavigationControl, ScaleControl, setWorkerUrl, type CameraOptions } from 'maplibre-gl';
import 'maplibre-gl/dist/maplibre-gl.css';
import workerUrl from './map.worker?worker&url';
import { mapStyle } from './style';

setWorkerUrl(workerUrl);

/** A flat, north-up map. It throws where the browser has no WebGL. */
export function createMap(container: HTMLElement, camera: CameraOptions): MapLibre {
  const map = new MapLibre({
    container,
    ...camera,
    style: mapStyle(),
    attributionControl: false,
    dragRotate: false,
    touchPitch: false,
    maxZoom: 20,
    // Every frame of a fade is costly on a machine with no graphics card, as a dispatch desk's often is.
    fadeDuration: 0,
    // Printing reads the canvas after it was drawn.
    canvasContextAttributes: { preserveDrawingBuffer: true },
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }), 'top-right');
  map.addControl(new ScaleControl({ unit: 'imperial' }), 'bottom-right');
  return map;
}

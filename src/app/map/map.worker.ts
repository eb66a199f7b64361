// MapLibre's own worker, with one more way to load a source.
import MapWorker from 'maplibre-gl/dist/maplibre-gl-worker.mjs';
import type { FeatureCollection } from 'geojson';
import type { AddProtocolAction } from 'maplibre-gl';
import { UNECHOED } from './protocol';

const scope = self as unknown as { worker: unknown; addProtocol(name: string, load: AddProtocolAction): void };

// Importing it starts it, but the package declares no side effects, so the bundler drops an import that is not used.
if (!(scope.worker instanceof MapWorker)) throw new Error('MapLibre’s worker did not start.');

// MapLibre copies whatever it loads from a URL back to the page, which a county's roads then freeze for a second and a
// state's for many. The page has no use for the features, and the copy leaves out what is not enumerable.
scope.addProtocol(UNECHOED, async ({ url }, { signal }) => {
  const response = await fetch(url.slice(`${UNECHOED}://`.length), { signal });
  const data: FeatureCollection = await response.json();
  return { data: Object.defineProperty(data, 'features', { enumerable: false }) };
});

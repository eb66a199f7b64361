// Stands in for geos-wasm and its helpers in the app's build. They are LGPL, so they ship unmodified and unbundled.
import geosUrl from '../../../node_modules/geos-wasm/build/package/geos.esm.js?url';
import helpersUrl from '../../../node_modules/geos-wasm/build/package/helpers/geos.helpers.esm.js?url';

export let geojsonToGeosGeom: unknown;
export let geosGeomToGeojson: unknown;

export default async function initGeos(...options: unknown[]): Promise<unknown> {
  const [geos, helpers] = await Promise.all([geosUrl, helpersUrl].map((url) => import(/* @vite-ignore */ url)));
  ({ geojsonToGeosGeom, geosGeomToGeojson } = helpers);
  return geos.default(...options);
}

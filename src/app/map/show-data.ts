import type { GeoJSONSource, Map as MapLibre } from 'maplibre-gl';
import type { MapData } from '../../engine/map/map-data';
import { UNECHOED } from './protocol';

/** A source that is still busy may fetch its next data long after it was set. */
const KEEP_URL_MS = 60_000;

/** Fills a source with the engine's features, which pass to the map's worker without touching the page. */
export function showData(map: MapLibre, source: string, { geojson }: MapData): Promise<unknown> {
  const url = URL.createObjectURL(geojson);
  return (map.getSource(source) as GeoJSONSource)
    .setData(`${UNECHOED}://${url}`)
    .finally(() => setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS));
}

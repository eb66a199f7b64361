import type { Feature } from 'geojson';

export interface MapData {
  /** The same for as long as the data is. */
  version: number;
  /** A GeoJSON FeatureCollection. A blob passes through the page to the map's own worker without being copied. */
  geojson: Blob;
}

const FEATURES_PER_PART = 5000;
let versions = 0;

export function mapData(features: readonly Feature[]): MapData {
  const parts = ['{"type":"FeatureCollection","features":['];
  for (let start = 0; start < features.length; start += FEATURES_PER_PART) {
    parts.push(start > 0 ? ',' : '', JSON.stringify(features.slice(start, start + FEATURES_PER_PART)).slice(1, -1));
  }
  return { version: ++versions, geojson: new Blob([...parts, ']}'], { type: 'application/json' }) };
}

import type { Feature } from 'geojson';

export interface MapData {
  /** The same for as long as the data is. */
  version: number;
  /** A GeoJSON FeatureCollection. A blob passes through the page to the map's own worker without being copied. */
  geojson: Blob;
}

/** From the clock, so that an engine that is started again never repeats one. */
let versions = Date.now();

const textOf = (features: readonly Feature[]): string => JSON.stringify(features).slice(1, -1);

function collect(parts: readonly (Blob | string)[]): MapData {
  const pieces = ['{"type":"FeatureCollection","features":[', ...parts.flatMap((part) => [',', part]).slice(1), ']}'];
  return { version: ++versions, geojson: new Blob(pieces, { type: 'application/json' }) };
}

export function partsOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

export function mapData(features: readonly Feature[]): MapData {
  return collect(partsOf(features, 5000).map(textOf));
}

/** The same for a long table that is edited a few rows at a time. Only the parts that hold those are encoded again. */
export function editedMapData<Item>(
  partSize: number,
  looksAlike: (a: Item, b: Item) => boolean,
  featureOf: (item: Item) => Feature,
): (items: readonly Item[]) => MapData {
  let last = { parts: [] as { items: Item[]; blob: Blob }[], data: collect([]) };
  return (all) => {
    const parts = partsOf(all, partSize).map((items, at) => {
      const was = last.parts.at(at);
      const isKept = was?.items.length === items.length && items.every((item, i) => looksAlike(item, was.items[i]));
      return isKept ? was : { items, blob: new Blob([textOf(items.map(featureOf))]) };
    });
    const isSame = parts.length === last.parts.length && parts.every((part, at) => part === last.parts[at]);
    if (!isSame) last = { parts, data: collect(parts.map(({ blob }) => blob)) };
    return last.data;
  };
}

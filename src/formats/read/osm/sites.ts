import { milesBetween } from '../../../geo/measure';
import type { LonLat } from '../../../geo/types';
import { FeatureLayer } from '../layer';
import type { Tags } from './elements';
import type { Extract, Feature } from './extract';
import { isAddress, isStation } from './tags';

/** A station is often mapped twice, as a point and as its building. */
const SAME_STATION_MILES = 0.05;

const pointAt = (coordinates: LonLat | null): object | null => coordinates && { type: 'Point', coordinates };

export function stationLayer({ sites, positionOf }: Extract): FeatureLayer {
  const layer = new FeatureLayer(['station', 'name', 'agency', 'address', 'community']);
  const stations: { id: string; tags: Tags; place: LonLat | null }[] = [];
  for (const site of sites.filter(({ tags }) => isStation(tags))) {
    const place = middleOf(site, positionOf);
    const twin = stations.find((other) => {
      const near = place && other.place && milesBetween(place, other.place) < SAME_STATION_MILES;
      return (
        near &&
        ['name', 'ref'].every((key) => !site.tags[key] || !other.tags[key] || site.tags[key] === other.tags[key])
      );
    });
    if (twin) {
      twin.tags = { ...site.tags, ...twin.tags };
      layer.notes.add('repaired', 'A station that is mapped twice was read once.', stations.indexOf(twin) + 1);
    } else stations.push({ id: site.id, tags: site.tags, place });
  }
  stations.forEach(({ id, tags, place }, index) => {
    const unique = (key: string): string | undefined =>
      stations.filter((other) => other.tags[key] === tags[key]).length === 1 ? tags[key] : undefined;
    const station = unique('ref') ?? unique('name') ?? `${tags.name ?? 'Station'} (${id})`;
    const address = tags['addr:street'] && isAddress(tags) ? `${tags['addr:housenumber']} ${tags['addr:street']}` : '';
    const properties = { station, name: tags.name, agency: tags.operator, address, community: tags['addr:city'] };
    layer.add(index + 1, properties, pointAt(place));
  });
  return layer;
}

export function addressLayer({ sites, positionOf }: Extract): FeatureLayer {
  const layer = new FeatureLayer(['number', 'suffix', 'street', 'apartment', 'community', 'zip']);
  for (const site of sites) {
    const { tags } = site;
    for (const written of tags['addr:housenumber']?.split(/[;,]/) ?? []) {
      const [, number = written, suffix] = /^\s*(\d+)[ -]?([a-z]|\d\/\d|½)\s*$/i.exec(written) ?? [];
      const street = tags['addr:street'] ?? tags['addr:place'];
      const where = { apartment: tags['addr:unit'], community: tags['addr:city'], zip: tags['addr:postcode'] };
      layer.add(layer.rows.length + 1, { number, suffix, street, ...where }, pointAt(middleOf(site, positionOf)));
    }
  }
  return layer;
}

/** The middle of a building's bounds, which unlike the mean of its corners does not lean to its fussier side. */
function middleOf({ ways }: Feature, positionOf: Extract['positionOf']): LonLat | null {
  const positions = ways
    .flat()
    .map(positionOf)
    .filter((position) => position !== undefined);
  if (positions.length === 0) return null;
  const middle = (axis: number): number => {
    const values = positions.map((position) => position[axis]).sort((a, b) => a - b);
    return Number(((values[0] + values[values.length - 1]) / 2).toFixed(7));
  };
  return [middle(0), middle(1)];
}

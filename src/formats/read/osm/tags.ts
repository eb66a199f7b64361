import type { Road, RoadClass } from '../../../plan/types';
import type { Tags } from './elements';

const HIGHWAYS: Record<RoadClass, string[]> = {
  freeway: ['motorway'],
  ramp: ['motorway_link', 'trunk_link', 'primary_link', 'secondary_link', 'tertiary_link'],
  major: ['trunk', 'primary'],
  minor: ['secondary', 'tertiary'],
  local: ['residential', 'unclassified', 'living_street', 'road'],
  service: ['service', 'track', 'busway'],
  path: ['footway', 'path', 'steps', 'cycleway', 'bridleway', 'pedestrian'],
};
const CLASSES = new Map(
  Object.entries(HIGHWAYS).flatMap(([roadClass, values]) => values.map((value) => [value, roadClass as RoadClass])),
);
const OTHER_NAMES = ['ref', 'alt_name', 'official_name', 'short_name', 'loc_name', 'name_1', 'name_2', 'old_name'];

/** Undefined for what is no road today: one proposed or being built, a platform, the outline of a square. */
export function roadClassOf(tags: Tags): RoadClass | undefined {
  return tags.area === 'yes' ? undefined : CLASSES.get(tags.highway ?? '');
}

/** Its name first, or with none its route number. */
export function roadNames(tags: Tags): string[] {
  const names = ['name', ...OTHER_NAMES].flatMap((key) => tags[key]?.split(';') ?? []);
  return [...new Set(names.map((name) => name.trim()).filter(Boolean))];
}

/** Null when the direction changes with the hour, or the tag is not understood. */
export function onewayOf(tags: Tags): Road['oneway'] | null {
  const implied = tags.highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular';
  const value = tags.oneway ?? (implied ? 'yes' : 'no');
  if (['yes', 'true', '1'].includes(value)) return 'FT';
  if (['-1', 'reverse'].includes(value)) return 'TF';
  return ['no', 'false', '0', 'alternating'].includes(value) ? 'B' : null;
}

export const isStation = (tags: Tags): boolean => tags.amenity === 'fire_station';
export const isAddress = (tags: Tags): boolean => tags['addr:housenumber'] !== undefined;
export const isSite = (tags: Tags): boolean => isStation(tags) || isAddress(tags);
export const isStream = (tags: Tags): boolean => ['river', 'stream', 'canal'].includes(tags.waterway ?? '');
export const isLake = (tags: Tags): boolean =>
  tags.natural === 'water' || tags.waterway === 'riverbank' || tags.landuse === 'reservoir';

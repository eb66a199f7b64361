import profile from '../../../../data/sources/openstreetmap.json' with { type: 'json' };
import type { Road, RoadClass, RoadStatus } from '../../../plan/types';
import type { Tags } from './elements';

const CLASSES = new Map(
  Object.entries(profile.highways).flatMap(([roadClass, values]) =>
    values.map((value) => [value, roadClass as RoadClass]),
  ),
);
/** `highway=construction` and its like, beside which `construction=primary` says what the road will be. */
const STAGES = new Map(Object.entries(profile.stages) as [string, RoadStatus][]);
const OTHER_NAMES = profile.otherNames;
/** The most specific first, since it overrules the rest. */
const ACCESS = ['emergency', 'motor_vehicle', 'vehicle', 'access'];
/** Where these may drive an engine can, whoever else is kept out. */
const HEAVY_VEHICLES = ['hgv', 'bus', 'psv', 'motorcar'];

/** Every tag that bears on a road. */
export const TAG_KEYS: readonly string[] = [
  ...['highway', 'name', 'oneway', 'junction', 'area', 'service', '4wd_only', 'smoothness', 'barrier', 'bollard'],
  ...[...STAGES.keys(), ...OTHER_NAMES, ...ACCESS, ...HEAVY_VEHICLES],
];

/** Undefined for what is no road: a platform, a raceway, the outline of a square. */
export function roadClassOf(tags: Tags): RoadClass | undefined {
  const { highway = '' } = tags;
  if (tags.area === 'yes') return undefined;
  return STAGES.has(highway) ? (CLASSES.get(tags[highway] ?? '') ?? 'local') : CLASSES.get(highway);
}

/** Undefined where the tags do not say. Only `no` keeps an engine out: private roads are driven. */
export function admitsEngines(tags: Tags): boolean | undefined {
  if (tags.emergency === 'no') return false;
  if (tags.service === 'emergency_access' || HEAVY_VEHICLES.some((key) => tags[key] && tags[key] !== 'no')) return true;
  const key = ACCESS.find((one) => tags[one]);
  return key === undefined ? undefined : !tags[key]?.split(';').includes('no');
}

export function roadStatusOf(tags: Tags): RoadStatus {
  const stage = STAGES.get(tags.highway ?? '');
  if (stage) return stage;
  // Nearly every path is closed to vehicles, and none is driven anyway.
  if (roadClassOf(tags) === 'path') return 'open';
  if (tags.smoothness === 'impassable' || admitsEngines(tags) === false) return 'closed';
  return tags['4wd_only'] === 'yes' ? 'rough' : 'open';
}

/** Its name first, or with none its route number. */
export function roadNames(tags: Tags): string[] {
  const names = ['name', ...OTHER_NAMES].flatMap((key) => tags[key]?.split(';') ?? []);
  return [...new Set(names.map((name) => name.trim()).filter(Boolean))];
}

/** Null when the direction changes with the hour, or the tag is not understood. */
export function onewayOf(tags: Tags): Road['oneway'] | null {
  const highway = STAGES.has(tags.highway ?? '') ? tags[tags.highway ?? ''] : tags.highway;
  const implied = highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular';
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

import type { Plan, Role, TableSource } from './types';

export const OSM_CREDIT = '© OpenStreetMap contributors';
export const OSM_COPYRIGHT_URL = 'https://www.openstreetmap.org/copyright';

/** Paper and files have no link to follow, so they name the licence and its address. */
const OSM_NOTICE = `${OSM_CREDIT}, under the Open Database License (ODbL): ${OSM_COPYRIGHT_URL}`;

/** As in `county.osm.pbf`, and in others' conversions: `gis_osm_roads_free_1.shp`, `planet_osm_line`. */
const OSM_NAME = /(?<![a-z])osm(?![a-z])|openstreetmap|\.pbf$/i;
/** The layers that the OpenStreetMap reader makes, and their columns. */
const OSM_LAYERS = new Map([
  ['roads', ['name', 'alias', 'oneway', 'class']],
  ['stations', ['station', 'name', 'agency', 'address', 'community']],
  ['addresses', ['number', 'suffix', 'street', 'apartment', 'community', 'zip']],
  ['water', ['name']],
]);
/** The site's own downloads are called `map`, `interpreter` or `export.xml`. */
const DOWNLOAD_NAME = /^[^.]*$|\.xml$/i;

/** A source that does not say so, as in a plan from the first release, is told by its names. */
function isFromOsm({ file, layer, columns, crs, fromOpenStreetMap }: TableSource): boolean {
  const name = file.slice(file.lastIndexOf('/') + 1);
  if (fromOpenStreetMap || OSM_NAME.test(name) || OSM_NAME.test(layer)) return true;
  const known = OSM_LAYERS.get(layer);
  // A lone layer of another format is named for its file.
  if (!known || !DOWNLOAD_NAME.test(name) || name === layer || crs !== 'EPSG:4326') return false;
  return Object.values(columns)
    .flat()
    .every((column) => known.includes(column));
}

/** The tables that hold OpenStreetMap's data. */
export function osmTables(sources: Plan['sources'], rowCount: (role: Role) => number): Role[] {
  return (Object.entries(sources) as [Role, TableSource][])
    .filter(([role, source]) => rowCount(role) > 0 && isFromOsm(source))
    .map(([role]) => role);
}

/** What anything made from a plan, or from one of its tables, must say of its source. Blank when nothing. */
export function creditOf(plan: Plan, table?: Role): string {
  const tables = osmTables(plan.sources, (role) => plan[role]?.length ?? 0);
  // Borders are drawn along the roads.
  const isDerived = (role: Role): boolean => role === table || (table === 'boxes' && role === 'roads');
  return (table ? tables.some(isDerived) : tables.length > 0) ? OSM_NOTICE : '';
}

import { codeName, loadCatalog } from './catalog';

export interface Resolved {
  name: string;
  /** For proj4. */
  definition: string;
  /** `EPSG:N` or `ESRI:N`, when it was given as a code or its WKT states one. */
  code: string | null;
}

/** The geo folder may not import the plan, and a user's mistake is told from a bug by this name alone. */
export class CrsError extends Error {
  override readonly name = 'InputError';
}

const WEB_MERCATOR = '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null';

/** Most files use one of the first three, and need not load the catalog. It lacks the last. */
const COMMON = new Map([
  ['EPSG:4326', { name: 'WGS 84', definition: '+proj=longlat +datum=WGS84' }],
  ['EPSG:4269', { name: 'NAD83', definition: '+proj=longlat +ellps=GRS80' }],
  ['EPSG:3857', { name: 'WGS 84 / Pseudo-Mercator', definition: WEB_MERCATOR }],
  ['EPSG:4675', { name: 'Guam 1963', definition: '+proj=longlat +ellps=clrk66' }],
]);
const WEB_MERCATOR_CODES = [3785, 102100, 102113, 900913];

/** proj4 misreads this projection in WKT2, and would move Michigan by 140 miles. */
const MISREAD_WKT = /METHOD\["Hotine Oblique Mercator/i;

export async function resolveCrs(crs: string): Promise<Resolved> {
  const text = crs.trim();
  if (text.includes('[')) return MISREAD_WKT.test(text) ? byStatedCode(resolveWkt(text)) : resolveWkt(text);
  const code = codeOf(text);
  const common = code && COMMON.get(code);
  if (common) return { ...common, code };
  const system = code && (await loadCatalog()).byCode.get(code);
  if (!system) {
    throw new CrsError(
      `"${text}" is not a known coordinate system. Give its EPSG code, such as EPSG:2272, or the text of its .prj file.`,
    );
  }
  return { name: system.name, definition: system.definition, code: system.crs };
}

function byStatedCode({ name, code }: Resolved): Promise<Resolved> {
  if (code) return resolveCrs(code);
  throw new CrsError(`The coordinate system "${name}" cannot be converted from its text alone. Give its EPSG code.`);
}

function codeOf(text: string): string | null {
  if (/(^|[:/])(CRS|WGS)[: ]?84$/i.test(text)) return 'EPSG:4326';
  const digits = /^(?:.*\b(?:EPSG|ESRI)\b(?:.*[:/# ])?)?(\d{4,6})\/?$/i.exec(text)?.[1];
  if (!digits) return null;
  return WEB_MERCATOR_CODES.includes(Number(digits)) ? 'EPSG:3857' : codeName(Number(digits));
}

function resolveWkt(text: string): Resolved {
  // Some programs leave the quotes off the names.
  const wkt = horizontalPart(text.includes('"') ? text : text.replace(/(?<=\[)\s*([A-Za-z_][^,[\]]*)(?=,)/g, '"$1"'));
  const name = (/\[\s*"([^"]*)"/.exec(wkt)?.[1] ?? 'Unnamed system').replaceAll('_', ' ');
  const stated = /(?:AUTHORITY|ID)\["(?:EPSG|ESRI)",\s*"?(\d+)"?\]\s*\]$/i.exec(wkt)?.[1];
  const code = stated ? codeName(Number(stated)) : null;
  if (/Mercator_Auxiliary_Sphere|Pseudo.Mercator|^PROJCS\["WGS_1984_Web_Mercator/i.test(wkt)) {
    return { name, definition: WEB_MERCATOR, code: 'EPSG:3857' };
  }
  return { name, definition: wkt, code };
}

/** Leaves out the system of heights, which ArcGIS appends and GDAL wraps around. */
function horizontalPart(wkt: string): string {
  const start = Math.max(0, wkt.search(/\b(PROJCS|GEOGCS|PROJCRS|GEOGCRS|GEODCRS)\s*\[/));
  let depth = 0;
  for (const { 0: token, index } of wkt.slice(start).matchAll(/"[^"]*"|[[\]]/g)) {
    if (token === '[') depth++;
    if (token === ']' && --depth === 0) return wkt.slice(start, start + index + 1);
  }
  return wkt;
}

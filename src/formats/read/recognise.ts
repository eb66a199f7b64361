import { hasSignature } from '../bytes';
import type { InputFile, SourceLayer } from '../source';
import { evidentEncoding, openingText } from './encoding';
import { baseName, endingOf } from './file-names';
import { readJson } from './json/read-json';
import type { FileOptions } from './options';
import { COMPOUND_FILE, readSpreadsheet } from './spreadsheet';
import { readText } from './text/read-text';
import { isZip } from './zip';
import { zipEntries } from './zip-directory';

export type Reading =
  | { kind: 'read'; read: (options: FileOptions) => SourceLayer[] | Promise<SourceLayer[]> }
  | { kind: 'unzip' }
  | { kind: 'ignore' | 'refuse'; reason: string };

const NOT_DATA: [name: RegExp, reason: string][] = [
  [/^(\.|~\$)|^(thumbs\.db|desktop\.ini)$|\.lock$/i, 'It is a hidden or temporary file.'],
  [/\.(sbn|sbx|qix|fbn|fbx|ain|aih|atx|ixs|mxs|idx|qpj|csvt)$/i, 'It is an index or side file, and is not needed.'],
  [
    /\.(qmd|qml|sld|lyrx?|mxd|aprx|qg[sz]|xsl|xsd)$|\.(shp|dbf|aux|iso)\.xml$/i,
    'It describes or styles a layer, and holds no features.',
  ],
  [
    /\.(pdf|docx?|pptx?|rtf|odt|md)$|^(readme|licen[cs]e|wfsrequest)(\.txt)?$/i,
    'It is a document, not a table or a map layer.',
  ],
  [/\.(png|jpe?g|gif|bmp|tiff?|tfw|svg|sid|ico)$/i, 'It is a picture, not a table or a map layer.'],
];
const UNPACK = 'It is an archive other than a zip. Unpack it and load what is inside.';
const NOT_READ: [ending: RegExp, reason: string][] = [
  [/^(7z|rar|gz|tgz|bz2|xz|tar|lpkx?|mpkx?|ppkx)$/, UNPACK],
  [
    /^(mdb|accdb)$/,
    'It is an Access database, which is not read. Export its layers as shapefiles, and its tables as XLSX.',
  ],
  [/^(dwg|dxf|dgn|mif|fgb|parquet)$/, 'Its format is not read. Export the layer as a shapefile or GeoJSON.'],
  [
    /^gpkg-wal$/,
    'It holds edits that its GeoPackage lacks so far. Close the program that has it open, and load it again.',
  ],
];

const reads = (read: Extract<Reading, { kind: 'read' }>['read']): Reading => ({ kind: 'read', read });
const refuse = (reason: string): Reading => ({ kind: 'refuse', reason });

/** Why a file holds no data, if its name alone shows that. */
export function reasonToIgnore(path: string): string | undefined {
  return NOT_DATA.find(([name]) => name.test(baseName(path)))?.[1];
}

/** How to read a file that stands alone. Its content decides, since endings are often wrong. */
export function recognise(file: InputFile): Reading {
  const { bytes } = file;
  const ending = endingOf(file.name);
  const spreadsheet = reads(() => readSpreadsheet(file));
  const osm = (kind: 'pbf' | 'xml'): Reading =>
    reads(async (options) => (await import('./osm/read-osm')).readOsm(file, kind, options));

  if (isZip(bytes)) return isWorkbook(bytes) ? spreadsheet : { kind: 'unzip' };
  if (hasSignature(bytes, COMPOUND_FILE) || (ending === 'xls' && bytes[0] === 0x09 && bytes[1] < 9)) return spreadsheet;
  if (hasSignature(bytes, 'OSMHeader', 6)) return osm('pbf');
  if (hasSignature(bytes, 'SQLite format 3\0')) {
    return reads(async (options) => (await import('./database')).readGeoPackage(file, options));
  }
  const reason = NOT_READ.find(([endings]) => endings.test(ending))?.[1];
  if (reason) return refuse(reason);

  const text = openingText(bytes).trimStart();
  const root = text.startsWith('<')
    ? /<(?:\w+:)?(\w+)[\s>/]/.exec(text.replace(/<!--[^]*?-->/g, ''))?.[1].toLowerCase()
    : null;
  if (root === 'osm') return osm('xml');
  if (root === 'kml' || (root !== null && ending === 'kml')) {
    return reads(async (options) => (await import('./kml/read-kml')).readKml(file, options));
  }
  if (root === 'workbook' || root === 'table' || (root && (ending === 'xls' || /<table\b/i.test(text))))
    return spreadsheet;
  if (root === 'html') return refuse('It is a web page, not the data itself. Download the file again.');
  if (/^((md|mi)_)?metadata$|^qgis$|^esri_?iteminformation$/.test(root ?? ''))
    return { kind: 'ignore', reason: 'It describes a layer, and holds no features.' };
  if (root && (text.startsWith('<?xml') || ending === 'xml' || text.includes('</'))) {
    return refuse('It is XML, but not KML or OpenStreetMap. Export it as GeoJSON, a shapefile or CSV.');
  }
  if (/^\W?(\{\s*["}]|\[\s*[{\]])/.test(text) || (/json/.test(ending) && text))
    return reads((options) => readJson(file, options));
  if (isBinary(bytes))
    return refuse('It is damaged, or in a format that is not read. Export it as CSV, XLSX, GeoJSON or a shapefile.');
  return reads((options) => readText(file, options));
}

function isWorkbook(bytes: Uint8Array): boolean {
  try {
    return zipEntries(bytes).some(({ name }) => /^(xl\/workbook\.(xml|bin)|content\.xml)$/i.test(name));
  } catch {
    // Unzipping meets the same damage, and reports it.
    return false;
  }
}

/** Text has next to no control codes other than tabs, line ends and page breaks. */
function isBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 4096);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26));
  return controls.length > sample.length / 50 && !evidentEncoding(bytes)?.startsWith('utf-16');
}

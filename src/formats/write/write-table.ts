import { describeCrs, fromLonLat, identifyCrs } from '../../geo/crs';
import { InputError } from '../../plan/errors';
import { formatCount } from '../../plan/words';
import { encodePieces } from '../bytes';
import { csvLine } from '../csv';
import { mapPositions, positionsOf, WGS84 } from '../geometry';
import { flatTable } from './flat-table';
import { geoJsonPieces } from './geojson';
import { kmlPieces } from './kml';
import { safeName } from './names';
import { toShapefileZip } from './shapefile';
import type { ExportFormat, OutputFile, OutputTable, WriteOptions } from './types';
import { LONGEST_CELL, toXlsx } from './xlsx';

const FILE_TYPES: Record<ExportFormat, [ending: string, mediaType: string]> = {
  csv: ['csv', 'text/csv'],
  xlsx: ['xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  geojson: ['geojson', 'application/geo+json'],
  kml: ['kml', 'application/vnd.google-earth.kml+xml'],
  shapefile: ['zip', 'application/zip'],
};

/** A table, its geometry given in WGS84, as a file in WGS84 or another system. */
export async function writeTable(
  table: OutputTable,
  format: ExportFormat,
  options: WriteOptions = {},
): Promise<OutputFile> {
  const notes: string[] = [];
  const bytes = await encode(table, format, options, notes);
  const [ending, mediaType] = FILE_TYPES[format];
  return { name: `${safeName(table.name)}.${ending}`, mediaType, bytes, notes };
}

async function encode(
  source: OutputTable,
  format: ExportFormat,
  options: WriteOptions,
  notes: string[],
): Promise<Uint8Array> {
  const asked = options.crs?.trim() || WGS84;
  const system = await describeCrs(asked);
  const [place] = positionsOf(source.rows.find((row) => row.geometry)?.geometry ?? null);
  const code = place || !asked.includes('[') ? await identifyCrs(asked, [place?.[0] ?? 0, place?.[1] ?? 0]) : null;
  if (format === 'kml') {
    if (code !== WGS84) notes.push(`KML is always in WGS84, so it is not in ${system.name}.`);
    return encodePieces(kmlPieces(source));
  }

  const table = code === WGS84 ? source : await projected(source, asked);
  if (place && system.warning) notes.push(system.warning);
  if (format === 'geojson') {
    const name = code ? `urn:ogc:def:crs:${code.replace(':', '::')}` : asked;
    return encodePieces(geoJsonPieces(table, code === WGS84 ? null : name));
  }
  // The county's own .prj text goes back to it, in place of a code that only matches it.
  if (format === 'shapefile')
    return toShapefileZip(table, asked.includes('[') ? asked : (code ?? asked), options.loadGdal, notes);

  if (place && code !== WGS84) notes.push(`The coordinates are in ${system.name}, which this format cannot record.`);
  if (format === 'xlsx') return toXlsx(table.name, flatTable(table, system.geographic, LONGEST_CELL), table.credit);
  if (table.credit) notes.push(`CSV has no place for the data's credit, so pass it on with the file: ${table.credit}`);
  const { columns, rows } = flatTable(table, system.geographic);
  const lines = [columns, ...rows].map(csvLine);
  // Without the byte-order mark Excel garbles accents, and with it some scripts do, so it comes only when needed.
  return encodePieces(lines.some((line) => /\P{ASCII}/u.test(line)) ? ['\ufeff', ...lines] : lines);
}

async function projected(table: OutputTable, crs: string): Promise<OutputTable> {
  const [convert, { name, geographic }] = await Promise.all([fromLonLat(crs), describeCrs(crs)]);
  // About a tenth of a millimetre, in either kind of unit.
  const decimals = geographic ? 9 : 4;
  const rows = table.rows.map(({ cells, geometry }, index) => {
    const move = (lonLat: number[]): number[] => {
      const xy = convert(lonLat);
      if (xy.every(Number.isFinite)) return xy.map((value) => Number(value.toFixed(decimals)));
      throw new InputError(`Row ${formatCount(index + 1)} of ${table.name} lies outside ${name}. Export it in WGS84.`);
    };
    return { cells, geometry: geometry && mapPositions(geometry, move) };
  });
  return { ...table, rows };
}

import { InputError } from '../../../plan/errors';
import { formatCount } from '../../../plan/words';
import { encodePieces } from '../../bytes';
import { shapeOfType, WGS84 } from '../../geometry';
import { Notes } from '../../notes';
import type { InputFile, SourceLayer } from '../../source';
import { chooseEncoding, decoderFor, textChunks } from '../encoding';
import { withFieldMeanings } from '../field-meanings';
import { stemOf } from '../file-names';
import { FeatureLayer, fitsDegrees } from '../layer';
import type { FileOptions } from '../options';
import { esriCrs, esriFields, esriGeometry, esriMeanings, withReadableDates } from './esri';
import { parseJson, scanJson, type JsonObject } from './scan';

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** GeoJSON, whole or a feature to a line; Esri JSON; or a list of plain records. */
export function readJson(file: InputFile, options: FileOptions): SourceLayer[] {
  const notes = new Notes();
  const encoding = chooseEncoding(file.bytes, options.encoding, notes);
  const wide = encoding.startsWith('utf-16');
  const bytes = wide ? encodePieces(textChunks(file.bytes, encoding)) : file.bytes;
  const decode = decoderFor(wide ? 'utf-8' : encoding);

  const layer = new JsonLayer(notes);
  for (const { head, spans } of scanJson(bytes, decode)) {
    if (head && !Array.isArray(head.features)) layer.addDocument(head);
    else layer.describe(head);
    for (let i = 0; i < spans.length; i += 2) {
      if (i % 20_000 === 0) options.progress(spans[i] / bytes.length);
      const what = (): string => `Feature ${formatCount(i / 2 + 1)}`;
      layer.addItem(parseJson([bytes.subarray(spans[i], spans[i + 1])], decode, what()));
    }
  }
  return [layer.finish(file.name)];
}

class JsonLayer {
  private features: FeatureLayer;
  private head: JsonObject | null = null;
  private fields = esriFields(null);
  private format = 'GeoJSON';
  private crs: string | null = null;
  private count = 0;
  private looseRecords = 0;

  constructor(private readonly notes: Notes) {
    this.features = new FeatureLayer([], notes);
  }

  /** Takes in what a collection says of its features. */
  describe(head: JsonObject | null): void {
    this.head = head;
    this.fields = esriFields(head);
    if (this.count === 0)
      this.features = new FeatureLayer(
        this.fields.map((field) => field.name),
        this.notes,
      );
    this.crs ??= statedCrs(head?.crs) ?? esriCrs(head?.spatialReference);
    if (head?.geometryType ?? head?.fields) this.format = 'Esri JSON';
    if (head?.exceededTransferLimit ?? (head?.properties as JsonObject | null)?.exceededTransferLimit) {
      this.notes.add('warning', 'The server sent only the first page of features. Download the whole layer.');
    }
  }

  /** Takes in a document that is no collection. */
  addDocument(head: JsonObject): void {
    if (head.type === 'Topology') throw new InputError('It is TopoJSON, which is not read. Export it as GeoJSON.');
    if (head.type === 'FeatureCollection') throw new InputError('It has no list of features. Export it again.');
    if (isObject(head.error)) {
      throw new InputError(`It holds a server's error ("${head.error.message}") and no data. Download it again.`);
    }
    if (Array.isArray(head.fields)) {
      throw new InputError(
        'It describes an ArcGIS layer but holds none of its features. Download the result of a query on the layer.',
      );
    }
    this.crs ??= statedCrs(head.crs);
    if (!this.addItem(head)) this.looseRecords++;
  }

  /** Says whether the item was a feature or a geometry, as against a plain record. */
  addItem(item: unknown): boolean {
    const at = ++this.count;
    if (!isObject(item)) {
      this.notes.add('skipped', 'An entry that is not a feature was skipped.', at);
    } else if (isObject(item.attributes)) {
      this.format = 'Esri JSON';
      this.crs ??= esriCrs((item.geometry as JsonObject | null)?.spatialReference);
      const geometry = esriGeometry(item.geometry, at, this.notes);
      this.features.add(at, withReadableDates(item.attributes, this.fields), geometry);
    } else if (item.type === 'Feature' || isObject(item.geometry) || isObject(item.properties)) {
      const properties = isObject(item.properties) ? item.properties : {};
      // A number there is a row counter, but text is often the feature's only name.
      if (typeof item.id === 'string' && !('id' in properties)) properties.id = item.id;
      const isEsri = isObject(item.geometry) && !('type' in item.geometry);
      this.features.add(at, properties, isEsri ? esriGeometry(item.geometry, at, this.notes) : item.geometry);
    } else if (typeof item.type === 'string' && (item.coordinates ?? item.geometries)) {
      this.features.add(at, null, item);
    } else {
      this.format = 'JSON';
      this.features.add(at, item, null);
      return false;
    }
    return true;
  }

  finish(file: string): SourceLayer {
    if (this.count === 1 && this.looseRecords === 1) {
      throw new InputError('It is JSON, but holds no features or rows. Export the layer as GeoJSON.');
    }
    const { rows } = this.features;
    let crs = this.crs ?? (this.format === 'JSON' ? null : WGS84);
    if (crs === WGS84 && !fitsDegrees(rows)) {
      this.notes.add('warning', 'The coordinates are not degrees, and the file does not say what they are.');
      crs = null;
    }
    const origin = { file, name: stemOf(file), format: this.format };
    const layer = this.features.finish(origin, crs, shapeOfType(String(this.head?.geometryType)));
    return withFieldMeanings(layer, esriMeanings(this.head));
  }
}

/** The `crs` member of GeoJSON before 2016. */
function statedCrs(member: unknown): string | null {
  if (!isObject(member)) return null;
  const { name, code, href, urn } = isObject(member.properties) ? member.properties : member;
  const text = code ? `EPSG:${code}` : (name ?? urn ?? href);
  if (typeof text !== 'string') return null;
  if (text.includes('[')) return text;
  if (/CRS:?84$/i.test(text)) return WGS84;
  const match = /(EPSG|ESRI)\b.*?[:/#](\d{4,6})(?![\d.])/i.exec(text);
  return match ? esriCrs({ wkid: Number(match[2]) }) : text;
}

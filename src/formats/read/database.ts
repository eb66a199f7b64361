import { describeCrs } from '../../geo/crs';
import { InputError } from '../../plan/errors';
import { formatCount } from '../../plan/words';
import { withGdal, type GdalJob } from '../gdal-job';
import { shapeOfType } from '../geometry';
import { checkRoadCount, checkRowCount } from '../limits';
import type { InputFile, SourceLayer } from '../source';
import { decoderFor } from './encoding';
import { withFieldMeanings } from './field-meanings';
import { baseName } from './file-names';
import { parseJson, scanJson } from './json/scan';
import { FeatureLayer } from './layer';
import type { FileOptions } from './options';

/** What ogrinfo says of a layer. */
interface LayerInfo {
  name: string;
  featureCount: number;
  fidColumnName?: string;
  fields: { name: string; alias?: string; domainName?: string }[];
  geometryFields: { type: string; coordinateSystem?: { wkt: string } | null }[];
}

type Domains = Record<string, { codedValues?: Record<string, unknown> } | undefined>;

type Origin = Pick<SourceLayer, 'file' | 'format'>;

/** A key of one of these names only counts rows. Any other may be the user's own id. */
const ROW_COUNTER = /^(ogc_)?fid(_\d+)?$|^o(bject)?id(_\d+)?$/i;
/** Where QGIS keeps its styles and projects. */
const HOUSEKEEPING = /^(layer_styles|qgis_projects)$/;

export function readGeoPackage(file: InputFile, options: FileOptions): Promise<SourceLayer[]> {
  return withGdal(options.loadGdal, async (job) => {
    job.write('layers.gpkg', file.bytes);
    return readLayers(job, await job.open('layers.gpkg'), { file: file.name, format: 'GeoPackage' }, options);
  });
}

/** `parts` are the files of the folder called `name`. */
export function readGeodatabase(name: string, parts: InputFile[], options: FileOptions): Promise<SourceLayer[]> {
  return withGdal(options.loadGdal, async (job) => {
    for (const part of parts) job.write(baseName(part.name).toLowerCase(), part.bytes);
    return readLayers(job, await job.open(), { file: name, format: 'File geodatabase' }, options);
  });
}

async function readLayers(job: GdalJob, dataset: object, origin: Origin, options: FileOptions): Promise<SourceLayer[]> {
  const described = (await job.gdal.ogrinfo(dataset, [])) as { layers?: LayerInfo[]; domains?: Domains };
  const infos = (described.layers ?? []).filter((info) => !HOUSEKEEPING.test(info.name));
  if (infos.length === 0)
    throw new InputError('It holds no layers of points, lines or polygons, and no tables. Export the layer again.');
  for (const { featureCount, geometryFields } of infos) {
    (shapeOfType(geometryFields[0]?.type ?? '') === 'line' ? checkRoadCount : checkRowCount)(featureCount);
  }
  const layers: SourceLayer[] = [];
  for (const info of infos) {
    options.progress(layers.length / infos.length);
    const [geometryField] = info.geometryFields;
    const features = await readFeatures(job, dataset, info);
    const crs = await crsOf(geometryField?.coordinateSystem?.wkt);
    const layer = features.finish({ ...origin, name: info.name }, crs, shapeOfType(geometryField?.type ?? ''));
    const meanings = info.fields.map(({ name, alias, domainName = '' }) => ({
      name,
      alias,
      codes: Object.entries(described.domains?.[domainName]?.codedValues ?? {}),
    }));
    layers.push(withFieldMeanings(layer, meanings));
  }
  return layers;
}

async function readFeatures(job: GdalJob, dataset: object, info: LayerInfo): Promise<FeatureLayer> {
  const key = info.fidColumnName && !ROW_COUNTER.test(info.fidColumnName) ? info.fidColumnName : null;
  const layer = new FeatureLayer([...(key ? [key] : []), ...info.fields.map((field) => field.name)]);
  if (info.featureCount === 0) return layer;

  // A bare name that starts with a dash would be taken for an option.
  const which = /^[-@]/.test(info.name)
    ? ['-dialect', 'OGRSQL', '-sql', `SELECT * FROM "${info.name.replace(/["\\]/g, '\\$&')}"`]
    : [info.name];
  const flat = ['-f', 'GeoJSON', '-nlt', 'CONVERT_TO_LINEAR', '-dim', 'XY', '-preserve_fid'];
  const [bytes] = (await job.convert(dataset, [...flat, ...which])).values();
  const decode = decoderFor('utf-8');
  for (const { spans } of scanJson(bytes, decode)) {
    for (let i = 0; i < spans.length; i += 2) {
      const feature = parseJson([bytes.subarray(spans[i], spans[i + 1])], decode, `Layer ${info.name}`);
      const { id, properties, geometry } = feature as { id: number; properties: object; geometry: unknown };
      layer.add(i / 2 + 1, key ? { [key]: id, ...properties } : properties, geometry);
    }
  }
  if (layer.rows.length < info.featureCount) {
    throw new InputError(
      `Only ${formatCount(layer.rows.length)} of the ${formatCount(info.featureCount)} features of ${info.name} ` +
        'can be read: it is damaged. Export or copy it again.',
    );
  }
  return layer;
}

/** The system's code if it states one that we know, and else its whole text. */
async function crsOf(wkt: string | undefined): Promise<string | null> {
  if (!wkt || /^\w+\["(Undefined|Unknown engineering)/i.test(wkt)) return null;
  const code = /ID\["(EPSG|ESRI)",(\d+)\]\]$/.exec(wkt)?.slice(1).join(':');
  return code
    ? describeCrs(code).then(
        () => code,
        () => wkt,
      )
    : wkt;
}

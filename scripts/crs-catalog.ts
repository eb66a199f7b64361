// Writes src/geo/crs/catalog.json: the part of epsg-index (8 MB) that we use, and Esri's own codes from GDAL.
// Run it with `npx tsx scripts/crs-catalog.ts`.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadGdal } from '../src/cli/adapters/gdal';

interface IndexEntry {
  code: string;
  kind: string;
  name: string;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
}

interface Described {
  layers: { geometryFields: { coordinateSystem: { wkt: string } }[] }[];
}

/** Esri's codes for North America: continental projections, State Plane and county systems. */
const ESRI_CODES = [102001, 103971];

function line(code: string, name: string, definition: string, bounds: number[]): string {
  const short = definition.replace(/ \+(no_defs|type=crs|wktext|towgs84=0,0,0,0,0,0,0|[xy]_0=0(?= ))/g, '');
  return [code, name, short, bounds.join(' ')].join('|');
}

function epsgLines(): string[] {
  const index = createRequire(import.meta.url)('epsg-index/all.json') as Record<string, IndexEntry>;
  return Object.values(index).flatMap(({ code, kind, name, proj4, bbox }) => {
    const flat = ['CRS-PROJCRS', 'CRS-GEOGCRS', 'CRS-GEOG2DCRS'].includes(kind);
    return flat && proj4 && bbox ? [line(code, name, proj4, [bbox[1], bbox[2], bbox[3], bbox[0]])] : [];
  });
}

async function esriLines(): Promise<string[]> {
  const gdal = await loadGdal();
  gdal.Module.FS.writeFile('/input/point.geojson', '{"type":"Point","coordinates":[0,0]}');
  const [point] = (await gdal.open('/input/point.geojson')).datasets;
  const lines: string[] = [];
  for (let code = ESRI_CODES[0]; code <= ESRI_CODES[1]; code++) {
    const options = ['-f', 'FlatGeobuf', '-a_srs', `ESRI:${code}`];
    const written = await gdal.ogr2ogr(point, options, String(code)).catch(() => null);
    if (!written) continue;
    const [dataset] = (await gdal.open(written.local)).datasets;
    const { wkt } = ((await gdal.ogrinfo(dataset, [])) as Described).layers[0].geometryFields[0].coordinateSystem;
    await gdal.close(dataset);
    lines.push(wkt);
  }
  return lines;
}

const lines = [...epsgLines(), ...(process.argv[2] ? await esriLines() : [])];
writeFileSync(new URL('../src/geo/crs/catalog.json', import.meta.url), `${JSON.stringify(lines, null, 2)}\n`);

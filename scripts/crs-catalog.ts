// Writes src/geo/crs/catalog.json: the part of epsg-index (8 MB) that we use, and from PROJ's database
// the Esri codes that stand for EPSG's.
// Run it with `npx tsx scripts/crs-catalog.ts`.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadGdal } from '../src/cli/adapters/gdal';
import { withGdal } from '../src/formats/gdal-job';

interface IndexEntry {
  code: string;
  kind: string;
  name: string;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
}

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

/** ArcGIS still reports State Plane zones by these older codes: `102729|2272`. */
async function aliasLines(known: Set<string>): Promise<string[]> {
  const query =
    "SELECT superseded_code || '|' || replacement_code AS line FROM supersession " +
    "WHERE superseded_table_name = 'projected_crs' AND superseded_auth_name = 'ESRI' ORDER BY 1";
  const [json] = await withGdal(loadGdal, async ({ gdal, write, open, convert }) => {
    write('proj.sqlite', gdal.Module.FS.readFile('/usr/share/proj/proj.db'));
    return (await convert(await open('proj.sqlite'), ['-f', 'GeoJSON', '-sql', query])).values();
  });
  const { features } = JSON.parse(new TextDecoder().decode(json)) as { features: { properties: { line: string } }[] };
  return features
    .map(({ properties }) => properties.line)
    .filter((alias) => !known.has(alias.split('|')[0]) && known.has(alias.split('|')[1]));
}

const systems = epsgLines();
const lines = [...systems, ...(await aliasLines(new Set(systems.map((system) => system.split('|')[0]))))];
writeFileSync(new URL('../src/geo/crs/catalog.json', import.meta.url), `${JSON.stringify(lines, null, 2)}\n`);

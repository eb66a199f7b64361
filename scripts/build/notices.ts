import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PREFACE = `Boxcard includes the software below, each under its own licence.

geos-wasm, gdal3.js, and the GEOS, SpatiaLite and libiconv inside them are under the GNU Lesser General Public License.
They are shipped unmodified, as the separate files assets/geos* and assets/gdal3*, which you may replace with builds of
your own. Their source is at the addresses given with them. gdal3.js also holds GDAL, PROJ, Expat and libgeotiff (MIT),
SQLite (public domain), and libtiff, libwebp and zlib (each under its own permissive licence).

The coordinate systems come from the EPSG Dataset, owned by IOGP. The fonts are Inter, by the Inter Project Authors,
and Noto Sans, by the Noto Project Authors, both under the SIL Open Font License.`;

/** They are used through generated code or a stylesheet, so no module of the bundle names them. */
const UNSEEN = ['inter-ui', 'epsg-index', 'workbox-core'];

function noticeOf(folder: string): string {
  const { name, version, license, repository, homepage } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  return [`${name} ${version} (${license})\n${repository?.url ?? repository ?? homepage ?? ''}`, ...texts].join('\n\n');
}

/** `collect` goes in the page's build and in each worker's. `write` puts the licences of all that they bundled in one file. */
export function thirdPartyNotices(fileName: string): { collect: () => Plugin; write: Plugin } {
  const folders = new Set(UNSEEN.map((name) => join('node_modules', name)));
  return {
    collect: () => ({
      name: 'collect-packages',
      buildEnd() {
        for (const id of this.getModuleIds()) {
          const [folder] = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id) ?? [];
          if (folder) folders.add(folder);
        }
      },
    }),
    write: {
      name: 'write-notices',
      generateBundle() {
        const notices = [...new Set([...folders].map(noticeOf))].sort();
        this.emitFile({
          type: 'asset',
          fileName,
          source: `${[PREFACE, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
        });
      },
    },
  };
}

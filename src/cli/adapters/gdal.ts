import { createRequire } from 'node:module';
import { dirname, relative } from 'node:path';
import type { Gdal, LoadGdal } from '../../formats/source';

type InitGdal = (config: { path: string; logHandler: () => void; errorHandler: () => void }) => Promise<Gdal>;

export const loadGdal: LoadGdal = () => {
  const require = createRequire(import.meta.url);
  const script = require.resolve('gdal3.js/dist/package/gdal3.node.js');
  const init = require(script) as InitGdal;
  // GDAL's errors reach us as rejections, and its chatter would spoil the command's output.
  const quiet = (): void => undefined;
  // gdal3.js puts "./" before the path of its data file, so an absolute path fails.
  return init({ path: relative(process.cwd(), dirname(script)) || '.', logHandler: quiet, errorHandler: quiet });
};

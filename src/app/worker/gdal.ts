import scriptUrl from 'gdal3.js/dist/package/gdal3.js?url';
import dataUrl from 'gdal3.js/dist/package/gdal3WebAssembly.data?url';
import wasmUrl from 'gdal3.js/dist/package/gdal3WebAssembly.wasm?url';
import type { Gdal, LoadGdal } from '../../formats/source';

type InitGdal = (config: object) => Promise<Gdal>;

const absolute = (url: string): string => new URL(url, self.location.href).href;

/** gdal3.js is under the LGPL, so its three files are served as they are and never bundled. */
export const loadGdal: LoadGdal = async () => {
  // In a worker, gdal3.js takes over `onmessage` as it loads, and would answer the page's messages to us.
  const { onmessage } = self;
  await import(/* @vite-ignore */ absolute(scriptUrl));
  self.onmessage = onmessage;

  // GDAL's errors reach us as rejections, so they need not fill the console too.
  const quiet = (): void => undefined;
  const paths = { wasm: absolute(wasmUrl), data: absolute(dataUrl) };
  const { initGdalJs } = self as unknown as { initGdalJs: InitGdal };
  return initGdalJs({ useWorker: false, paths, logHandler: quiet, errorHandler: quiet });
};

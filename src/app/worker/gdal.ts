import dataUrl from 'gdal3.js/dist/package/gdal3WebAssembly.data?url';
import wasmUrl from 'gdal3.js/dist/package/gdal3WebAssembly.wasm?url';
import type { Gdal, LoadGdal } from '../../formats/source';

export const loadGdal: LoadGdal = async () => {
  // In a worker, gdal3.js takes over `onmessage` as it loads, and would answer the page's messages to us.
  const { onmessage } = self;
  const { default: init } = await import('gdal3.js');
  self.onmessage = onmessage;

  const absolute = (url: string): string => new URL(url, self.location.href).href;
  // GDAL's errors reach us as rejections, so they need not fill the console too.
  const quiet = (): void => undefined;
  const paths = { wasm: absolute(wasmUrl), data: absolute(dataUrl) };
  const config = { useWorker: false, paths, logHandler: quiet, errorHandler: quiet };
  return (await init(config)) as unknown as Gdal;
};

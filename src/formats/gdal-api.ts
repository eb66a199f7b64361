/** The part of gdal3.js that we use. */
export interface Gdal {
  Module: {
    FS: {
      mkdir(path: string): void;
      rmdir(path: string): void;
      readdir(path: string): string[];
      unlink(path: string): void;
      readFile(path: string): Uint8Array;
      writeFile(path: string, data: Uint8Array | string, options?: { canOwn: boolean }): void;
    };
  };
  open(path: string): Promise<{ datasets: object[] }>;
  close(dataset: object): Promise<void>;
  ogrinfo(dataset: object, options: string[]): Promise<unknown>;
  ogr2ogr(dataset: object, options: string[], outputName: string): Promise<{ local: string }>;
}

/** Starts GDAL, which is 40 MB and so is loaded only for the files that need it. Each platform has its own. */
export type LoadGdal = () => Promise<Gdal>;

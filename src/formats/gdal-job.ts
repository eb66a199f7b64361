import { InputError } from '../plan/errors';
import type { Gdal, LoadGdal } from './source';

export interface GdalJob {
  gdal: Gdal;
  /** Puts a file where GDAL can see it. The name is ours, or has been checked. */
  write: (name: string, content: Uint8Array | string) => void;
  /** Opens a written file, or with no name the folder of them all. */
  open: (name?: string) => Promise<object>;
  /** Runs ogr2ogr, and gives the files that it wrote by their endings. */
  convert: (dataset: object, options: string[]) => Promise<Map<string, Uint8Array>>;
}

let jobCount = 0;

/** Lends GDAL a folder in its own memory, and frees everything afterwards. */
export async function withGdal<Result>(
  loadGdal: LoadGdal | undefined,
  work: (job: GdalJob) => Promise<Result>,
): Promise<Result> {
  if (!loadGdal) throw new Error('This format needs GDAL, and no loadGdal was given');
  const gdal = await loadGdal();
  const { FS } = gdal.Module;
  const id = `job${++jobCount}`;
  // GDAL knows a geodatabase by the ending of its folder.
  const folder = `/input/${id}.gdb`;
  const filesIn = (path: string): string[] => FS.readdir(path).filter((name) => name !== '.' && name !== '..');
  const outputs = (): string[] => filesIn('/output').filter((name) => name.startsWith(`${id}.`));
  const opened: object[] = [];
  FS.mkdir(folder);
  try {
    return await work({
      gdal,
      write: (name, content) => FS.writeFile(`${folder}/${name}`, content, { canOwn: true }),
      open: async (name) => {
        const [dataset] = (await gdal.open(name ? `${folder}/${name}` : folder)).datasets;
        opened.push(dataset);
        return dataset;
      },
      convert: async (dataset, options) => {
        await gdal.ogr2ogr(dataset, options, id);
        const files = new Map(outputs().map((name) => [name.slice(id.length + 1), FS.readFile(`/output/${name}`)]));
        for (const name of outputs()) FS.unlink(`/output/${name}`);
        return files;
      },
    });
  } catch (error) {
    if (error instanceof Error) throw error;
    // gdal3.js rejects with GDAL's own complaints, one or several, as plain objects.
    const complaint = ([error].flat()[0] as { message?: string } | undefined)?.message?.replaceAll(folder, '') ?? '';
    throw new InputError(`It is damaged or incomplete. Export or copy it again. GDAL says: ${complaint}`);
  } finally {
    for (const dataset of opened) await gdal.close(dataset);
    for (const name of outputs()) FS.unlink(`/output/${name}`);
    for (const name of filesIn(folder)) FS.unlink(`${folder}/${name}`);
    FS.rmdir(folder);
  }
}

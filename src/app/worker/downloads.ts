import type { InputFile } from '../../formats/source';
import { InputError } from '../../plan/errors';

const DEMO_URLS = import.meta.glob<string>('../../../data/demo/*.{csv,json,geojson}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** One of the app's own files. */
export async function fetchFile(name: string, url: string): Promise<InputFile> {
  const response = await fetch(url).catch(() => null);
  if (!response?.ok) throw new InputError(`${name} could not be fetched from where Boxcard is served.`);
  return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
}

export function fetchDemo(): Promise<InputFile[]> {
  return Promise.all(Object.entries(DEMO_URLS).map(([path, url]) => fetchFile(path.replace(/.*\//, ''), url)));
}

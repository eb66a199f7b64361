import { groupBy } from '../../plan/group';
import type { InputFile } from '../source';
import { baseName, endingOf, stemOf, withoutEnding } from './file-names';
import { reasonToIgnore, recognise, type Reading } from './recognise';
import { readShapefile, SHAPEFILE_PARTS } from './shapefile/read-shapefile';

/** The files that are read together: a shapefile's parts, a geodatabase's folder, or one file alone. */
export interface Dataset {
  name: string;
  files: InputFile[];
  reading: Reading;
}

const GEODATABASE_PART = /^(a[\da-f]{8}\..+|gdb|timestamps)$/i;

const folderOf = (file: InputFile): string => file.name.slice(0, -baseName(file.name).length - 1);
const partRank = (file: InputFile): number => SHAPEFILE_PARTS.indexOf(endingOf(file.name));

export function datasetsOf(files: InputFile[]): Dataset[] {
  const geodatabases = new Set(files.filter((file) => endingOf(file.name) === 'gdbtable').map(folderOf));
  const inGeodatabase = (file: InputFile): boolean =>
    GEODATABASE_PART.test(baseName(file.name)) && geodatabases.has(folderOf(file));
  let loneCount = 0;
  const groups = groupBy(files, (file) => {
    if (inGeodatabase(file)) return `geodatabase ${folderOf(file)}`;
    const isPart = partRank(file) >= 0 && !reasonToIgnore(file.name);
    return isPart ? `shapefile ${withoutEnding(file.name).toLowerCase()}` : `file ${loneCount++}`;
  });
  return [...groups.values()].map((group): Dataset => {
    const [file] = group;
    if (inGeodatabase(file)) return geodatabase(group);
    const reason = reasonToIgnore(file.name);
    if (reason) return { name: file.name, files: group, reading: { kind: 'ignore', reason } };
    return partRank(file) >= 0 ? shapefile(group) : { name: file.name, files: group, reading: recognise(file) };
  });
}

function geodatabase(files: InputFile[]): Dataset {
  const name = folderOf(files[0]) || 'Geodatabase';
  const reading: Reading = {
    kind: 'read',
    read: async (options) => (await import('./database')).readGeodatabase(name, files, options),
  };
  return { name, files, reading };
}

function shapefile(parts: InputFile[]): Dataset {
  const files = parts.toSorted((a, b) => partRank(a) - partRank(b));
  const { name } = files[0];
  const dataset = (reading: Reading): Dataset => ({ name, files, reading });
  if (new Set(files.map(partRank)).size < files.length) {
    return dataset({ kind: 'refuse', reason: 'Two shapefiles have this name. Zip each one, or load them in turn.' });
  }
  if (['shp', 'dbf'].includes(endingOf(name)))
    return dataset({ kind: 'read', read: (options) => readShapefile(files, options) });
  const reason = `It is one part of a shapefile. Load it together with ${stemOf(name)}.shp and ${stemOf(name)}.dbf.`;
  return dataset({ kind: endingOf(name) === 'shx' ? 'refuse' : 'ignore', reason });
}

import { InputError } from '../../../plan/errors';
import { counted } from '../../../plan/words';
import { Notes } from '../../notes';
import type { InputFile, SourceLayer, SourceRow } from '../../source';
import { columnNames } from '../cells';
import { cleanGeometry } from '../clean-geometry';
import { chosenEncoding, encodingNamed, openingText } from '../encoding';
import { endingOf, stemOf } from '../file-names';
import type { FileOptions } from '../options';
import { openDbf } from './dbf';
import { openShp } from './shp';

/** A .cst is GeoServer's form of the .cpg. */
export const SHAPEFILE_PARTS = ['shp', 'dbf', 'shx', 'prj', 'cpg', 'cst'];

/** Windows code pages whose standard names do not hold their numbers. */
const CODE_PAGES = new Map([
  ['65001', 'utf-8'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['866', 'ibm866'],
]);

/** The parts of one shapefile, its .shp first; or a .dbf with no .shp, which is a plain table. */
export function readShapefile(parts: InputFile[], options: FileOptions): SourceLayer[] {
  const [shpBytes, dbfBytes, shx, prj, cpg, cst] = SHAPEFILE_PARTS.map(
    (ending) => parts.find((part) => endingOf(part.name) === ending)?.bytes,
  );
  const notes = new Notes();
  const stated = cpg ?? cst;
  const encoding = options.encoding ? chosenEncoding(options.encoding) : stated ? codePage(stated, notes) : null;
  const shp = shpBytes && openShp(shpBytes, shx);
  const dbf = dbfBytes && openDbf(dbfBytes, encoding, notes);
  if (!dbf) notes.add('warning', 'There is no .dbf file beside it, so it has shapes but no columns. Add the .dbf.');
  if (!shp && (shx ?? prj)) notes.add('warning', 'There is no .shp file beside it, so it has no shapes. Add the .shp.');
  if (shp && dbf && shp.count !== dbf.count) {
    throw new InputError(
      `It has ${counted(shp.count, 'shape')} but its .dbf has ${counted(dbf.count, 'row')}, so they cannot be paired. ` +
        'Export the layer again, and keep its parts together.',
    );
  }

  const rows: SourceRow[] = [];
  const count = shp?.count ?? dbf?.count ?? 0;
  for (let index = 0; index < count; index++) {
    if (index % 10_000 === 0) options.progress(index / count);
    const [at, cells] = [index + 1, dbf ? dbf.cellsAt(index) : []];
    if (cells) rows.push({ at, cells, geometry: cleanGeometry(shp?.geometryAt(index), at, notes) });
    else notes.add('skipped', 'A row that is marked as deleted was skipped.', at);
  }
  const columns = columnNames(dbf?.columns ?? [], notes);
  const crs = (shp && prj && openingText(prj, prj.length).trim()) || null;
  const file = parts[0].name;
  const kind = shp
    ? ({ format: 'Shapefile', rowNoun: 'feature' } as const)
    : ({ format: 'dBASE', rowNoun: 'row' } as const);
  return [{ file, name: stemOf(file), ...kind, columns, rows, shape: shp?.shape ?? null, crs, notes: notes.list() }];
}

/** A .cpg holds `UTF-8`, `1252`, `ANSI 1251` or `88591`. */
function codePage(cpg: Uint8Array, notes: Notes): string | null {
  const label = openingText(cpg, 40).trim();
  const digits = label.replace(/\D/g, '');
  const numbered = digits.startsWith('8859') ? `iso-8859-${digits.slice(4)}` : `windows-${digits}`;
  const encoding = encodingNamed(label) ?? encodingNamed(CODE_PAGES.get(digits) ?? numbered);
  if (label && !encoding)
    notes.add('warning', `The .cpg names an unknown code page, "${label}". Check any accented letters.`);
  return encoding;
}

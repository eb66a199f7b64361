import { readFiles, type ReadOptions } from '../formats/read/read-files';
import type { InputFile, SourceLayer } from '../formats/source';
import { InputError } from '../plan/errors';
import { EMPTY_PLAN } from '../plan/empty-plan';
import { listed } from '../plan/words';
import { layerLabel } from './roles/assign';
import { hasHeadings } from './columns/headings';
import { Picker } from './columns/picker';
import { pickAddress } from './columns/address-columns';
import { shareOf } from './columns/profile';
import { intakeContext } from './context';
import type { NamedPoint } from './layer-types';
import { loadLayer } from './load-layer';
import { noteLine, quoted } from './notes';
import type { IntakeContext } from './types';
import { cleanCell } from './values/cells';
import { splitStreetAddress } from './values/numbers';
import { endsLikeStreet } from './values/street-words';

interface ListOptions extends ReadOptions {
  /** Is told, a sentence at a time, what was repaired, assumed or skipped. */
  onNote?: (text: string) => void;
}

interface PointOptions extends ListOptions {
  /** Tells where the points should lie, and which coordinate systems the county uses. */
  context?: IntakeContext;
}

async function layersIn(files: InputFile[], options: ReadOptions): Promise<SourceLayer[]> {
  const { layers, failures, ignored } = await readFiles(files, options);
  if (failures.length) throw new InputError(failures.map(({ file, message }) => `${file}: ${message}`).join('\n'));
  if (layers.length) return layers;
  throw new InputError(ignored.length ? `${ignored[0].file}: ${ignored[0].reason}` : 'There is no table to read.');
}

function onlyOne<Found extends { layer: SourceLayer }>(found: Found[], what: string): Found {
  if (found.length === 1) return found[0];
  throw new InputError(
    `${listed(
      found.map(({ layer }) => layerLabel(layer)),
      5,
    )} each hold ${what}. Save the one you mean by itself.`,
  );
}

/** Places to measure to, in the file's order. */
export async function readPoints(files: InputFile[], options: PointOptions = {}): Promise<NamedPoint[]> {
  const { sources, bounds } = options.context ?? intakeContext(EMPTY_PLAN);
  const otherSystems = Object.values(sources).flatMap(({ crs }) => crs || []);
  const all = await Promise.all(
    (await layersIn(files, options)).map(async (layer) => {
      return { layer, ...(await loadLayer(layer, 'points', { otherSystems, target: bounds })) };
    }),
  );
  const placed = all.filter(({ crs }) => crs);
  const { layer, rows, notes, problems } = placed.length ? onlyOne(placed, 'points') : all[0];
  if (problems.length) {
    const advice = 'Give a table with the columns point, lat and lon, in degrees.';
    throw new InputError(`${problems.map(({ message }) => `${layerLabel(layer)}: ${message}`).join('\n')} ${advice}`);
  }
  for (const note of notes) options.onNote?.(`${layerLabel(layer)}: ${noteLine(note, layer.rowNoun)}`);
  return rows;
}

function addressColumns(layer: SourceLayer): readonly string[] {
  const picker = new Picker(layer);
  pickAddress(picker);
  if (picker.has('address')) return picker.chosen.address;
  const alike = layer.columns.filter((column) => shareOf(layer, column, splitStreetAddress) > 0.5);
  return alike.length === 1 ? alike : layer.columns.length === 1 ? layer.columns : [];
}

const TITLE_ROWS = 10;
const BLANK_NOTE = 'A blank';

/** The row above the first, not counting blank ones. Blanks above it belong to the title. */
function headingRow({ rows, notes }: SourceLayer): number {
  const blanks = new Set(notes.find(({ message }) => message.startsWith(BLANK_NOTE))?.rows);
  let at = (rows[0]?.at ?? 1) - 1;
  while (blanks.has(at)) at--;
  return at;
}

/** The `address` column in order. A blank row gives a blank, so that the answers line up with the file. */
export async function readAddressList(files: InputFile[], options: ListOptions = {}): Promise<string[]> {
  const layers = await layersIn(files, options);
  const lists = layers
    .map((layer) => ({ layer, columns: addressColumns(layer) }))
    .filter(({ columns }) => columns.length);
  if (!lists.length) {
    const theirs = hasHeadings(layers[0].columns) ? listed(layers[0].columns.map(quoted), 30) : 'no headings';
    throw new InputError(
      `${layerLabel(layers[0])} has no address column. It has ${theirs}. Head the column "address".`,
    );
  }
  const { layer, columns } = onlyOne(lists, 'addresses');
  const indexes = columns.map((column) => layer.columns.indexOf(column));
  const textOf = (cells: string[]): string =>
    indexes
      .map((index) => cleanCell(cells[index]))
      .filter(Boolean)
      .join(' ');
  // In a list of one column, a title looks just like a heading, and the real heading like a row.
  const lateHeading = layer.rows.slice(0, TITLE_ROWS).find(({ cells }) => /^address(es)?$/i.test(textOf(cells)));
  const start = lateHeading?.at ?? headingRow(layer);
  const end = layer.rows.at(-1)?.at ?? 0;
  const texts = new Map(layer.rows.map(({ at, cells }) => [at, textOf(cells)]));
  // Likewise, a list with no heading loses its first address to one.
  const headings = columns.join(' ');
  const isUnheaded =
    !lateHeading &&
    !/address/i.test(headings) &&
    layer.columns.length === 1 &&
    (splitStreetAddress(headings) !== null || endsLikeStreet(headings));
  if (isUnheaded) texts.set(start, headings);
  for (const note of layer.notes) {
    if (note.message.startsWith(BLANK_NOTE)) for (const at of note.rows.filter((row) => row < end)) texts.set(at, '');
    else options.onNote?.(`${layerLabel(layer)}: ${noteLine(note, layer.rowNoun)}`);
  }
  return [...texts]
    .filter(([at]) => at > start || (isUnheaded && at === start))
    .sort(([a], [b]) => a - b)
    .map(([, text]) => text);
}

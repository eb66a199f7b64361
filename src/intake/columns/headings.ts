import { perObject } from '../../cache/remember';
import type { SourceLayer } from '../../formats/source';
import { Heading } from '../headings/match';

/** A heading without case, punctuation, a unit in brackets, or the table name that a GIS join puts in front. */
export function headingKey(heading: string): string {
  return heading
    .replace(/^(\w{3,}\.)+(?=[a-z]\w{2,}$)/i, '')
    .replace(/(?<=\S)\s*[([][^)\]]*[)\]]/g, '')
    .toLowerCase()
    .replaceAll('#', 'no')
    .replace(/[^a-z0-9]/g, '');
}

/** Whether a heading is our own name for a column, whole or as a shapefile cuts it to ten letters. */
export function isOwnHeading(heading: string, column: string): boolean {
  return headingKey(heading) === headingKey(column) || heading.toLowerCase() === column.slice(0, 10);
}

const BOOKKEEPING =
  /^((objectid|oid|fid|ogcfid|origfid|gid|globalid|guid|uuid|nguid|osmid|rowid|row|index)\d*|unnamed0?|shape.*|perimeter)$/;

/** Numbers that a GIS gives its records. They change with every export, so they are nobody's id. */
export const isBookkeeping = (heading: string): boolean =>
  heading.startsWith(':') || BOOKKEEPING.test(headingKey(heading));

/** What readers and spreadsheets call a column that has no heading. */
export const isUnheaded = (heading: string): boolean => /^(column|field|unnamed|f)\d+$/.test(headingKey(heading));

export function hasHeadings(columns: readonly string[]): boolean {
  return !columns.length || !columns.every((column) => /^Column \d+$/.test(column));
}

/** The table's name that a join put before this heading, and before most others. */
function joinPrefix(heading: string, all: readonly string[]): string {
  const dotted = /^(\w{2,}\.)+(?=[a-z][\w ]*$)/i.exec(heading);
  if (dotted && (dotted[0].length > 3 || all.every((other) => other.includes('.')))) return dotted[0];
  const prefixes = [...heading.matchAll(/[_ ]+(?=\w)/g)].map((gap) => heading.slice(0, gap.index + gap[0].length));
  const sharing = (prefix: string): number => all.filter((other) => other.startsWith(prefix)).length;
  const isShared = (prefix: string): boolean =>
    sharing(prefix) >= Math.max(3, all.length * (prefix.length > 8 ? 0.3 : 0.6));
  return prefixes.filter(isShared).sort((a, b) => sharing(b) - sharing(a) || b.length - a.length)[0] ?? '';
}

/** Whether a column has no heading, or none to speak of once a join's prefix has taken much of its ten letters. */
export function saysNothing(layer: SourceLayer, column: string): boolean {
  const prefix =
    column.length === 10
      ? joinPrefix(
          column,
          layer.columns.filter((one) => !isBookkeeping(one)),
        )
      : '';
  return isUnheaded(column) || (prefix.length > 3 && !layer.aliases?.[column]);
}

const readings = perObject((layer: SourceLayer) => {
  const own = layer.columns.filter((column) => !isBookkeeping(column));
  const read = (column: string): Heading[] => {
    const [prefix, alias] = [joinPrefix(column, own), layer.aliases?.[column]];
    return [
      new Heading(column),
      ...(prefix ? [new Heading(column.slice(prefix.length), column.length)] : []),
      ...(alias ? [new Heading(alias, 0)] : []),
    ];
  };
  return new Map(layer.columns.map((column) => [column, read(column)]));
});

/** From 0 to 1, how well a column's heading, or the file's longer name for it, says one of these phrases. */
export function headingScore(layer: SourceLayer, column: string, ...phrases: string[]): number {
  const headings = readings(layer).get(column) ?? [];
  return Math.max(0, ...headings.flatMap((heading) => phrases.map((phrase) => heading.score(phrase))));
}

/** A heading that scores this has no word that the phrase does not explain. */
export const CLEAN_MATCH = 0.75;

export function isHeaded(layer: SourceLayer, column: string, ...phrases: string[]): boolean {
  return headingScore(layer, column, ...phrases) >= CLEAN_MATCH;
}

export const ID = 'number id code';
export const BOX = `box|phantom + fire county area box ${ID}`;
export const STATION = `station|firehouse + fire home ${ID}`;
export const COMPANY = `company + fire ${ID}`;
export const ESN = `esn + fire ${ID}`;
export const RUN_CARD = `card + run name ${ID}`;
export const INCIDENT_TYPE = ['incident|call|event|cad type|code|nature', 'nature|problem + code of call'];
export const ZIP = 'zip + code postal address site';
export const AGENCY = [`agency + home fire ${ID}`, 'department|agency + fire name id number', 'fdid'];
export const TALKGROUP = ['talkgroup + primary dispatch radio name', 'primary|channel + radio dispatch'];

/** A road's jurisdiction is as often who keeps it up as where it lies. */
export const isPlaceName = (cell: string): boolean =>
  /\p{L}/u.test(cell) &&
  !/^(town(ship)?|city|county|state|federal|local|municipal|public|unknown)$|private|dot$/i.test(cell);

/** The guide's community comes first, then the municipality; a postal town is a last resort. */
export const COMMUNITY = [
  'msag + community city name',
  'community + name',
  'municipality|a3 + incorporated inc name',
  'city|town|township|borough|village|jurisdiction + address name site',
  'post|postal|zip community|city|town|name + name',
  'uninc|unincorporated community',
  'a4|place + name',
];

import { isHyphenated } from '../../plan/house-numbers';
import type { MileMarker } from '../../plan/types';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import type { Placer } from '../place/placer';
import { parseMile } from '../values/miles';
import { splitNumberCell } from '../values/house-numbers';
import { houseNumberIn, HyphenTally, notePrefix } from './number-style';
import { zipOf } from './roads';

const MILES_PER_KILOMETRE = 1 / 1.609344;
const APARTMENT = /[\s,]+(?:(?:apt|apartment|unit|suite|ste|lot)\b\.?\s*#?|#)\s*([a-z]?-?\d[\w-]*|[a-z])$/i;

/** The place of a row that is nothing without one. */
export function placeOf(row: Conversion, placer: Placer): { lon: number; lat: number } | null {
  const position = placer.point(row);
  if (position === null) row.reject(row.layer.shape ? '' : 'lon', 'there are no coordinates');
  return position ? { lon: position[0], lat: position[1] } : null;
}

/** The number is still as it is written. */
type StreetAddress = { number: string; street: string; apartment?: string; community?: string };

function streetAddressOf(row: Conversion): StreetAddress | null {
  if (row.columns('number')[0] !== row.columns('street')[0]) {
    return { number: row.text('number'), street: row.text('street') };
  }
  const [first, ...rest] = row.text('street').split(/\s*,\s*/);
  const [number, street] = splitNumberCell(first) ?? [];
  if (!number || !street) return null;
  const apartment = APARTMENT.exec(street) ?? APARTMENT.exec(` ${rest[0]}`);
  const community = rest.find((part) => !APARTMENT.test(` ${part}`))?.replace(/(^|\s)[A-Z]{2}(\s[\d-]+)?$/, '');
  return { number, street: street.replace(APARTMENT, ''), apartment: apartment?.[1], community };
}

/** One avenue may be numbered plainly in Brooklyn and by blocks in Queens. */
const streetInTown = (row: Conversion, { street, community }: StreetAddress): string =>
  [street, row.text('community') || community, row.text('zip')].join('\n').toUpperCase();

function tallyHyphens(row: Conversion): HyphenTally {
  const tally = new HyphenTally();
  let hasHyphens = false;
  row.each(() => (hasHyphens ||= /^\d+ ?- ?\d/.test(row.text('number'))));
  if (!hasHyphens) return tally;
  row.each(() => {
    const address = streetAddressOf(row);
    if (address) tally.add(streetInTown(row, address), address.number);
  });
  return tally;
}

export function convertAddresses(row: Conversion<'addresses'>, placer: Placer): void {
  const hyphens = tallyHyphens(row);
  row.each(() => {
    const address = streetAddressOf(row);
    const hasBlocks = address !== null && address.number.includes('-') && hyphens.hasBlocks(streetInTown(row, address));
    const house = address && houseNumberIn(row, address.number, 'prefix', hasBlocks);
    if (!house || (house.number === 0 && !isHyphenated(house.prefix))) {
      return row.reject('number', 'there is no house number', row.text('number'));
    }
    if (!address.street) return row.reject('street', 'there is no street');
    const place = placeOf(row, placer);
    if (!place) return;
    notePrefix(row, house.prefix, address.number);
    row.keep({
      prefix: house.prefix,
      number: house.number,
      suffix: row.text('suffix').replace('½', '1/2') || house.suffix,
      street: address.street,
      apartment: row.text('apartment') || (address.apartment ?? ''),
      community: row.text('community') || (address.community ?? ''),
      zip: zipOf(row.id('zip')),
      ...place,
    });
  });
}

function boundOf(text: string): MileMarker['direction'] {
  const letter = /^(?:([nsew])\/?b?|(north|south|east|west) ?(?:bound)?)$/i.exec(text);
  return letter ? (`${text[0].toUpperCase()}B` as MileMarker['direction']) : '';
}

export function convertMileMarkers(row: Conversion<'mile-markers'>, placer: Placer): void {
  const named = row.layer.name
    .replace(/[_\s]+/g, ' ')
    .replace(/mile ?(marker|post|point)?s?|markers?/gi, '')
    .trim();
  if (!row.columns('route').length && named)
    row.notes.add('assumed', `The route was taken from the layer's name, as ${quoted(named)}.`);
  row.each(() => {
    const value = parseMile(row.text('mile'));
    if (value === null) return row.reject('mile', 'the mile is not a number', row.text('mile'));
    const [, route, bound = ''] =
      /^(.*?)(?:\s([nsew]b|(?:north|south|east|west)bound))?$/i.exec(
        row.columns('route').length ? row.text('route') : named,
      ) ?? [];
    if (!route) return row.reject('route', 'there is no route');
    const place = placeOf(row, placer);
    if (!place) return;
    const written = row.text('direction') || bound;
    if (written && !boundOf(written))
      row.note('assumed', 'Markers with an unknown direction serve both ways.', written);
    const isMetric = /^k/i.test(row.text('measured_in'));
    if (isMetric) row.note('repaired', 'Kilometres were turned into miles.');
    const mile = isMetric ? Math.round(value * MILES_PER_KILOMETRE * 100) / 100 : value;
    row.keep({ route, direction: boundOf(written), mile, ...place });
  });
}

export function convertPoints(row: Conversion<'points'>, placer: Placer): void {
  row.each(() => {
    const place = placeOf(row, placer);
    if (!place) return;
    const name = row.id('point');
    if (!name) row.note('assumed', `Points with no name go by the number of their ${row.layer.rowNoun}.`);
    row.keep({ point: name || String(row.rowNumber), ...place });
  });
}

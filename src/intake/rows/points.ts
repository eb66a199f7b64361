import type { MileMarker } from '../../plan/types';
import type { Conversion } from '../conversion';
import type { Placer } from '../place/placer';
import { parseHouseNumber, parseNumber, splitStreetAddress, type HouseNumber } from '../values/numbers';
import { zipOf } from './roads';

const MILES_PER_KILOMETRE = 1 / 1.609344;
const APARTMENT = /[\s,]+(?:(?:apt|apartment|unit|suite|ste|lot)\b\.?\s*#?|#)\s*([a-z]?-?\d[\w-]*|[a-z])$/i;

/** The place of a row that is nothing without one. */
function placeOf(row: Conversion, placer: Placer): { lon: number; lat: number } | null {
  const position = placer.point(row);
  if (position === null) row.reject(row.layer.shape ? '' : 'lon', 'there are no coordinates');
  return position ? { lon: position[0], lat: position[1] } : null;
}

type StreetAddress = HouseNumber & { street: string; apartment?: string; community?: string };

function streetAddressOf(row: Conversion): StreetAddress | null {
  if (row.columns('number')[0] !== row.columns('street')[0]) {
    const house = parseHouseNumber(row.text('number'));
    return house && { ...house, street: row.text('street') };
  }
  const [first, ...rest] = row.text('street').split(/\s*,\s*/);
  const address = splitStreetAddress(first);
  if (!address) return null;
  const apartment = APARTMENT.exec(address.street) ?? APARTMENT.exec(` ${rest[0]}`);
  const community = rest.find((part) => !APARTMENT.test(` ${part}`))?.replace(/(^|\s)[A-Z]{2}(\s[\d-]+)?$/, '');
  return { ...address, street: address.street.replace(APARTMENT, ''), apartment: apartment?.[1], community };
}

export function convertAddresses(row: Conversion<'addresses'>, placer: Placer): void {
  row.each(() => {
    const address = streetAddressOf(row);
    if (!address?.number) return row.reject('number', 'there is no house number', row.text('number'));
    if (!address.street) return row.reject('street', 'there is no street');
    const place = placeOf(row, placer);
    if (!place) return;
    row.keep({
      number: address.number,
      suffix: row.text('suffix').replace('½', '1/2') || address.suffix,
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
  row.each(() => {
    const value = parseNumber(row.text('mile'), 'decimal');
    if (value === null) return row.reject('mile', 'the mile is not a number', row.text('mile'));
    const [, route, bound = ''] =
      /^(.*?)(?:\s([nsew]b|(?:north|south|east|west)bound))?$/i.exec(row.text('route')) ?? [];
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

/** Only place, time, type and weight are kept, and no note quotes anything else: other columns may be personal. */
export function convertCalls(row: Conversion<'calls'>, placer: Placer): void {
  row.each(() => {
    const place = placeOf(row, placer);
    const weight = row.amount('weight', 'the weight');
    if (place && weight !== undefined) row.keep({ ...place, weight, time: row.text('time'), type: row.text('type') });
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

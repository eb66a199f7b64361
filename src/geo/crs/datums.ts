import type { Bounds } from '../types';

/** A datum that local data still comes in. All of these are on the Clarke 1866 ellipsoid. */
export interface OldDatum {
  name: string;
  pattern: RegExp;
  /** EPSG's mean shift to WGS84 in metres, which stands in for grids of many megabytes. */
  shift: string;
  /** Where another of EPSG's shifts fits better. */
  regions?: { bounds: Bounds; shift: string }[];
  /** About how far off that may leave a place. */
  feet: number;
}

const OLD_DATUMS: OldDatum[] = [
  {
    name: 'NAD27',
    pattern: /NAD ?(19)?27|North American (Datum )?1927/i,
    shift: '-8,160,176',
    regions: [{ bounds: [-180, 51, -129.9, 72], shift: '-5,135,172' }],
    feet: 50,
  },
  {
    name: 'Old Hawaiian',
    pattern: /Old Hawaiian(?! Intl)/i,
    shift: '61,-285,-181',
    regions: [
      { bounds: [-156.2, 18.8, -154.7, 20.4], shift: '89,-279,-183' },
      { bounds: [-157.45, 20.4, -155.9, 21.3], shift: '65,-290,-190' },
      { bounds: [-158.4, 21.1, -157.55, 21.8], shift: '58,-283,-182' },
      { bounds: [-160.4, 21.7, -159.2, 22.3], shift: '45,-290,-172' },
    ],
    feet: 150,
  },
  { name: 'The Puerto Rico datum', pattern: /^(D )?Puerto Rico/i, shift: '11,72,-101', feet: 20 },
  { name: 'Guam 1963', pattern: /Guam 1963/i, shift: '-100,-248,259', feet: 20 },
  { name: 'American Samoa 1962', pattern: /American Samoa 1962/i, shift: '-115,118,426', feet: 150 },
];

/** From WKT's own datum, or else from the start of a system's name, as in `Old Hawaiian / Hawaii zone 3`. */
export function oldDatumOf({ name, definition }: { name: string; definition: string }): OldDatum | undefined {
  const datum = /\bDATUM\["([^"]*)"/.exec(definition)?.[1] ?? name.split(' / ')[0];
  return OLD_DATUMS.find(({ pattern }) => pattern.test(datum.replaceAll('_', ' ')));
}

const ADVICE = 'export the layer in NAD83 or WGS84.';

export function datumWarning(name: string, old: OldDatum | undefined, isShifted: boolean): string {
  if (!isShifted) {
    return `The datum of ${name} cannot be converted, so places may be off by hundreds of feet. To put that right, ${ADVICE}`;
  }
  const [datum, feet] = old ? [old.name, old.feet] : [`The datum of ${name}`, 50];
  return `${datum} is converted by an average shift, so places may be off by ${feet} ft or more. For better, ${ADVICE}`;
}

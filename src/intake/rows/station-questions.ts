import { partsOf } from '../../formats/geometry';
import { lineIndexOf } from '../../geo/line-index';
import { padBounds } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { looseKey } from '../../plan/ids';
import type { Station } from '../../plan/types';
import { counted, formatCount, listed } from '../../plan/words';
import type { Conversion } from '../conversion';
import type { Surroundings } from '../layer-types';
import { quoted, rowsNamed } from '../notes';
import { isCrowded } from '../place/crowding';
import { writtenPair } from '../place/extent';
import { isInside } from '../place/orient';
import type { Placer } from '../place/placer';

type Stations = Conversion<'stations'>;

/** Help from farther than this is no part of a county's cards. */
const MUTUAL_AID_MILES = 10;
/** Fewer far stations than this were listed on purpose. */
const LEAST_FAR = 10;
/** Road miles for each straight mile, for a drive on roads that are not loaded. */
const DETOUR = 1.3;
/** Nearer than this, a station is on the roads. A sample of the roads can tell only a larger gap. */
const OFF_ROADS_MILES = { all: 0.19, sample: 1 };

function roughPosition(row: Stations, placer: Placer): LonLat | null {
  const { point, area } = partsOf(row.geometry);
  const xy = point[0] ?? area[0]?.[0][0] ?? writtenPair(row);
  return xy ? placer.rough(xy) : null;
}

/** Cuts a state's list to the stations near the roads. Gives whether it did. */
export function cutToCounty(row: Stations, placer: Placer, { roads, target }: Surroundings): boolean {
  if (!roads.length || !target) return false;
  const isFar = (): boolean => {
    const position = roughPosition(row, placer);
    if (!position || row.text('access_lon')) return false;
    if (isInside(position, target)) return false;
    const reach = padBounds(lineIndexOf(roads).bounds ?? target, MUTUAL_AID_MILES);
    return !isInside(position, reach) || !lineIndexOf(roads).nearest(position, undefined, MUTUAL_AID_MILES);
  };
  let [all, far] = [0, 0];
  row.each(() => void (all++, (far += Number(isFar()))));
  if (far < LEAST_FAR || far < all / 2 || far === all) return false;
  const answer = row.ask({
    key: 'far-stations',
    text: `${formatCount(far)} of its ${counted(all, 'station')} are over ${MUTUAL_AID_MILES} miles from your roads. Leave them out?`,
    options: [
      { value: 'leave-out', label: 'Yes', effect: `${counted(all - far, 'station')} would stay.` },
      { value: 'keep', label: 'No, keep them all', effect: 'They would be on the cards, far down.' },
    ],
  });
  const why = `Stations over ${MUTUAL_AID_MILES} miles from the roads were left out.`;
  if (answer === 'leave-out') row.leaveOut(() => (isFar() ? [why] : null));
  return true;
}

/** Without this, a station in the next county would seem to stand on the county line. */
export function assumeEntryMiles(row: Stations, station: Station, { roads, hasAllRoads }: Surroundings): void {
  if (station.lon === null || station.lat === null || station.entry_miles !== null) return;
  const miles = lineIndexOf(roads).nearest([station.lon, station.lat])?.offMiles ?? 0;
  if (miles < OFF_ROADS_MILES[hasAllRoads ? 'all' : 'sample']) return;
  station.entry_miles = Math.round(miles * DETOUR * 10) / 10;
  const message = `Stations beyond the loaded roads were taken to drive ${DETOUR} times the straight line to reach them.`;
  row.note('assumed', message, station.station);
}

/** `again` has the rows whose id an earlier row has too. Two stations with one number are mostly a slip. */
export function askOfRepeats(row: Stations, again: ReadonlyMap<number, string>): void {
  if (!again.size) return;
  const [rows, ids] = [
    rowsNamed(row.layer.rowNoun, [...again.keys()]),
    listed([...new Set(again.values())].map(quoted), 5),
  ];
  row.ask({
    key: 'repeats',
    text: `In ${rows}, a station has the id of an earlier one, but is somewhere else: ${ids}. Are they different stations?`,
    options: [
      { value: 'keep', label: 'Yes, keep each', effect: 'The later ones would have (2) after their ids.' },
      { value: 'no', label: 'No, skip the file until it is corrected', choice: { role: null } },
    ],
    stops: true,
  });
}

export function askIfCrowded(row: Stations): void {
  const positions = row.rows.flatMap(({ lon, lat }): LonLat[] => (lon === null || lat === null ? [] : [[lon, lat]]));
  if (!isCrowded(positions)) return;
  row.ask({
    key: 'crowded',
    text: `Its ${counted(positions.length, 'place')} lie too close together for fire stations. Are they stations?`,
    options: [
      { value: 'no', label: 'No, skip it', choice: { role: null } },
      { value: 'yes', label: 'Yes', effect: 'Each would have an engine.' },
    ],
    stops: true,
  });
}

const COMPANY_NAME =
  /\b(vol(unteer)?\b|v\.?f\.?[dc]|fire (co|company|dept|department|district|protection)|hose|fpd|twp|township)/i;

/** A city's stations give each other no mutual aid. Where nobody can be asked, each is its own agency. */
export function askOfDepartment(row: Stations, { canAsk }: Surroundings): void {
  if (row.rows.length < 2 || row.rows.some(({ agency }) => agency) || row.columns('agency')[0] === 'agency') return;
  const written = row.rows.map(({ name, station }) =>
    (name || station).replace(/\W*\b(station|sta|engine)\b.*$|\W*(no|#)?\W*\d+$/i, '').trim(),
  );
  // `Moneta VFD` and `Moneta Volunteer Fire Department` are one.
  const keys = written.map(
    (owner) =>
      looseKey(
        owner.replace(/\b(vol(unteer)?|fire|rescue|and|dep(artmen)?t|co(mpany)?|v?f[dc]|inc|ems)\b|\W/gi, ' '),
      ) || owner,
  );
  const owners = keys.map((key) => written[keys.indexOf(key)]);
  const companies = new Set(owners.filter((owner) => COMPANY_NAME.test(owner)));
  const groups = new Set(owners.map((owner, i) => owner || i)).size;
  const isGrouped = owners.every(Boolean) && groups > 1 && groups < owners.length && companies.size > 1;
  const separate = {
    value: 'separate',
    label: 'Separate companies',
    effect: 'Help from another station counts as mutual aid.',
  };
  const one = { value: 'one', label: 'One department', effect: 'None of their runs counts as mutual aid.' };
  const byName = {
    value: 'by-name',
    label: 'Several departments, as their names say',
    effect: `There would be ${counted(groups, 'agency', 'agencies')}, such as ${listed([...companies].slice(0, 2))}.`,
  };
  const suggested = isGrouped ? byName : companies.size < 2 ? one : separate;
  if (!canAsk && suggested !== separate) suggested.effect += ' Their names suggest this.';
  const likeliest = canAsk ? suggested : separate;
  const answer = row.ask({
    key: 'department',
    text: `Are these ${counted(row.rows.length, 'station')} one department, or separate companies?`,
    options: [...new Set([likeliest, separate, one, ...(isGrouped ? [byName] : [])])],
  });
  if (answer !== 'separate')
    row.rows.forEach((station, i) => (station.agency = answer === 'one' ? 'Fire Department' : owners[i]));
}

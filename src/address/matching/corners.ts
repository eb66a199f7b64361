import { FEET_PER_MILE, milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { choiceLabel } from '../../plan/choice-labels';
import { clusters, least } from '../../plan/group';
import { isBuilt } from '../../plan/road-status';
import type { AddressIndex } from '../address-index';
import type { Street } from '../layer';
import { parseStreet, type StreetName } from '../names/street';
import { junctionsOf } from '../network/junctions';
import { nearestOf } from '../network/nearest';
import { streetLength } from '../text/street-end';
import { joined, tokenize, type Token } from '../tokens';
import type { AddressMatch, Place } from '../types';
import { lookalikes } from './lookalikes';
import { MOST_SUGGESTIONS } from './misses';
import { communitiesAmong, narrow, queryOf, zipsAmong, type Candidate } from './narrow';
import { found, newPlace, notFound } from './outcome';
import { streetReadings } from './readings';

export interface Corner extends Candidate {
  position: LonLat;
  streets: [string, string];
  road: number;
}

/** Junctions of two streets this close together are one corner: a divided road, a jog, a traffic island. */
const ONE_CORNER_MILES = 500 / FEET_PER_MILE;
const JOINERS = new Set(['&', '/', '@', 'AND', 'AT']);

/** Each way to part the text into two streets. There may be several, since a name can hold an "and". */
export function cornerHalves(text: string): [first: Token[], second: Token[]][] {
  const tokens = tokenize(text.replace(/^\s*(the )?(corner|intersection) of /i, '').replace(/[+\\]/g, ' & '));
  return tokens.flatMap(({ text: word }, at) =>
    at > 0 && JOINERS.has(word) ? [[tokens.slice(0, at), tokens.slice(at + 1)]] : [],
  );
}

function cornersOfPair(index: AddressIndex, first: Street, second: Street): Corner[] {
  const { roads } = index.tables;
  const [shorter, longer] = [first, second].sort((a, b) => a.rows.length - b.rows.length);
  const [ours, theirs] = [new Set(shorter.rows), new Set(longer.rows)];
  // Where a route runs along a street, the two names share a road and make no corner at each of its joints.
  const meetings = shorter.rows
    .filter((road) => isBuilt(roads[road]))
    .flatMap((road) =>
      junctionsOf(index, road)
        .filter(({ other }) => theirs.has(other) && !(theirs.has(road) && ours.has(other)))
        .map(({ other, position }) =>
          shorter === first ? { road, other, position } : { road: other, other: road, position },
        ),
    );
  return clusters(meetings, (a, b) => milesBetween(a.position, b.position) <= ONE_CORNER_MILES).map((cluster) => {
    const { position, road } = least(cluster, (one) =>
      cluster.reduce((sum, other) => sum + milesBetween(one.position, other.position) ** 2, 0),
    );
    const around = cluster.flatMap((meeting) => [roads[meeting.road], roads[meeting.other]]);
    return {
      label: `${first.spelling} & ${second.spelling}`,
      position,
      communities: communitiesAmong(around.flatMap((one) => [one.left_community, one.right_community])),
      zips: zipsAmong(around.flatMap((one) => [one.left_zip, one.right_zip])),
      streets: [first.spelling, second.spelling],
      road,
    };
  });
}

/** N Main St and S Main St meet Oak St at one corner, which is listed once. */
export function cornersOf(index: AddressIndex, firsts: Street[], seconds: Street[]): Corner[] {
  const all = firsts.flatMap((first) => seconds.flatMap((second) => cornersOfPair(index, first, second)));
  return clusters(all, (a, b) => milesBetween(a.position, b.position) <= ONE_CORNER_MILES / 5).map(([one]) => one);
}

function placeOfCorner(index: AddressIndex, corner: Corner, all: Corner[]): Place {
  const { label, position, communities, streets, road } = corner;
  const query = queryOf(index, corner, all);
  const community = communities[0] ?? '';
  return newPlace({
    label,
    query,
    method: 'corner',
    position,
    community,
    street: streets[0],
    crossStreets: streets,
    road,
  });
}

function whyNoCorner({ tables: { roads } }: AddressIndex, typed: [string, string], known: Street[][]): string {
  const unknown = known.findIndex((streets) => streets.length === 0);
  if (unknown >= 0) return `There is no street named ${typed[unknown]} on the map.`;
  const [unbuilt] = known.find((streets) => !streets.some(({ rows }) => rows.some((row) => isBuilt(roads[row])))) ?? [];
  if (!unbuilt) return `${known[0][0].spelling} and ${known[1][0].spelling} do not meet.`;
  const status = choiceLabel('status', roads[unbuilt.rows[0]].status).toLowerCase();
  return `${unbuilt.spelling} is not a built road (${status}), so it makes no corner. Give an address on it, or coordinates.`;
}

function missedCorner(index: AddressIndex, typed: [string, string]): AddressMatch {
  const names = typed.map(parseStreet);
  const known = names.map((name) => index.layers.range.closest(name));
  const [firsts, seconds] = names.map((name) =>
    lookalikes(index, name)
      .flatMap((street) => index.layers.range.streets.get(street.name.key) ?? [])
      .slice(0, MOST_SUGGESTIONS),
  );
  const alike = cornersOf(index, firsts, seconds);
  return notFound(
    whyNoCorner(index, typed, known),
    alike.slice(0, MOST_SUGGESTIONS).map((corner) => queryOf(index, corner, alike)),
  );
}

/** "Oak St & Elm St & Ash St": a corner of the first street with another, which all the rest come to. */
function matchManyStreets(index: AddressIndex, text: string, near: LonLat | null): AddressMatch | null {
  const halves = cornerHalves(text);
  const [reading] = streetReadings(index, halves[halves.length - 1][1]);
  if (!reading) return null;
  const names = halves.map(([before], i) => parseStreet(joined(before.slice(i > 0 ? halves[i - 1][0].length + 1 : 0))));
  const [first, ...rest] = [...names, reading.name].map((name) => index.layers.range.closest(name));
  const comesTo = (streets: Street[], { position }: Corner): boolean =>
    (nearestOf(
      index,
      streets.flatMap(({ rows }) => rows),
      position,
    )?.offMiles ?? Infinity) <= ONE_CORNER_MILES;
  const meeting = cornersOf(index, first, rest.flat()).filter((corner) =>
    rest.every((streets) => comesTo(streets, corner)),
  );
  const all = clusters(meeting, (a, b) => milesBetween(a.position, b.position) <= ONE_CORNER_MILES).map(([one]) => one);
  const [corners, assumed] = narrow(index, all, { ...reading, near });
  const places = corners.map((corner) => placeOfCorner(index, corner, all));
  return places.length > 0 ? found(places, assumed) : null;
}

const isSameStreet = (a: StreetName, b: StreetName): boolean =>
  a.key === b.key && (a.state === b.state || !a.state || !b.state);

/** Null when the text is not shaped like a corner. */
export function matchCorner(index: AddressIndex, text: string, near: LonLat | null): AddressMatch | null {
  const halves = cornerHalves(text).filter(([, second]) => second.length > 0);
  const layer = index.layers.range;
  let miss: AddressMatch | null = null;
  for (const [first, second] of halves) {
    const name = parseStreet(joined(first));
    for (const reading of streetReadings(index, second)) {
      for (const pick of [(one: StreetName) => layer.closest(one), (one: StreetName) => layer.fitting(one)]) {
        const all = cornersOf(index, pick(name), pick(reading.name));
        const [corners, assumed] = narrow(index, all, { ...reading, near });
        const places = corners.map((corner) => placeOfCorner(index, corner, all));
        const isAsTyped = corners[0]?.streets.every((street, i) =>
          isSameStreet(parseStreet(street), [name, reading.name][i]),
        );
        if (corners.length === 1 && !isAsTyped)
          assumed.unshift(`${corners[0].label} is assumed: no other corner fits.`);
        if (corners.length > 0) return found(places, assumed);
        if (all.length === 0) continue;
        const queries = all.map((corner) => queryOf(index, corner, all));
        miss ??= notFound(`${all[0].label} is not in ${reading.places.join(', ')}.`, queries);
      }
    }
  }
  if (miss || halves.length === 0) return miss;
  const many = halves.length > 1 ? matchManyStreets(index, text, near) : null;
  if (many) return many;
  const [first, second] = halves[0];
  const secondStreet = streetReadings(index, second)[0]?.street ?? joined(second.slice(0, streetLength(second)));
  return missedCorner(index, [joined(first), secondStreet]);
}

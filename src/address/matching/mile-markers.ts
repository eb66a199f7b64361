import { pointAlong } from '../../geo/line';
import { lineIndexOf, type LineHit } from '../../geo/line-index';
import { milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { isBuilt } from '../../plan/road-status';
import type { MileMarker } from '../../plan/types';
import type { AddressIndex } from '../address-index';
import { parseStreet, streetFits } from '../names/street';
import { BOUNDS } from '../names/vocabulary';
import { crossStreets } from '../network/cross-streets';
import { wordsOf } from '../tokens';
import type { AddressMatch, Place } from '../types';
import { found, newPlace, notFound } from './outcome';

const MARKER =
  /^(.*?) ?(?:@ |AT )?\b(?:MM|MP|MILE ?(?:MARKER|POST)|MILE|MARKER) ?(\d{1,4}(?:\.\d+)?)(?: (?:ON )?(.*))?$/;
/** A mile is not placed between markers farther apart than this. */
const WIDEST_GAP_MILES = 5;
/** How far from its road a marker may stand. */
const ROADSIDE_MILES = 0.1;

const headingOf = (marker: MileMarker): string => {
  const { before, after } = parseStreet(marker.route);
  return BOUNDS.get(marker.direction) ?? (after || before);
};

/** Whether a one-way road carries traffic from one spot toward another. A two-way road does. */
function runsToward({ tables }: AddressIndex, hit: LineHit, from: LonLat, to: LonLat): boolean {
  const { line, oneway } = tables.roads[hit.index];
  const [back, ahead] = [-0.01, 0.01].map((miles) => pointAlong(line, hit.alongMiles + miles));
  const agreement = (ahead[0] - back[0]) * (to[0] - from[0]) + (ahead[1] - back[1]) * (to[1] - from[1]);
  return oneway === 'B' || agreement > 0 === (oneway === 'FT');
}

/** The spot on the route's own road. `run` is one route's markers in one direction, by mile. */
function placeOnRun(index: AddressIndex, run: MileMarker[], mile: number, heading: string): Place | null {
  const next = run.findIndex((marker) => marker.mile >= mile);
  const [low, high] = [run[run[next]?.mile === mile ? next : next - 1], run[next]];
  if (!low || !high || high.mile - low.mile > WIDEST_GAP_MILES) return null;
  const share = (mile - low.mile) / (high.mile - low.mile) || 0;
  const spot: LonLat = [low.lon + share * (high.lon - low.lon), low.lat + share * (high.lat - low.lat)];

  const { roads } = index.tables;
  const named = new Set(index.layers.range.fitting(parseStreet(low.route)).flatMap((street) => street.rows));
  // Between two markers the road may bow away from the straight line.
  const reach = ROADSIDE_MILES + milesBetween([low.lon, low.lat], [high.lon, high.lat]) / 2;
  const mayCarry = (road: number): boolean =>
    isBuilt(roads[road]) && (named.has(road) || roads[road].class === 'freeway');
  const near = lineIndexOf(roads).within(spot, reach, mayCarry);
  const own = near.some((hit) => named.has(hit.index)) ? near.filter((hit) => named.has(hit.index)) : near;
  // Markers that serve both carriageways stand nearer to one. Miles count up to the north and east.
  const ends = [run[Math.max(0, next - 1)], run[Math.min(run.length - 1, next + 1)]].map(({ lon, lat }): LonLat => [
    lon,
    lat,
  ]);
  const [from, to] = /NORTH|EAST/.test(heading) ? ends : ends.toReversed();
  const needsSide = heading !== '' && headingOf(low) === '' && run.length > 1;
  const hit: LineHit | undefined = own.find((one) => !needsSide || runsToward(index, one, from, to)) ?? own[0];

  const { before, after } = parseStreet(low.route);
  const bound = heading && !before && !after ? ` ${heading[0]}B` : '';
  const label = `${low.route}${bound} MM ${mile}`;
  if (!hit) return newPlace({ label, method: 'mile-marker', position: spot, street: low.route });
  return newPlace({
    label,
    query: label,
    method: 'mile-marker',
    position: hit.position,
    community: roads[hit.index].right_community,
    street: low.route,
    crossStreets: crossStreets(index, hit.index, hit.position),
    road: hit.index,
  });
}

/** "I-81 NB MM 52.3". Null when the text is not shaped like that. */
export function matchMileMarker(index: AddressIndex, text: string): AddressMatch | null {
  const [, before, digits, after = ''] = MARKER.exec(wordsOf(text).join(' ')) ?? [];
  if (!digits) return null;
  const markers = index.tables['mile-markers'];
  if (markers.length === 0) return notFound('No mile markers are loaded.');
  const words = `${before} ${after}`.trim().split(' ');
  // "NB I-81" is I-81 NB.
  const route = (BOUNDS.has(words[0]) ? [...words.slice(1), words[0]] : words).join(' ');
  const name = parseStreet(route);
  const heading = name.after || name.before;
  const mile = Number(digits);

  const onRoute = markers.filter((marker) => !route || streetFits(name, parseStreet(marker.route)));
  const thatWay = onRoute.filter((marker) => !heading || headingOf(marker) === heading);
  const usable = thatWay.length > 0 ? thatWay : onRoute.filter((marker) => headingOf(marker) === '');
  if (usable.length === 0) return notFound(`No mile markers are loaded for ${route}.`);
  const runs = [...groupBy(usable, (marker) => `${parseStreet(marker.route).key} ${headingOf(marker)}`).values()];
  const places = runs
    .map((run) => run.sort((a, b) => a.mile - b.mile))
    .flatMap((run) => placeOnRun(index, run, mile, headingOf(run[0]) || heading) ?? []);
  if (places.length === 0) {
    const miles = usable.map((marker) => marker.mile).sort((a, b) => a - b);
    return notFound(
      `No markers stand on both sides of mile ${mile}. They lie between ${miles[0]} and ${miles.at(-1)}.`,
    );
  }
  const isMarked = usable.some((marker) => marker.mile === mile);
  return found(places, isMarked ? [] : [`Mile ${mile} has no marker, so it is placed between the two nearest.`]);
}

import { nearestOnLine } from '../../geo/line';
import { milesBetween } from '../../geo/measure';
import { clusters, groupBy, least } from '../../plan/group';
import { esnKey } from '../../plan/ids';
import type { AddressIndex } from '../address-index';
import { areRivals, communityFits } from '../names/community';
import { parseStreet, streetFits, streetKey } from '../names/street';
import type { PrefixedNumber } from '../number-prefixes';
import { hitsOn, type Hit } from './hits';
import { communitiesAmong } from './narrow';

/** The rows of all tables that speak of one house. */
export type HitsBySource = Record<Hit['source'], Hit[]>;

/** Rows this close together are one house: a divided road, ranges that overlap at a corner, a block of flats. */
const ONE_SITE_MILES = 0.25;
/** An address point this far from a road may still be up a lane from it. */
const LONGEST_LANE_MILES = 0.75;

export const hitsOf = (site: HitsBySource): Hit[] => [...site.point, ...site.range, ...site.guide];

export const communitiesOf = (site: HitsBySource): string[] =>
  communitiesAmong(hitsOf(site).map((hit) => hit.community));

export const milesApart = (a: Hit, b: Hit): number =>
  a.position && b.position ? milesBetween(a.position, b.position) : Infinity;

function isOneHouse(a: Hit, b: Hit): boolean {
  if (a.place !== b.place && a.place && b.place) return false;
  return milesApart(a, b) <= ONE_SITE_MILES && streetKey(a.street) === streetKey(b.street);
}

/** A road goes by its aliases too. */
function isOnStreet(index: AddressIndex, site: HitsBySource, hit: Hit): boolean {
  if ((site.range[0] ?? site.point[0])?.under.name.key === hit.under.name.key) return true;
  const aliases = site.range.flatMap(({ row }) => index.tables.roads[row].alias);
  return [...hitsOf(site).map(({ street }) => street), ...aliases]
    .map(parseStreet)
    .some((name) => streetFits(hit.under.name, name) || streetFits(name, hit.under.name));
}

/** The ranges that an address point stands for: all in its own community, else the one that it lies beside. */
function rangesOfPoint(index: AddressIndex, sites: HitsBySource[], point: Hit): HitsBySource[] {
  const isOpen = (site: HitsBySource): boolean =>
    site.range.length > 0 && site.point.length === 0 && isOnStreet(index, site, point);
  const own = sites.filter((site) => point.place !== '' && site.range[0]?.place === point.place && isOpen(site));
  const milesTo = ({ range }: HitsBySource): number =>
    point.position ? nearestOnLine(index.tables.roads[range[0].row].line, point.position).offMiles : Infinity;
  const isBeside = (site: HitsBySource): boolean =>
    !areRivals(site.range[0].community, point.community) && milesTo(site) <= LONGEST_LANE_MILES;
  const beside = own.length > 0 ? [] : sites.filter(isOpen).filter(isBeside);
  if (own.length === 0 && beside.length === 0) return [];
  const nearest = least(own.length > 0 ? own : beside, milesTo);
  const isTwin = (site: HitsBySource): boolean =>
    streetKey(site.range[0].street) === streetKey(nearest.range[0].street);
  return [nearest, ...own.filter((site) => site !== nearest && isTwin(site))];
}

/** The sites that guide rows of one community are surely about. */
function sitesOfRows(index: AddressIndex, sites: HitsBySource[], [row]: Hit[]): HitsBySource[] {
  const tests: ((hit: Hit) => boolean)[] = [
    (hit) => row.place === '' || hit.place === row.place,
    (hit) => hit.esn !== '' && esnKey(hit.esn) === esnKey(row.esn) && !areRivals(hit.community, row.community),
    (hit) => communityFits(hit.community, row.community) && !index.layers[hit.source].usesCommunity(row.community),
  ];
  for (const test of tests) {
    const passing = sites.filter(
      (site) => (site.point.some(test) || site.range.some(test)) && isOnStreet(index, site, row),
    );
    if (passing.length > 0) return passing;
  }
  return [];
}

function addGuideRows(index: AddressIndex, sites: HitsBySource[], hits: Hit[]): HitsBySource[] {
  const unplaced: Hit[][] = [];
  for (const rows of groupBy(hits, (hit) => `${hit.under.name.key} ${hit.place}`).values()) {
    const own = sitesOfRows(index, sites, rows);
    for (const site of own) site.guide.push(...rows);
    if (own.length === 0) unplaced.push(rows);
  }
  // The map may name no communities, or other kinds than the guide does, and so cannot contradict it.
  const couldBe = (site: HitsBySource, [row]: Hit[]): boolean =>
    isOnStreet(index, site, row) &&
    !hitsOf(site).some(
      ({ source, community, place }) =>
        source === 'guide' ||
        areRivals(community, row.community) ||
        (place !== '' && index.layers[source].knowsCommunity(row.community)),
    );
  const open = sites.filter((site) => unplaced.some((rows) => couldBe(site, rows)));
  const vague = unplaced.filter((rows) => open.some((site) => couldBe(site, rows)));
  if (open.length === 1 && vague.length === 1) open[0].guide.push(...vague[0]);
  const guideOnly = vague.length > open.length ? unplaced : unplaced.filter((rows) => !vague.includes(rows));
  return [...sites, ...guideOnly.map((guide) => ({ point: [], range: [], guide }))];
}

/** Points and guide rows filed under another name of a road that holds the number. */
function underOtherNames(index: AddressIndex, hits: Hit[], source: 'point' | 'guide', house: PrefixedNumber): Hit[] {
  const roads = hits.filter((hit) => hit.source === 'range').map((hit) => index.tables.roads[hit.row]);
  const keys = new Set(roads.flatMap((road) => [road.name, ...road.alias]).map(streetKey));
  return [...keys]
    .flatMap((key) => index.layers[source].streets.get(key) ?? [])
    .filter((street) => !hits.some((hit) => hit.under === street))
    .flatMap((street) => hitsOn(index, source, street, house));
}

/** Sorts the rows that hold one number into the distinct houses that they speak of. */
export function sitesOf(index: AddressIndex, hits: Hit[], house: PrefixedNumber): HitsBySource[] {
  const from = (source: Hit['source']): Hit[] => hits.filter((hit) => hit.source === source);
  const asked = new Set(hits);
  // A side that has the number's own parity goes before one that takes both.
  const ranges = from('range').sort((a, b) => Number(a.range?.parity === 'B') - Number(b.range?.parity === 'B'));
  let sites = clusters(ranges, isOneHouse).map((range): HitsBySource => ({ point: [], range, guide: [] }));
  for (const point of clusters([...from('point'), ...underOtherNames(index, hits, 'point', house)], isOneHouse)) {
    const own = rangesOfPoint(index, sites, point[0]);
    if (own.length === 0 && !asked.has(point[0])) continue;
    const range = own.flatMap((site) => site.range);
    sites = [...sites.filter((site) => !own.includes(site)), { point, range, guide: [] }];
  }
  const guide = [...from('guide'), ...underOtherNames(index, hits, 'guide', house)];
  return addGuideRows(index, sites, guide).filter((site) => hitsOf(site).some((hit) => asked.has(hit)));
}

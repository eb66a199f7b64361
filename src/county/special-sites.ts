import { matchAddress } from '../address/match';
import { withCommunity } from '../address/matching/outcome';
import { specialAddresses } from '../address/matching/special-boxes';
import { parseStreet } from '../address/names/street';
import { guideRange, rangeHolds, rangeWords } from '../address/ranges';
import { suffixKey } from '../address/text/house-number';
import { unsharedRows } from '../cache/unshared-rows';
import type { LonLat } from '../geo/types';
import { sameValue } from '../plan/same';
import { EMPTY_PLAN } from '../plan/empty-plan';
import type { AddressPoint, GuideRow, Plan, SpecialBox } from '../plan/types';
import { addressIndexOf } from './address-index';
import { planStage } from './plan-stage';

/** Where a special box's address is. */
export interface SpecialSite {
  /** Null when it has no address, or one that cannot be placed. */
  position: LonLat | null;
  /** The address points that are that address. */
  points: AddressPoint[];
}

interface Found extends SpecialSite {
  /** The names, without direction or type, that its street may go by. Null for a corner or the like. */
  streets: string[] | null;
  number: number;
}

const NOWHERE: SpecialSite = { position: null, points: [] };

const basesOf = (street: string): string[] => parseStreet(street).readings.map(({ base }) => base);

function findSite(plan: Plan, row: SpecialBox): Found {
  const index = addressIndexOf(plan);
  const { address, house } = specialAddresses(index)(row);
  if (!address || !house) {
    const match = matchAddress(index, withCommunity(row.address, row.community));
    const position = match.status === 'matched' ? match.places[0].position : null;
    const question = position ? null : address;
    return { position, points: [], streets: question && basesOf(question.street), number: question?.number ?? 0 };
  }
  const points = (address.isBlock ? [] : house.site.point)
    .map((hit) => plan.addresses[hit.row])
    .filter(({ suffix }) => suffixKey(suffix) === suffixKey(address.suffix));
  const streets = [address.street, house.best.street].flatMap(basesOf);
  return { position: house.position, points, streets, number: address.number };
}

/** The plan on which the kept sites were found. They hold in any other whose rows for their streets are the same. */
let known: { plan: Plan; sites: WeakMap<SpecialBox, Found> } | undefined;

/** Past this many changed rows, a table was loaded anew. */
const MOST_CHANGED_ROWS = 5000;

function changedRows<Row extends object>(base: readonly Row[], table: readonly Row[]): [gone: Row[], come: Row[]] {
  if (base === table) return [[], []];
  const { gone, come } = unsharedRows(base, table);
  return [gone.map((index) => base[index]), come.map((index) => table[index])];
}

/** Tells the sites that may lie elsewhere in the second plan. Null when too much differs to tell. */
function staleTest(a: Plan, b: Plan): ((site: Found) => boolean) | null {
  const isAlike = (['addresses', 'mile-markers', 'special-boxes'] as const).every((role) => a[role] === b[role]);
  if (!isAlike || !sameValue(a.settings, b.settings)) return null;
  const [roads, guide] = [changedRows(a.roads, b.roads), changedRows(a.guide, b.guide)];
  if ([...roads, ...guide].some((rows) => rows.length > MOST_CHANGED_ROWS)) return null;
  // A community that comes or goes changes how an address on any street is read.
  const communities = (side: 0 | 1): string[] => {
    const ofRoads = roads[side].flatMap((road) => [road.left_community, road.right_community]);
    return [...new Set([...ofRoads, ...guide[side].map((row) => row.community)])].sort();
  };
  if (!sameValue(communities(0), communities(1))) return null;
  // Closing a road moves no address, and nor does giving a guide row's numbers to another box.
  const [was, now] = roads.map((rows) => rows.map((road) => ({ ...road, closed_to: [] })));
  const redrawn = sameValue(was, now) ? [] : [...was, ...now];
  const onRoads = new Set(redrawn.flatMap((road) => [road.name, ...road.alias]).flatMap(basesOf));
  const inGuide = new Set(guide.flat().flatMap((row) => basesOf(row.street)));
  const claims = (rows: GuideRow[], number: number): string[] =>
    rows
      .flatMap((row) => {
        const name = `${row.street}, ${row.community}`;
        // How a site's number counts under a prefix is not kept, so any change to such a row's numbers may matter.
        if (row.prefix) return `${name}, ${rangeWords(guideRange(row))}`;
        return rangeHolds(guideRange(row), number) ? name : [];
      })
      .sort();
  return ({ streets, number }) =>
    streets?.some(
      (name) =>
        onRoads.has(name) || (inGuide.has(name) && !sameValue(claims(guide[0], number), claims(guide[1], number))),
    ) ?? redrawn.length > 0;
}

/**
 * In the order of the table. A border edit changes the guide, and matching every special box again would take longer
 * than all else that follows from it.
 */
export const specialSitesOf = planStage((whole): SpecialSite[] => {
  // It is kept in `known`, and read again for later plans.
  const { roads, addresses, guide, 'special-boxes': special, 'mile-markers': markers } = whole;
  const { joinCrossings, joinOverpasses } = whole.settings;
  const settings = { ...EMPTY_PLAN.settings, joinCrossings, joinOverpasses };
  const plan = { ...EMPTY_PLAN, roads, addresses, guide, 'special-boxes': special, 'mile-markers': markers, settings };
  const isStale = known && staleTest(known.plan, plan);
  const { plan: base, sites } = (known = known && isStale ? known : { plan, sites: new WeakMap() });
  return plan['special-boxes'].map((row) => {
    if (!row.address) return NOWHERE;
    const site: Found = sites.get(row) ?? findSite(base, row);
    sites.set(row, site);
    return isStale?.(site) ? findSite(plan, row) : site;
  });
});

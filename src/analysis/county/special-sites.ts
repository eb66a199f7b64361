import { matchAddress } from '../../address/match';
import { withCommunity } from '../../address/matching/outcome';
import { searchHouses } from '../../address/matching/street-address';
import { parseStreet } from '../../address/names/street';
import { suffixKey } from '../../address/text/house-number';
import type { LonLat } from '../../geo/types';
import { positionOf } from '../../plan/position';
import type { AddressPoint, Plan, Road, SpecialBox } from '../../plan/types';
import { unsharedRows } from '../../plan/unshared-rows';
import { stageOfPlan } from '../stage';
import { addressIndexOf } from './address-index';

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
}

const NOWHERE: Found = { position: null, points: [], streets: [] };

const basesOf = (street: string): string[] => parseStreet(street).readings.map(({ base }) => base);

function findSite(plan: Plan, { address, community, lon, lat }: SpecialBox): Found {
  const [index, text] = [addressIndexOf(plan), withCommunity(address, community)];
  const search = searchHouses(index, text, positionOf(lon, lat));
  if (search?.houses.length !== 1) {
    const match = matchAddress(index, text);
    const position = match.status === 'matched' ? match.places[0].position : null;
    return { position, points: [], streets: search && !position ? basesOf(search.question.street) : null };
  }
  const [{ position, site, best }] = search.houses;
  const points = site.point
    .map(({ row }) => plan.addresses[row])
    .filter(({ suffix }) => suffixKey(suffix) === suffixKey(search.question.suffix));
  return { position, points, streets: [search.question.street, best.street].flatMap(basesOf) };
}

/** The plan on which the kept sites were found. They hold in any other whose rows for their streets are the same. */
let known: { plan: Plan; sites: WeakMap<SpecialBox, Found> } | undefined;

/** Past this many changed rows, a table was loaded anew. */
const MOST_CHANGED_ROWS = 5000;

function changedRows<Row extends object>(base: readonly Row[], table: readonly Row[]): Row[] {
  const { gone, come } = unsharedRows(base, table);
  return [...gone.map((index) => base[index]), ...come.map((index) => table[index])];
}

/** The streets whose rows differ, or null when too much does. */
function changedStreets(a: Plan, b: Plan): { roads: Road[]; streets: Set<string> } | null {
  const isAlike = a.addresses === b.addresses && a['mile-markers'] === b['mile-markers'];
  if (!isAlike || a.settings.joinCrossings !== b.settings.joinCrossings) return null;
  const [roads, guide] = [changedRows(a.roads, b.roads), changedRows(a.guide, b.guide)];
  if (roads.length + guide.length > MOST_CHANGED_ROWS) return null;
  const names = [...roads.flatMap((road) => [road.name, ...road.alias]), ...guide.map((row) => row.street)];
  return { roads, streets: new Set(names.flatMap(basesOf)) };
}

/**
 * In the order of the table. A border edit changes the guide, and matching every special box again would take longer
 * than all else that follows from it.
 */
export const specialSitesOf = stageOfPlan(
  (plan) => [plan.roads, plan.addresses, plan.guide, plan['special-boxes'], plan['mile-markers'], plan.settings.joinCrossings],
  (plan): SpecialSite[] => {
    const changed = known && changedStreets(known.plan, plan);
    const { plan: base, sites } = (known = known && changed ? known : { plan, sites: new WeakMap() });
    return plan['special-boxes'].map((row) => {
      if (!row.address) return NOWHERE;
      const site: Found = sites.get(row) ?? findSite(base, row);
      sites.set(row, site);
      const isStale = changed && (site.streets?.some((name) => changed.streets.has(name)) ?? changed.roads.length > 0);
      return isStale ? findSite(plan, row) : site;
    });
  },
);

import { newRow } from '../../../src/plan/schema';
import type { Box, Talkgroup } from '../../../src/plan/types';
import { distance } from '../ground/plane';
import type { StreetMap } from '../ground/street-map';
import { addTo, best, groupBy, times } from '../lists';
import type { House } from '../tables/addresses';
import type { Companies, Company } from '../tables/companies';
import { bordersOf, cluster } from './cluster';
import type { District, Districts } from './districts';
import { outlines } from './faces';

export const TALKGROUPS: readonly Talkgroup[] = ['Alpha', 'Bravo', 'Charlie'].map((talkgroup, i) => ({
  talkgroup,
  ops: times(3, (n) => `OPS ${4 * i + 2 + n}`),
}));

/**
 * The company first due in each district: the one nearest to most of its houses, so long as each company's ground stays
 * in one piece and a city keeps to its limits.
 */
export function assignFirstDue(
  map: StreetMap,
  districts: Districts,
  companies: Companies,
  houses: readonly House[],
): Company[] {
  const { all, districtOf } = districts;
  const votes = all.map(() => new Map<Company, number>());
  for (const { district, segment } of houses) addTo(votes[district.index], companies.nearest[segment.nodes[0].id], 1);
  const [dry, wet] = [map.edges.filter((edge) => edge.street.kind !== 'river'), map.edges].map((edges) =>
    bordersOf(edges, all.length, (face) => districtOf[face].index),
  );
  const mayServe = (company: Company, { town }: District): boolean =>
    (company.setting === 'city') === (town?.kind === 'city');
  const firstDue: Company[] = Array(all.length);
  const claimed = companies.all.map((company) => {
    firstDue[company.house.district.index] = company;
    return company.house.district.index;
  });
  // Each round asks a smaller share of a district's houses, and the last takes whatever is left.
  for (const share of [0.5, 0.3, 0.1, 0, -1]) {
    for (const from of claimed) {
      for (const next of (share < 0 ? wet : dry)[from].keys()) {
        const total = [...votes[next].values()].reduce((sum, count) => sum + count, 0);
        const wanted = mayServe(firstDue[from], all[next]) && (votes[next].get(firstDue[from]) ?? 0) >= share * total;
        if (firstDue[next] || !(wanted || share < 0)) continue;
        firstDue[next] = firstDue[from];
        claimed.push(next);
      }
    }
  }
  return firstDue;
}

/** A box's id in the company's series. A full class of ten overflows into the next hundred. */
export function boxId({ station }: Company, classStart: number, index: number): string {
  const number = classStart + (index % 10) + 100 * Math.floor(index / 10);
  return `${station.station}-${String(number).padStart(2, '0')}`;
}

/** The boxes by district, each company's numbered outward from its station. */
export function numberBoxes(map: StreetMap, { all, districtOf }: Districts, firstDue: readonly Company[]): Box[] {
  const areas = outlines(map, districtOf);
  const boxes: Box[] = Array(all.length);
  for (const [company, own] of groupBy(all, (district) => firstDue[district.index])) {
    const remove = (district: District): number =>
      district === company.house.district ? 0 : distance(district.middle, company.house.at);
    own
      .sort((a, b) => remove(a) - remove(b))
      .forEach((district, i) => {
        boxes[district.index] = newRow('boxes', {
          box: boxId(company, 1, i),
          name: district.community,
          agency: company.agency.agency,
          esn: String(101 + district.index),
          area: areas.get(district),
        });
      });
  }
  return boxes;
}

/** Puts adjoining agencies on one talkgroup, so that each zone is in one piece. Alpha is the westernmost. */
export function assignTalkgroups(map: StreetMap, { districtOf }: Districts, firstDue: readonly Company[]): void {
  const agencies = [...groupBy(firstDue, (company) => company.agency)];
  const indexOf = new Map(agencies.map(([agency], i) => [agency, i]));
  const borders = bordersOf(
    map.edges,
    agencies.length,
    (face) => indexOf.get(firstDue[districtOf[face].index].agency) ?? 0,
  );
  const roots = cluster(
    agencies.map(([, boxes]) => boxes.length),
    borders,
    TALKGROUPS.length,
  );
  const westEnd = (zone: number[]): number => {
    const eastOf = (i: number): number => agencies[i][1][0].house.at[0];
    return eastOf(best(zone, (i) => -eastOf(i)));
  };
  const zones = [...groupBy(agencies.keys(), (i) => roots[i]).values()].sort((a, b) => westEnd(a) - westEnd(b));
  zones.forEach((zone, order) => {
    for (const i of zone) agencies[i][0].talkgroup = TALKGROUPS[order].talkgroup;
  });
}

import { distance } from './ground/plane';
import { best, groupBy } from './lists';
import type { Segment } from './roads/segments';
import { withoutType } from './street-names';
import type { House } from './tables/addresses';
import type { Company } from './tables/companies';

/**
 * A house on a suburban street whose name no other has, where a chief has set up the box. It lies between stations, so
 * that units come from several sides, and near one on another talkgroup, so that one has to switch.
 */
export function chooseExample(
  houses: readonly House[],
  segments: readonly Segment[],
  companies: readonly Company[],
  firstDue: readonly Company[],
): string {
  const byName = groupBy(segments, (segment) => withoutType(segment.road.name));
  const isUnique = ({ road, street, left, right }: Segment): boolean =>
    left === right && (byName.get(withoutType(road.name)) ?? []).every((other) => other.street === street);
  const suburban = houses.filter(
    ({ segment, district }) => segment.street.kind === 'drive' && firstDue[district.index].setting === 'suburb',
  );
  const candidates = suburban.filter((house) => isUnique(house.segment)).slice(0, 2000);
  const { number, street, community } = best(
    candidates.length > 0 ? candidates : houses.slice(0, 1),
    ({ at, district }) => {
      const home = firstDue[district.index];
      const near = companies.filter((company) => distance(company.house.at, at) < 3);
      const switches = near.some((company) => company.agency.talkgroup !== home.agency.talkgroup);
      const homeMiles = distance(home.house.at, at);
      const nearer = near.filter((company) => distance(company.house.at, at) < homeMiles + 0.3).length;
      return (
        new Set(near.map((company) => company.agency)).size +
        2 * Number(switches) -
        3 * nearer -
        Math.abs(homeMiles - 1)
      );
    },
  ).address;
  return `${number} ${street}, ${community}`;
}

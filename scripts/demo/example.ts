import type { Plan } from '../../src/plan/types';
import { distance } from './ground/plane';
import { best, groupBy } from './lists';
import type { Segment } from './roads/segments';
import { withoutType } from './street-names';
import type { House } from './tables/addresses';
import type { Company } from './tables/companies';

const CANDIDATES = 3000;

/**
 * A house on a suburban street whose name no other has. It is best when its own company is the closest, and its
 * chief's first alarm draws on several nearby stations, one of them on another talkgroup.
 */
export function chooseExample(
  plan: Plan,
  houses: readonly House[],
  segments: readonly Segment[],
  firstDue: readonly Company[],
): string {
  const due = firstAlarms(plan, firstDue);
  const byName = groupBy(segments, (segment) => withoutType(segment.road.name));
  const isUnique = ({ road, street, left, right }: Segment): boolean =>
    left === right && (byName.get(withoutType(road.name)) ?? []).every((other) => other.street === street);
  const suburban = houses.filter(
    ({ segment, district }) => segment.street.kind === 'drive' && due.has(firstDue[district.index]),
  );
  const candidates = suburban.filter((_, i) => i % Math.ceil(suburban.length / CANDIDATES) === 0);
  const { number, street, community } = best(candidates, ({ at, district, segment }) => {
    const home = firstDue[district.index];
    const aid = (due.get(home) ?? []).filter((company) => company !== home);
    const homeMiles = distance(home.house.at, at);
    const aidMiles = aid.map((company) => distance(company.house.at, at));
    const merits = [
      aid.some((company) => company.agency.talkgroup !== home.agency.talkgroup),
      aidMiles.every((miles) => miles > homeMiles + 0.5),
    ];
    const score =
      aid.length + 3 * merits.filter(Boolean).length - 2.5 * Math.max(...aidMiles) - Math.abs(homeMiles - 0.9);
    return isUnique(segment) ? score : score - 100;
  }).address;
  return `${number} ${street}, ${community}`;
}

/** The companies on a daytime dwelling fire, for each company with a card of its own. */
function firstAlarms(plan: Plan, companies: readonly Company[]): Map<Company, Company[]> {
  const byStation = new Map(companies.map((company) => [company.station.station, company]));
  const companyOf = new Map(plan.units.map(({ unit, station }) => [unit, byStation.get(station)]));
  const cards = groupBy(plan['run-cards'], (row) => row.run_card);
  const due = new Map<Company, Company[]>();
  for (const { incident_type, alarm, period, run_card, counts } of plan.responses) {
    const home = byStation.get(run_card.split(' ')[0]);
    if (!home || incident_type !== 'BUILDING-DWELLING' || alarm !== '1' || period !== 'day') continue;
    const sent = (cards.get(run_card) ?? []).filter((row) => row.rank <= (counts[row.function] ?? 0));
    due.set(home, [...new Set(sent.flatMap((row) => companyOf.get(row.unit) ?? []))]);
  }
  return due;
}

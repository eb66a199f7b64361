import { newRow } from '../../../src/plan/schema';
import type { Counts, ResponseRow, SpecialBox } from '../../../src/plan/types';
import { boxId } from '../boxes/first-due';
import { groupBy } from '../lists';
import { words } from '../place-names';
import type { Random } from '../random';
import { withoutType } from '../street-names';
import type { House } from './addresses';
import type { Company } from './companies';

interface Occupancy {
  /** The first number of its class in a company's series of boxes. */
  classStart: number;
  names: string[];
  fire: string;
  counts: Counts;
  /** How likely a town's company, and a township's, is to have one. */
  odds: [town: number, township: number];
}

const OCCUPANCIES: Occupancy[] = [
  {
    classStart: 11,
    names: words('Apartments Towers Commons'),
    fire: 'BUILDING-APARTMENT',
    counts: { Engine: 4, Truck: 3, Rescue: 1, Ambulance: 2 },
    odds: [0.35, 0.05],
  },
  {
    classStart: 21,
    names: words('Nursing_Home Manor_Nursing_Center Retirement_Home'),
    fire: 'BUILDING-NURSING HOME',
    counts: { Engine: 5, Truck: 2, Rescue: 2, Ambulance: 4, Medic: 1 },
    odds: [0.45, 0.15],
  },
  {
    classStart: 31,
    names: words('Elementary_School Elementary_School Middle_School High_School'),
    fire: 'BUILDING-SCHOOL',
    counts: { Engine: 4, Truck: 2, Rescue: 2, Ambulance: 2 },
    odds: [0.9, 0.35],
  },
  {
    classStart: 56,
    names: words('Foundry Feed_Mill Plastics Paper_Box_Works Cannery Tool_Works'),
    fire: 'BUILDING-INDUSTRIAL',
    counts: { Engine: 5, Truck: 2, Rescue: 1, Air: 1, HazMat: 1, Ambulance: 1 },
    odds: [0.45, 0.2],
  },
];

/** Schools, nursing homes and the like, at addresses on through roads, each with a heavier first alarm. */
export function chooseSpecialBoxes(
  random: Random,
  houses: readonly House[],
  firstDue: readonly Company[],
): { specials: SpecialBox[]; responses: ResponseRow[] } {
  const sites = houses.filter(
    (house) => house.segment.street.class !== 'local' && house.segment.street.class !== 'service',
  );
  const specials: SpecialBox[] = [];
  const boxesOf = new Map(OCCUPANCIES.map((occupancy): [Occupancy, string[]] => [occupancy, []]));
  const used = new Set<string>();
  for (const [company, own] of groupBy(sites, (house) => firstDue[house.district.index])) {
    const free = random.shuffled(own.filter((house) => house !== company.house));
    for (const [occupancy, boxes] of boxesOf) {
      const house = free.pop();
      if (!house || !random.chance(occupancy.odds[company.setting === 'country' ? 1 : 0])) continue;
      const { number, street, community, lon, lat } = house.address;
      const place = community.replace(/ (Borough|Township)$/, '');
      const type = random.pick(occupancy.names);
      const name = [
        `${place} ${type}`,
        `${withoutType(street).replace(/^[NSEW] /, '')} ${street.endsWith(' St') ? 'Street ' : ''}${type}`,
      ].find((one) => !used.has(one));
      if (!name) continue;
      used.add(name);
      const box = boxId(company, occupancy.classStart, 0);
      boxes.push(box);
      specials.push(
        newRow('special-boxes', {
          box,
          name,
          agency: company.agency.agency,
          address: `${number} ${street}`,
          community,
          lon,
          lat,
        }),
      );
    }
  }
  const responses = [...boxesOf].flatMap(([{ fire, counts }, box]) => {
    const second = { ...counts, Engine: counts.Engine + 3, Truck: counts.Truck + 2, Air: 1 };
    const first = newRow('responses', { box, incident_type: fire, counts });
    return box.length > 0 ? [first, { ...first, alarm: '2' as const, counts: second }] : [];
  });
  return { specials, responses };
}

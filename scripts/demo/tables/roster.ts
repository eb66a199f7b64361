import { compareIds } from '../../../src/plan/ids';
import { newRow } from '../../../src/plan/schema';
import type { Unit } from '../../../src/plan/types';
import type { Land } from '../ground/land';
import { addTo, groupBy } from '../lists';
import type { Company } from './companies';

const SETTINGS: readonly Company['setting'][] = ['city', 'borough', 'suburb', 'country'];

/** What a unit is called, its functions, and how likely a city, borough, suburban and country station is to have one. */
const APPARATUS: [name: string, functions: string[], odds: number[]][] = [
  ['Engine', ['Engine'], [1, 1, 1, 1]],
  ['Engine', ['Engine'], [0.1, 0.55, 0.6, 0.25]],
  ['Engine', ['Engine', 'Rescue'], [0, 0.12, 0.2, 0.12]],
  ['Engine', ['Engine', 'Tanker'], [0, 0.05, 0, 0.18]],
  ['Truck', ['Truck'], [0.4, 0.45, 0.5, 0.03]],
  ['Quint', ['Truck', 'Engine'], [0.1, 0.1, 0.25, 0]],
  ['Rescue', ['Rescue'], [0.2, 0.45, 0.4, 0.15]],
  ['Tanker', ['Tanker'], [0, 0.4, 0.2, 1]],
  ['Brush', ['Brush'], [0, 0.25, 0.2, 0.7]],
  ['Squad', ['Squad'], [0.1, 0.35, 0.35, 0.25]],
  ['Traffic', ['Fire Police'], [0, 0.4, 0.35, 0.25]],
  ['Ambulance', ['Ambulance'], [0.4, 0.6, 0.5, 0.15]],
  ['Medic', ['Medic'], [0.35, 0.25, 0.3, 0.03]],
  ['QRS', ['QRS'], [0, 0.2, 0.3, 0.45]],
];

/** Units that the county spreads evenly, one to every so many stations. */
const SPECIALS: [name: string, stations: number][] = [
  ['Air', 10],
  ['Foam', 14],
  ['HazMat', 20],
];

/** Exactly `count` units: those that each station must have, then the likeliest of the rest. */
export function buildRoster({ random, map }: Land, companies: readonly Company[], count: number): Unit[] {
  const wishes = companies.flatMap((company, i) => {
    const wish = (
      name: string,
      functions: string[],
      odds: number,
    ): { company: Company; name: string; functions: string[]; luck: number } => {
      return { company, name, functions, luck: odds === 1 ? 0 : random.between(0, 1) / odds };
    };
    const onRiver = map.nearestOf(company.house.at, 1.5, (edge) => edge.street.kind === 'river') !== null;
    const headquarters = company.setting === 'city' && company.agency.agency === company.station.station;
    const sure = (name: string): boolean => headquarters && (name === 'Truck' || name === 'Rescue');
    return [
      ...APPARATUS.map(([name, functions, odds]) =>
        wish(name, functions, sure(name) ? 1 : odds[SETTINGS.indexOf(company.setting)]),
      ),
      ...SPECIALS.flatMap(([name, every], order) => (i % every === 2 * order + 1 ? wish(name, [name], 1) : [])),
      ...(onRiver && (headquarters || company.setting !== 'city') ? [wish('Boat', ['Boat'], 1)] : []),
    ];
  });
  const granted = new Set(wishes.toSorted((a, b) => a.luck - b.luck).slice(0, count));
  const byCompany = groupBy(
    wishes.filter((wish) => granted.has(wish)),
    (wish) => wish.company,
  );
  const units = [...byCompany].flatMap(([{ station, setting }, own]) => {
    const seen = new Map<string, number>();
    const shortHanded = setting === 'country' && random.chance(0.5);
    return own.map(({ name, functions }) => {
      const nth = addTo(seen, name, 1);
      const several = own.filter((other) => other.name === name).length > 1;
      const crossStaffed = setting === 'city' ? ['Rescue', 'Boat'] : shortHanded ? ['Brush', 'Squad', 'QRS'] : [];
      const shares = crossStaffed.includes(name) && own.filter((other) => crossStaffed.includes(other.name)).length > 1;
      const dayOnly = setting !== 'city' && (name === 'Ambulance' || nth > 1) && random.chance(0.2);
      return newRow('units', {
        unit: `${name} ${station.station}${several ? `-${nth}` : ''}`,
        station: station.station,
        function: functions,
        crew: shares ? 'A' : '',
        staffed: dayOnly ? 'day' : '',
      });
    });
  });
  return units.sort((a, b) => compareIds(a.station, b.station));
}

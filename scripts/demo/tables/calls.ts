import type { Call } from '../../../src/plan/types';
import { stampText } from '../../../src/plan/stamps';
import { times } from '../lists';
import type { Random } from '../random';
import type { House } from './addresses';

/** For each kind of call: its type, its calls in a hundred, its priority (1 is an emergency), its minutes on scene, and who goes. */
export const CALL_KINDS: [type: string, share: number, priority: string, minutes: number, functions: string][] = [
  ['MEDICAL ASSIST', 26, '1', 18, 'Ambulance Engine'],
  ['MEDICAL ASSIST', 24, '2', 18, 'Ambulance'],
  ['AUTO ALARM-RESIDENTIAL', 9, '2', 10, 'Engine'],
  ['AUTO ALARM-COMMERCIAL', 7, '2', 15, 'Engine Truck'],
  ['VEHICLE ACCIDENT-CLASS 2', 8, '1', 30, 'Engine Ambulance'],
  ['VEHICLE ACCIDENT-CLASS 1', 4, '1', 40, 'Engine Ambulance Medic'],
  ['VEHICLE ACCIDENT-ENTRAPMENT', 1, '1', 55, 'Engine Rescue Ambulance Medic'],
  ['CARDIAC ARREST-CLASS 1', 3, '1', 35, 'Ambulance Medic Engine'],
  ['UTILITY/WIRES', 3, '2', 35, 'Engine'],
  ['INVESTIGATION-OUTSIDE', 3, '2', 15, 'Engine'],
  ['CO ALARM', 3, '2', 25, 'Engine'],
  ['GAS LEAK', 2, '1', 35, 'Engine Engine'],
  ['BRUSH FIRE', 2, '1', 45, 'Engine Brush'],
  ['VEHICLE FIRE', 2, '1', 35, 'Engine'],
  ['BUILDING-DWELLING', 2, '1', 100, 'Engine Engine Engine Truck Tanker Ambulance'],
  ['BUILDING-CHIMNEY', 1, '1', 50, 'Engine Engine Truck'],
];
const KINDS = CALL_KINDS.flatMap((kind) => times(kind[1], () => kind));
const HOUSES_PER_CALL = 4;
const YEAR_STARTS = Date.UTC(2025, 0, 1) / 1000;
/** Calls in each hour of the day, against the quietest. */
const HOURLY = [
  1.5, 1.3, 1.2, 1, 1, 1.1, 1.5, 2, 2.5, 2.9, 3.1, 3.2, 3.2, 3.1, 3.1, 3.2, 3.3, 3.3, 3.2, 3, 2.7, 2.4, 2.1, 1.8,
];
const HOURS = HOURLY.flatMap((rate, hour) => times(Math.round(rate * 10), () => hour));
/** The hour that the clocks skip, on 9 March. */
const SKIPPED = (67 * 24 + 2) * 3600;

/** A year of calls, busiest in the afternoon. Crashes keep to through roads. */
export function recordCalls(random: Random, houses: readonly Pick<House, 'address' | 'segment'>[]): Call[] {
  const roadside = houses.filter((house) => house.segment.street.class !== 'local');
  const seconds = times(Math.round(houses.length / HOUSES_PER_CALL), () => {
    const second = (random.integer(0, 364) * 24 + random.pick(HOURS)) * 3600 + random.integer(0, 3599);
    return second >= SKIPPED && second < SKIPPED + 3600 ? second + 3600 : second;
  });
  return seconds
    .sort((a, b) => a - b)
    .map((second, index) => {
      const [type, , priority] = random.pick(KINDS);
      const { lon, lat } = random.pick(type.startsWith('VEHICLE') ? roadside : houses).address;
      const call = `25-${String(index + 1).padStart(5, '0')}`;
      return {
        lon,
        lat,
        weight: null,
        time: stampText(YEAR_STARTS + second),
        type,
        call,
        priority,
      };
    });
}

import type { Call } from '../../../src/plan/types';
import { times } from '../lists';
import type { Random } from '../random';
import type { House } from './addresses';

/** Calls of each type in a hundred. */
const MIX = {
  'MEDICAL ASSIST': 26,
  'AUTO ALARM-RESIDENTIAL': 13,
  'AUTO ALARM-COMMERCIAL': 10,
  'VEHICLE ACCIDENT-CLASS 2': 12,
  'VEHICLE ACCIDENT-CLASS 1': 5,
  'VEHICLE ACCIDENT-ENTRAPMENT': 2,
  'CARDIAC ARREST-CLASS 1': 4,
  'UTILITY/WIRES': 5,
  'INVESTIGATION-OUTSIDE': 5,
  'CO ALARM': 4,
  'GAS LEAK': 3,
  'BRUSH FIRE': 3,
  'VEHICLE FIRE': 3,
  'BUILDING-DWELLING': 3,
  'BUILDING-CHIMNEY': 2,
};
const TYPES = Object.entries(MIX).flatMap(([type, count]) => times(count, () => type));
const HOUSES_PER_CALL = 9;

/** A year of calls, busiest in the afternoon. Crashes keep to through roads. */
export function recordCalls(random: Random, houses: readonly House[]): Call[] {
  const roadside = houses.filter((house) => house.segment.street.class !== 'local');
  const count = Math.round(houses.length / HOUSES_PER_CALL);
  const minutes = times(count, () => {
    const ofDay = (15 * 60 + random.integer(-720, 720) + random.integer(-360, 360) + 1440) % 1440;
    return random.integer(0, 364) * 1440 + ofDay;
  });
  return minutes
    .sort((a, b) => a - b)
    .map((minute) => {
      const type = random.pick(TYPES);
      const { lon, lat } = random.pick(type.startsWith('VEHICLE') ? roadside : houses).address;
      const time = new Date(Date.UTC(2025, 0, 1, 0, minute)).toISOString().slice(0, 16).replace('T', ' ');
      return { lon, lat, weight: null, call: '', priority: '', time, type };
    });
}

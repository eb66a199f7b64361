import fc from 'fast-check';
import { gridTown, station, unit } from '../../support/grid-town';
import { address, response } from './town';

const spot = fc
  .tuple(fc.integer({ min: 1, max: 39 }), fc.integer({ min: 0, max: 2 }))
  .map(([x, y]) => [x / 10 + 0.03, y]);
const anyUnit = fc.record({
  station: fc.nat(4),
  functions: fc.subarray(['Engine', 'Truck'], { minLength: 1 }),
  crew: fc.constantFrom('', 'A'),
});
const county = fc.record({
  stations: fc.array(fc.tuple(spot, fc.nat(5)), { minLength: 5, maxLength: 5 }),
  units: fc.array(anyUnit, { minLength: 4, maxLength: 8 }),
  houses: fc.array(spot, { minLength: 6, maxLength: 6 }),
  roads: fc.array(fc.constantFrom({}, {}, {}, {}, { oneway: 'FT' }, { closed_to: ['Truck'] }), {
    minLength: 22,
    maxLength: 22,
  }),
});

/** The grid with one-ways, weak bridges, quints, shared crews and turnout times scattered over it. */
export const anyTown = county.map(({ stations, units, houses, roads }) => {
  return gridTown({
    roads: gridTown().roads.map((one, i) => ({ ...one, ...roads[i] })),
    stations: [...stations, [[2.5, 1], 9], [[2.5, 1], 9], [[2.5, 1], 9]].map(([[x, y], turnout_day], i) =>
      station(String(i), x, y, { turnout_day }),
    ),
    // Three slow stations make sure that the roster can fill the alarm.
    units: [
      ...units.map((one, i) => unit(`Unit ${one.station}-${i}`, { function: one.functions, crew: one.crew })),
      ...['Engine 5', 'Engine 6', 'Truck 7'].map((name) => unit(name)),
    ],
    addresses: houses.map(([x, y], i) => address(i + 1, 'Any St', x + 0.02, y + 0.01)),
    responses: [response('*', { Engine: 2, Truck: 1 })],
  });
});

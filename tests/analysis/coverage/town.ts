import { newRow } from '../../../src/plan/schema';
import { gridTown, lonLat, station } from '../../support/grid-town';

export const address = (number, street, x, y, community = 'Grid') =>
  newRow('addresses', { number, street, community, ...lonLat(x, y) });

export const response = (box, counts, more = {}) =>
  newRow('responses', { box: [box], incident_type: 'BUILDING-DWELLING', counts, ...more });

/**
 * The grid town with four houses, and two engines and a truck on a house fire. Its road miles, by hand:
 *
 *                     box   station 1   station 2   station 3
 *   151 Birch St       W       0.5         4.5         2.5
 *   121 Second Ave     W       1.8         3.2         2.8
 *   425 Cedar St       E       4.25        2.75        1.25
 *   125 Fifth Ave      E       4.75        0.25        3.75
 */
export function fourHouses(tables = {}) {
  return gridTown({
    stations: [
      station('1', 0, 1, { agency: 'A', crew_day: 8, crew_night: 2, turnout_day: 1, turnout_night: 1 }),
      station('2', 4, 0, { agency: 'B', crew_day: 5, crew_night: 5, turnout_day: 3, turnout_night: 3 }),
      station('3', 2, 2, { agency: 'A', crew_day: 7, crew_night: 7, turnout_day: 4, turnout_night: 4 }),
    ],
    addresses: [
      address(151, 'Birch St', 0.5, 1.01),
      address(121, 'Second Ave', 0.99, 0.2),
      address(425, 'Cedar St', 3.25, 2.01, 'East Twp'),
      address(125, 'Fifth Ave', 3.99, 0.25, 'East Twp'),
    ],
    responses: [response('*', { Engine: 2, Truck: 1 })],
    ...tables,
  });
}

/** Box W's chief puts the far Engine 2 first, so W is sent Engines 2 and 1, and Truck 1. */
export const FAR_ENGINE_FIRST = {
  responses: [response('*', { Engine: 2, Truck: 1 }), response('W', { Engine: 2, Truck: 1 }, { run_card: 'West' })],
  'run-cards': [newRow('run-cards', { run_card: 'West', function: 'Engine', rank: 1, unit: 'Engine 2' })],
};

export const withFigure = (plan, name, value) => ({
  ...plan,
  settings: { ...plan.settings, standards: { ...plan.settings.standards, [name]: value } },
});

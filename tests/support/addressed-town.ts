import { newRow } from '../../src/plan/schema';
import { gridTown, lonLat, rectangle } from './grid-town';

/** Grid Town with 24 address points: on the north side of every block of its streets, a quarter mile from each end. */
export function addressedTown(tables = {}) {
  const addresses = ['Ash St', 'Birch St', 'Cedar St'].flatMap((street, y) =>
    [0.25, 0.75, 1.25, 1.75, 2.25, 2.75, 3.25, 3.75].map((x) =>
      newRow('addresses', { number: 100 + 100 * x, street, community: 'Grid', ...lonLat(x, y + 0.01) }),
    ),
  );
  return gridTown({ addresses, ...tables });
}

export const update = (role, index, values) => ({ kind: 'update-row', role, index, values });

export const add = (role, ...rows) => ({ kind: 'add-rows', role, rows });

export const remove = (role, ...indexes) => ({ kind: 'remove-rows', role, indexes });

/** Gives the box in a row all the town between two distances east. */
export const strip = (index, west, east) => update('boxes', index, { area: rectangle(west, -0.5, east, 2.5) });

/** Moves the border between boxes W and E. */
export const borderAt = (x) => [strip(0, -0.5, x), strip(1, x, 4.5)];

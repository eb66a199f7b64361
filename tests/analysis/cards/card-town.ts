import { gridTown, road, station, unit } from '../../support/grid-town';

// Miles by hand:   station 1   2      3
//   to box W       0.75        4.25   2.25
//   to box E       3.25        1.75   2.25

export const town = gridTown();
/** Station 9 is on a road that meets no other. */
export const withIsland = (tables = {}) =>
  gridTown({
    roads: [
      ...town.roads,
      road('Isle Rd', [
        [8, 0],
        [9, 0],
      ]),
    ],
    stations: [...town.stations, station('9', 8.5, 0)],
    units: [...town.units, unit('Engine 9')],
    ...tables,
  });

export const linesOf = async (engine, question) =>
  (await engine.ask('cards.lines', { function: 'Engine', ...question })).lines;
export const order = async (engine, question) => (await linesOf(engine, question)).map((line) => line.unit);
export const entries = (...names) => names.map((name) => ({ unit: name, station: '' }));

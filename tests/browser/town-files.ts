import { at, gridTown } from '../support/grid-town';

const collection = (features) => JSON.stringify({ type: 'FeatureCollection', features });
const feature = (type, coordinates, properties) => ({ type: 'Feature', properties, geometry: { type, coordinates } });
const stationLine = (name, x, y) => `${name};${at(x, y)[1]};${at(x, y)[0]}`;
const { roads, boxes } = gridTown();

/** Grid Town as a county might send it, with its own names for files and columns. */
export const TOWN_FILES = {
  'Centerlines.geojson': collection(
    roads.map((road) =>
      feature('LineString', road.line, {
        FULLNAME: road.name,
        L_F_ADD: road.left_from,
        L_T_ADD: road.left_to,
        R_F_ADD: road.right_from,
        R_T_ADD: road.right_to,
      }),
    ),
  ),
  'Fire Stations.csv': [
    'Station;Latitude;Longitude',
    stationLine('1', 0, 1),
    stationLine('2', 4, 0),
    stationLine('3', 2, 2),
  ].join('\n'),
  'Fire Boxes.geojson': collection(boxes.map(({ box, area }) => feature('MultiPolygon', area, { BOX_NO: box }))),
};

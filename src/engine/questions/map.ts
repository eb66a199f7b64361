import { areaBoxesOf, type AreaBoxes } from '../../analysis/county/area-boxes';
import { boxesOf, type Boxes } from '../../analysis/county/boxes';
import { stationsOf, type Stations } from '../../analysis/county/stations';
import { stage } from '../../analysis/stage';
import { areaFeature, lineFeature, pointFeature } from '../../geo/features';
import { stationShortName } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { mapData, type MapData } from '../map/map-data';
import { tintsFor } from '../map/tints';
import type { Workbench } from '../workbench';

export type BaseLayer = 'roads' | 'water' | 'boxes' | 'boxPoints' | 'stations';

const roadData = stage((roads: Plan['roads']) =>
  mapData(roads.map((road) => lineFeature(road.line, { name: road.name, class: road.class, oneway: road.oneway }))),
);

const waterData = stage((water: Plan['water']) =>
  mapData(
    water.flatMap(({ name, line, area }) => [
      ...(area ? [areaFeature(area, { name })] : []),
      ...(line ? [lineFeature(line, { name })] : []),
    ]),
  ),
);

const boxData = stage(({ all }: AreaBoxes) => {
  const tints = tintsFor(all.map((box) => box.area));
  return mapData(all.map(({ box, area }, i) => areaFeature(area, { key: `box:${box}`, tint: tints[i] })));
});

const boxPointData = stage(({ all }: Boxes) =>
  mapData(
    all.flatMap(({ id, kind, name, position }) =>
      position ? [pointFeature(position, { key: `box:${id}`, id, kind, name })] : [],
    ),
  ),
);

const stationData = stage(({ all }: Stations) =>
  mapData(
    all.flatMap(({ id, name, position }) =>
      position ? [pointFeature(position, { key: `station:${id}`, name, label: stationShortName(id) })] : [],
    ),
  ),
);

/** The base map, drawn from the plan itself. A feature's `key` ties it to the rows that show the same thing. */
export function baseMap({ plan }: Workbench): Record<BaseLayer, MapData> {
  return {
    roads: roadData(plan.roads),
    water: waterData(plan.water),
    boxes: boxData(areaBoxesOf(plan)),
    boxPoints: boxPointData(boxesOf(plan)),
    stations: stationData(stationsOf(plan)),
  };
}

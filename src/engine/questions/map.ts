import { areaBoxesOf, type AreaBoxes } from '../../analysis/county/area-boxes';
import { boxesOf, type Boxes } from '../../analysis/county/boxes';
import { rosterOf, type Roster } from '../../analysis/county/roster';
import { stationsOf, type Stations } from '../../analysis/county/stations';
import { stage } from '../../analysis/stage';
import { areaFeature, lineFeature, pointFeature } from '../../geo/features';
import type { Area, LonLat } from '../../geo/types';
import { stationBadge } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { mapData, type MapData } from '../map/map-data';
import { tintsFor } from '../map/tints';
import type { Workbench } from '../workbench';

export type BaseLayer = 'roads' | 'water' | 'boxes' | 'boxPoints' | 'stations' | 'communities';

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
    all.flatMap(({ id, kind, name, position }) => {
      const tip = kind === 'special' ? `Box ${id}\n${name}` : '';
      return position ? [pointFeature(position, { key: `box:${id}`, id, kind, name, tip })] : [];
    }),
  ),
);

const stationData = stage(({ all }: Stations, { units }: Roster) =>
  mapData(
    all.flatMap(({ id, name, position }) => {
      const housed = units.filter((unit) => unit.station === id).map((unit) => unit.unit);
      const tip = `${name}\n${listed(housed, 8) || 'No units'}`;
      return position ? [pointFeature(position, { key: `station:${id}`, tip, label: stationBadge(id) })] : [];
    }),
  ),
);

/** A community's name goes at the median of its roads, which is in its built-up part. */
const communityData = stage((roads: Plan['roads']) => {
  const starts = new Map<string, LonLat[]>();
  for (const { left_community: name, line } of roads) {
    if (/\p{L}{3}/u.test(name) && !starts.get(name)?.push(line[0])) starts.set(name, [line[0]]);
  }
  const median = (points: LonLat[], axis: number): number =>
    Float64Array.from(points, (point) => point[axis]).sort()[points.length >> 1];
  return mapData([...starts].map(([name, points]) => pointFeature([median(points, 0), median(points, 1)], { name })));
});

/** The base map, drawn from the plan itself. A feature's `key` ties it to the rows that show the same thing. */
export function baseMap({ plan }: Workbench): Record<BaseLayer, MapData> {
  return {
    roads: roadData(plan.roads),
    water: waterData(plan.water),
    boxes: boxData(areaBoxesOf(plan)),
    boxPoints: boxPointData(boxesOf(plan)),
    stations: stationData(stationsOf(plan), rosterOf(plan)),
    communities: communityData(plan.roads),
  };
}

/** Null for a box that is only a site, or is not in the plan. */
export function boxArea({ plan }: Workbench, box: string): Area | null {
  return boxesOf(plan).byId.get(box)?.area ?? null;
}

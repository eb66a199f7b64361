import { stage } from '../../cache/stage';
import { areaBoxesOf, type AreaBoxes } from '../../county/area-boxes';
import { boxesOf, type Boxes } from '../../county/boxes';
import { rosterOf, type Roster } from '../../county/roster';
import { stationsOf, type Stations } from '../../county/stations';
import { areaFeature, lineFeature, pointFeature } from '../../geo/features';
import type { Area } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { stationBadge } from '../../plan/station-names';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { editedMapData, mapData, type MapData } from '../map/map-data';
import { roadData } from '../map/road-data';
import { tintsFor } from '../map/tints';
import type { Workbench } from '../workbench';

export type BaseLayer = 'roads' | 'water' | 'boxes' | 'boxPoints' | 'stations' | 'communities';

const waterData = stage((water: Plan['water']) =>
  mapData(
    water.flatMap(({ name, line, area }) => [
      ...(area ? [areaFeature(area, { name })] : []),
      ...(line ? [lineFeature(line, { name })] : []),
    ]),
  ),
);

const tintedBoxData = editedMapData<{ box: string; area: Area; tint: number }>(
  50,
  (a, b) => a.box === b.box && a.area === b.area && a.tint === b.tint,
  ({ box, area, tint }) => areaFeature(area, { key: `box:${box}`, tint }),
);

const boxData = stage(({ all }: AreaBoxes) => {
  const tints = tintsFor(all.map((box) => box.area));
  return tintedBoxData(all.map(({ box, area }, i) => ({ box, area, tint: tints[i] })));
});

const boxPointData = stage(({ all }: Boxes) =>
  mapData(
    all.flatMap(({ id, kind, name, position }) => {
      const tip = kind === 'special' ? `Box ${id}\n${name}` : '';
      return position ? [pointFeature(position, { key: `box:${id}`, id, kind, name, tip })] : [];
    }),
  ),
);

const stationData = stage(({ all }: Stations, { units }: Roster) => {
  const unitsAt = groupBy(units, (unit) => unit.station);
  return mapData(
    all.flatMap(({ id, name, position }) => {
      const housed = (unitsAt.get(id) ?? []).map((unit) => unit.unit);
      const tip = `${name}\n${listed(housed, 8) || 'No units'}`;
      return position ? [pointFeature(position, { key: `station:${id}`, tip, label: stationBadge(id) })] : [];
    }),
  );
});

const SAMPLED_ROADS = 60;

/** A community's name goes at the median of its roads, which is in its built-up part. */
const communityData = stage((roads: Plan['roads']) => {
  const named = [...groupBy(roads, (road) => road.left_community)].filter(([name]) => /\p{L}{3}/u.test(name));
  return mapData(
    named.map(([name, own]) => {
      const step = Math.ceil(own.length / SAMPLED_ROADS);
      const starts = own.filter((_, i) => i % step === 0).map(({ line }) => line[0]);
      const median = (axis: number): number =>
        starts.map((point) => point[axis]).sort((a, b) => a - b)[starts.length >> 1];
      return pointFeature([median(0), median(1)], { name });
    }),
  );
});

/** The base map, drawn from the plan itself. A feature's `key` ties it to the rows that show the same thing. */
export function base({ plan }: Workbench): Record<BaseLayer, MapData> {
  return {
    roads: roadData(plan.roads),
    water: waterData(plan.water),
    boxes: boxData(areaBoxesOf(plan)),
    boxPoints: boxPointData(boxesOf(plan)),
    stations: stationData(stationsOf(plan), rosterOf(plan)),
    communities: communityData(plan.roads),
  };
}

/** The one large layer, which needs nothing worked out first. */
export function roads({ plan }: Workbench): Pick<ReturnType<typeof base>, 'roads'> {
  return { roads: roadData(plan.roads) };
}

/** Null for a box that is only a site, or is not in the plan. */
export function boxArea({ plan }: Workbench, box: string): Area | null {
  return boxesOf(plan).byId.get(box)?.area ?? null;
}

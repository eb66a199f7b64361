import { stage } from '../../cache/stage';
import { linesFeature } from '../../geo/features';
import { joinLines } from '../../geo/join-lines';
import { choiceLabel } from '../../plan/choice-labels';
import { groupBy } from '../../plan/group';
import type { Plan, Road } from '../../plan/types';
import { editedMapData, type MapData } from './map-data';

const drawsAlike = (a: Road, b: Road): boolean =>
  a === b ||
  (a.line === b.line && a.name === b.name && a.class === b.class && a.oneway === b.oneway && a.status === b.status);

const streetData = editedMapData<Road[]>(
  100,
  (a, b) => a.length === b.length && a.every((road, i) => drawsAlike(road, b[i])),
  (roads) => {
    const [{ name, class: roadClass, oneway, status }] = roads;
    const tip = `${name || 'Unnamed road'}\n${choiceLabel('status', status)}: not driven`;
    const look = status === 'open' ? { class: roadClass } : { class: 'not-driven', tip };
    return linesFeature(joinLines(roads.map(({ line }) => line)), { name, oneway, ...look });
  },
);

/** The map's cost is by the feature and the line, so a street's blocks are drawn as one. Its name then fits more often too. */
export const roadData = stage((roads: Plan['roads']): MapData => {
  const byLook = groupBy(roads, (road) => `${road.class} ${road.oneway} ${road.status} ${road.name}`);
  return streetData([...byLook.values()]);
});

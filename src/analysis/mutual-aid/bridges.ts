import { lineIntersect } from '@turf/turf';
import { stage } from '../../cache/stage';
import { lineFeature } from '../../geo/features';
import { nearestOnLine } from '../../geo/line';
import { boundsOf } from '../../geo/measure';
import type { Line, LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import type { Spot } from '../../routing/types';

export interface Bridge extends Spot {
  /** Blank when it is known only by its road's name. */
  water: string;
}

/** "Harvard Bridge", but not "Bridge St" or "Covered Bridge Rd". */
const NAMED_BRIDGE = /\b(bridge|brg|causeway|viaduct)$/i;
/** A river is searched in short runs, each of which has few roads near it. */
const RUN_VERTICES = 8;

function runsOf(line: Line): Line[] {
  return Array.from({ length: Math.ceil((line.length - 1) / RUN_VERTICES) }, (_, run) =>
    line.slice(run * RUN_VERTICES, (run + 1) * RUN_VERTICES + 1),
  );
}

export const bridgeName = (street: string, bridge?: Bridge): string =>
  bridge?.water ? `${street} over ${bridge.water}` : street;

/** By edge: the roads that cross a loaded river or lake, and those named as bridges. */
export const bridgesOf = stage(
  (network: RoadNetwork, roads: Plan['roads'], waters: Plan['water']): Map<number, Bridge> => {
    const bridges = new Map<number, Bridge>();
    const { edgeRoad, edgeMiles } = network.graph;
    edgeRoad.forEach((road, edge) => {
      if (NAMED_BRIDGE.test(roads[road].name)) bridges.set(edge, { edge, alongMiles: edgeMiles[edge] / 2, water: '' });
    });
    for (const { name, line, area } of waters) {
      for (const run of [...(line ? [line] : []), ...(area?.flat() ?? [])].flatMap(runsOf)) {
        for (const road of network.index.touching(boundsOf(run) ?? [0, 0, 0, 0], (one) => network.hasEdges(one))) {
          for (const { geometry } of lineIntersect(lineFeature(run, {}), lineFeature(roads[road].line, {})).features) {
            const spot = network.spotOnRoad(
              road,
              nearestOnLine(roads[road].line, geometry.coordinates as LonLat).alongMiles,
            );
            bridges.set(spot.edge, { ...spot, water: name });
          }
        }
      }
    }
    return bridges;
  },
);

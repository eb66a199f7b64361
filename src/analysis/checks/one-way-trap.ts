import { networkOf } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import { strongComponents } from '../../routing/components';
import { spotsOf } from '../../routing/network';
import { nearestOrigins } from '../../routing/reach';
import { asLines, type Fault } from './finding';
import { describePiece, piecesByStation, piecesOf } from './road-pieces';

/** Roads that touch a station's network, but that no unit can both drive to and come home from. */
export const oneWayTrap = planStage((plan): Fault[] => {
  const { graph, isOrdinary, connected } = networkOf(plan);
  const stations = stationsOf(plan);
  const component = strongComponents(graph);
  const homes = new Set(stations.origins.flatMap((origin) => (origin ? component[graph.edgeFrom[origin.edge]] : [])));
  const isRoundTrip = (edge: number): boolean =>
    connected[edge] === 1 ||
    (component[graph.edgeFrom[edge]] === component[graph.edgeTo[edge]] && homes.has(component[graph.edgeFrom[edge]]));
  // Every freeway runs one way off the edge of the data, so only ordinary roads count.
  const trapped = piecesByStation(graph, stations)
    .served.flat()
    .filter((edge) => !isRoundTrip(edge) && isOrdinary(graph.edgeRoad[edge]));
  if (trapped.length === 0) return [];
  const middles = spotsOf(trapped, (edge) => ({ edge, alongMiles: graph.edgeMiles[edge] / 2 }));
  const { origin } = nearestOrigins(graph, stations.origins, middles, 1);
  return [true, false].flatMap((canEnter) =>
    piecesOf(
      graph,
      trapped.filter((_, i) => origin[i] >= 0 === canEnter),
    ).map((edges): Fault => {
      const { words, key, position, lines, hasAddresses } = describePiece(plan, edges);
      return {
        code: 'one-way-trap',
        severity: hasAddresses ? 'warning' : 'info',
        key,
        message: `One-way streets leave no way ${canEnter ? 'back from' : 'in to'} ${words}.`,
        position,
        geometry: asLines(lines),
      };
    }),
  );
});

import { networkOf } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import { asLines, type Fault } from './finding';
import { describePiece, piecesByStation } from './road-pieces';

export const roadDisconnected = planStage((plan): Fault[] =>
  piecesByStation(networkOf(plan).graph, stationsOf(plan)).cutOff.map((edges) => {
    const { words, key, position, lines, hasAddresses } = describePiece(plan, edges);
    return {
      code: 'road-disconnected',
      severity: hasAddresses ? 'error' : 'warning',
      key,
      message: `No station can reach ${words}${hasAddresses ? ', where there are addresses' : ''}.`,
      position,
      geometry: asLines(lines),
    };
  }),
);

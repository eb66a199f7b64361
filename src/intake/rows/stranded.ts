import { milesBetween } from '../../geo/measure';
import type { Line } from '../../geo/types';
import { RoadNetwork } from '../../routing/network';
import type { Way } from '../../routing/types';
import { medianOf } from '../place/extent';
import type { Flow } from '../values/one-way-codes';

/** The middle of a larger layer tells as much as the whole, and sooner. */
const MOST_ROADS = 15_000;

export interface CodedLine {
  line: Line;
  code: string;
}

/** The share of the miles that are driven from which every other can be reached, there and back. */
export function connectedShare({ graph, connected }: RoadNetwork): number {
  let [all, reached] = [0, 0];
  graph.edgeMiles.forEach((miles, edge) => {
    all += miles;
    reached += miles * connected[edge];
  });
  return reached / (all || 1);
}

function middleOf(lines: CodedLine[]): CodedLine[] {
  if (lines.length <= MOST_ROADS) return lines;
  const [lon, lat] = medianOf(lines.map(({ line }) => line[0]));
  const away = lines.map((one) => ({ one, miles: milesBetween(one.line[0], [lon, lat]) }));
  return away
    .sort((a, b) => a.miles - b.miles)
    .slice(0, MOST_ROADS)
    .map(({ one }) => one);
}

/** Gives, for a reading of the one-way codes, the share of the roads that it cuts off from the rest. */
export function strandedBy(all: CodedLine[]): (flowOf: (code: string) => Flow) => number {
  const lines = middleOf(all);
  const reached = (flowOf: (code: string) => Flow): number => {
    const ways = lines.map(({ line, code }): Way => {
      const flow = flowOf(code);
      return {
        line,
        oneway: flow === 'closed' ? 'B' : flow,
        class: 'local',
        status: 'open',
        from_level: null,
        to_level: null,
      };
    });
    return connectedShare(new RoadNetwork(ways, { ignoreOneWays: false, joinCrossings: true, joinOverpasses: true }));
  };
  const whole = reached(() => 'B');
  return (flowOf) => Math.max(0, 1 - reached(flowOf) / (whole || 1));
}

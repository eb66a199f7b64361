import { milesPerDegree } from '../../geo/measure';
import type { Line, LonLat } from '../../geo/types';
import type { AidFlow, MutualAid } from './types';

export interface FlowLines extends AidFlow {
  /** The shaft and the head of an arrow from the giver to the receiver. */
  lines: Line[];
  /** Its demand as a share of the largest flow's. */
  size: number;
  oneSided: boolean;
}

const STEPS = 16;
/** As shares of the distance. The bow keeps a flow clear of the one that comes back. */
const [BOW, HEAD_AT, HEAD] = [0.1, 0.7, 0.06];

export function arrow(from: LonLat, to: LonLat): Line[] {
  const [east, north] = milesPerDegree(from[1]);
  const [dx, dy] = [(to[0] - from[0]) * east, (to[1] - from[1]) * north];
  const at = (along: number, aside = 0): LonLat => {
    const right = 4 * BOW * along * (1 - along) + aside;
    return [from[0] + (dx * along + dy * right) / east, from[1] + (dy * along - dx * right) / north];
  };
  const head = [at(HEAD_AT - HEAD, HEAD / 2), at(HEAD_AT), at(HEAD_AT - HEAD, -HEAD / 2)];
  return [Array.from({ length: STEPS + 1 }, (_, step) => at(step / STEPS)), head];
}

/** The smallest first, so that the largest are drawn on top. */
export function flowLines({ agencies, flows, oneSided }: MutualAid): FlowLines[] {
  const positions = new Map(agencies.map(({ id, position }) => [id, position]));
  return flows.toReversed().flatMap((flow) => {
    const [from, to] = [positions.get(flow.giver), positions.get(flow.receiver)];
    const lopsided = oneSided.some((one) => one.giver === flow.giver && one.receiver === flow.receiver);
    return from && to
      ? { ...flow, lines: arrow(from, to), size: flow.demand / flows[0].demand, oneSided: lopsided }
      : [];
  });
}

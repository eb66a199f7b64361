import { AGAINST_LINE, edgeLength, WITH_LINE, type Graph } from '../types';
import type { Hierarchy } from './order';

/** The miles along each link of a hierarchy, towards its higher end and back. Infinity where no drive needs it. */
export interface LinkMiles {
  up: Float64Array;
  down: Float64Array;
}

function roadMiles(graph: Graph, { rankOf, first, upper }: Hierarchy, closed: Uint8Array | null): LinkMiles {
  const [up, down] = [0, 1].map(() => new Float64Array(upper.length).fill(Infinity));
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const from = rankOf[graph.edgeFrom[edge]];
    const to = rankOf[graph.edgeTo[edge]];
    if (from === to || closed?.[edge]) continue;
    let link = first[Math.min(from, to)];
    while (upper[link] !== Math.max(from, to)) link++;
    const withLine = from < to ? up : down;
    const againstLine = from < to ? down : up;
    if (graph.edgeFlow[edge] & WITH_LINE) withLine[link] = Math.min(withLine[link], edgeLength(graph, edge));
    if (graph.edgeFlow[edge] & AGAINST_LINE) againstLine[link] = Math.min(againstLine[link], edgeLength(graph, edge));
  }
  return { up, down };
}

/** A shortcut is as long as the best drive by a lower junction. */
function addShortcuts({ first, upper }: Hierarchy, { up, down }: LinkMiles): void {
  for (let low = 0; low < first.length - 1; low++) {
    for (let toMiddle = first[low]; toMiddle < first[low + 1]; toMiddle++) {
      let across = first[upper[toMiddle]];
      for (let toHigh = toMiddle + 1; toHigh < first[low + 1]; toHigh++) {
        while (upper[across] !== upper[toHigh]) across++;
        const rising = down[toMiddle] + up[toHigh];
        const falling = down[toHigh] + up[toMiddle];
        if (rising < up[across]) up[across] = rising;
        if (falling < down[across]) down[across] = falling;
      }
    }
  }
}

/** Most shortcuts are beaten by a drive through a higher junction. Dropping them halves each sweep, and more. */
function dropBeaten({ first, upper }: Hierarchy, miles: LinkMiles): void {
  const [up, down] = [miles.up.slice(), miles.down.slice()];
  for (let low = first.length - 2; low >= 0; low--) {
    for (let toMiddle = first[low]; toMiddle < first[low + 1]; toMiddle++) {
      let across = first[upper[toMiddle]];
      for (let toHigh = toMiddle + 1; toHigh < first[low + 1]; toHigh++) {
        while (upper[across] !== upper[toHigh]) across++;
        if (up[toMiddle] + up[across] < up[toHigh]) up[toHigh] = up[toMiddle] + up[across];
        if (up[toHigh] + down[across] < up[toMiddle]) up[toMiddle] = up[toHigh] + down[across];
        if (down[across] + down[toMiddle] < down[toHigh]) down[toHigh] = down[across] + down[toMiddle];
        if (up[across] + down[toHigh] < down[toMiddle]) down[toMiddle] = up[across] + down[toHigh];
      }
    }
  }
  // A tie that differs only in the last bits of a sum must keep its link.
  const TIE_MILES = 1e-9;
  for (let link = 0; link < upper.length; link++) {
    if (up[link] < miles.up[link] - TIE_MILES) miles.up[link] = Infinity;
    if (down[link] < miles.down[link] - TIE_MILES) miles.down[link] = Infinity;
  }
}

export function measureLinks(graph: Graph, hierarchy: Hierarchy, closed: Uint8Array | null): LinkMiles {
  const miles = roadMiles(graph, hierarchy, closed);
  addShortcuts(hierarchy, miles);
  dropBeaten(hierarchy, miles);
  return miles;
}

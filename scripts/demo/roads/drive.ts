import { NodeHeap } from '../../../src/routing/heap';
import { distance } from '../ground/plane';
import { isRoad, otherEnd, type Node } from '../ground/street';
import type { StreetMap } from '../ground/street-map';

/** Visits nodes in order of road miles, heedless of one-way streets, and goes on past those that `visit` accepts. */
export function driveOut(map: StreetMap, start: Node, visit: (node: Node, miles: number) => boolean): void {
  const seen = new Set<number>();
  const heap = new NodeHeap();
  heap.push(start.id, 0);
  while (heap.size > 0) {
    const miles = heap.leastKey;
    const node = map.nodes[heap.pop()];
    if (seen.has(node.id)) continue;
    seen.add(node.id);
    if (!visit(node, miles)) continue;
    for (const edge of node.edges) {
      const next = otherEnd(edge, node);
      if (isRoad(edge) && !seen.has(next.id)) heap.push(next.id, miles + distance(node.at, next.at));
    }
  }
}

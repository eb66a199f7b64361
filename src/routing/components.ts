import type { Graph } from './types';

/** The nodes in the order that a depth-first walk leaves them. It keeps its own stack: a state's roads are deep. */
function finishOrder({ nodeCount, outgoing }: Graph): number[] {
  const nextArc = outgoing.first.slice();
  const seen = new Uint8Array(nodeCount);
  const order: number[] = [];
  for (let root = 0; root < nodeCount; root++) {
    const stack = seen[root] ? [] : [root];
    seen[root] = 1;
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      if (nextArc[node] === outgoing.first[node + 1]) {
        order.push(node);
        stack.pop();
        continue;
      }
      const head = outgoing.head[nextArc[node]++];
      if (!seen[head]) stack.push(head);
      seen[head] = 1;
    }
  }
  return order;
}

/** For each node, a number that it shares with the nodes that it can reach and return from (Kosaraju). */
export function strongComponents(graph: Graph): Int32Array {
  const { first, head } = graph.incoming;
  const component = new Int32Array(graph.nodeCount).fill(-1);
  for (const root of finishOrder(graph).reverse()) {
    if (component[root] >= 0) continue;
    component[root] = root;
    const found = [root];
    for (const node of found) {
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        if (component[head[arc]] >= 0) continue;
        component[head[arc]] = root;
        found.push(head[arc]);
      }
    }
  }
  return component;
}

/** Marks the edges of the largest network, by miles, within which every place can be reached from every other. */
export function largestNetwork(graph: Graph): Uint8Array {
  const component = strongComponents(graph);
  const componentOf = (edge: number): number =>
    component[graph.edgeFrom[edge]] === component[graph.edgeTo[edge]] ? component[graph.edgeFrom[edge]] : -1;
  const miles = new Float64Array(graph.nodeCount);
  let largest = 0;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const id = componentOf(edge);
    if (id < 0) continue;
    miles[id] += graph.edgeMiles[edge];
    if (miles[id] > miles[largest]) largest = id;
  }
  return new Uint8Array(graph.edgeCount).map((_, edge) => Number(componentOf(edge) === largest));
}

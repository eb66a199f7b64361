import { crossingOf, distance, footOn, pathMiles, type Point } from './plane';
import { isRoad, otherEnd, type Edge, type Node, type Street } from './street';

export interface Hit {
  edge: Edge;
  at: Point;
}

type Numbering = Pick<Edge, 'from' | 'to'> & Partial<Pick<Edge, 'prefix' | 'oneway'>>;

const CELL_MILES = 0.2;
/** Points this near each other are one. */
const SNAP_MILES = 0.002;

/** A plane graph that grows: a new line is split, and splits others, wherever they meet. */
export class StreetMap {
  readonly nodes: Node[] = [];
  edges: Edge[] = [];
  readonly #cells = new Map<number, Edge[]>();

  /** Adds a line, with house numbers spread evenly along it, and returns its nodes. */
  lay(street: Street, path: readonly Point[], numbering: Numbering = { from: 0, to: 0 }): Node[] {
    const nodes = [this.nodeAt(path[0])];
    const perMile = (numbering.to - numbering.from) / pathMiles(path);
    let from = numbering.from;
    for (const target of path.slice(1)) {
      const stops = this.crossings(nodes[nodes.length - 1].at, target).map((hit) => hit.at);
      for (const stop of [...stops, target]) {
        const [a, b] = [nodes[nodes.length - 1], this.nodeAt(stop)];
        if (a === b) continue;
        const to = stop === path.at(-1) ? numbering.to : Math.min(numbering.to, from + perMile * distance(a.at, b.at));
        const { prefix = '', oneway = 'B' } = numbering;
        const linked = a.edges.some((edge) => otherEnd(edge, a) === b);
        if (!linked) this.#add({ a, b, street, from, to, prefix, oneway, left: -1, right: -1 });
        from = to;
        nodes.push(b);
      }
    }
    return nodes;
  }

  /** The node at this point. It is made if need be, splitting any edge that passes through. */
  nodeAt(point: Point): Node {
    const hit = this.#closest(point, SNAP_MILES, () => 0);
    const end = hit && [hit.edge.a, hit.edge.b].find((node) => distance(node.at, hit.at) < SNAP_MILES);
    if (end) return end;
    const node: Node = { id: this.nodes.length, at: hit?.at ?? point, edges: [], cut: false };
    this.nodes.push(node);
    if (hit) this.#split(hit.edge, node);
    return node;
  }

  /** The nearest line whose margin comes within so many miles. */
  nearest(point: Point, miles: number): Hit | null {
    return this.#closest(point, miles, (edge) => edge.street.margin);
  }

  nearestOf(point: Point, miles: number, wanted: (edge: Edge) => boolean): Hit | null {
    return this.#closest(point, miles, (edge) => (wanted(edge) ? 0 : -Infinity));
  }

  /** The nearest place within so many miles where roads meet or one ends. */
  junctionNear(point: Point, miles: number): Node | null {
    let found: Node | null = null;
    this.#visit(point, point, miles, (edge) => {
      for (const node of isRoad(edge) ? [edge.a, edge.b] : []) {
        if (node.edges.length === 2 && node.edges[0].street === node.edges[1].street) continue;
        if (distance(node.at, point) < (found ? distance(found.at, point) : miles)) found = node;
      }
    });
    return found;
  }

  /** What a straight line would cross, in order. */
  crossings(from: Point, to: Point): Hit[] {
    const hits: Hit[] = [];
    this.#visit(from, to, 0, (edge) => {
      const at = crossingOf(from, to, edge.a.at, edge.b.at);
      if (at && !hits.some((hit) => hit.edge === edge)) hits.push({ edge, at });
    });
    return hits.sort((p, q) => distance(from, p.at) - distance(from, q.at));
  }

  keep(wanted: (edge: Edge) => boolean): void {
    this.edges = this.edges.filter(wanted);
    for (const node of this.nodes) node.edges = node.edges.filter(wanted);
    for (const [key, edges] of this.#cells) this.#cells.set(key, edges.filter(wanted));
  }

  #closest(point: Point, miles: number, marginOf: (edge: Edge) => number): Hit | null {
    let found: Hit | null = null;
    let least = miles;
    this.#visit(point, point, miles, (edge) => {
      const margin = marginOf(edge);
      if (margin === -Infinity) return;
      const at = footOn(edge.a.at, edge.b.at, point);
      const gap = distance(at, point) - margin;
      if (gap >= least) return;
      least = gap;
      found = { edge, at };
    });
    return found;
  }

  #split(edge: Edge, node: Node): void {
    const { a, b, from, to } = edge;
    const number = from + ((to - from) * distance(a.at, node.at)) / distance(a.at, b.at);
    b.edges.splice(b.edges.indexOf(edge), 1);
    this.#add({ ...edge, a: node, from: number });
    edge.b = node;
    edge.to = number;
    node.edges.push(edge);
  }

  #add(edge: Edge): void {
    this.edges.push(edge);
    edge.a.edges.push(edge);
    edge.b.edges.push(edge);
    eachCell(edge.a.at, edge.b.at, edge.street.margin, (key) => {
      if (!this.#cells.get(key)?.push(edge)) this.#cells.set(key, [edge]);
    });
  }

  /** An edge in several cells is visited once for each. */
  #visit(a: Point, b: Point, miles: number, visit: (edge: Edge) => void): void {
    eachCell(a, b, miles, (key) => this.#cells.get(key)?.forEach(visit));
  }
}

const cell = (coordinate: number): number => Math.floor(coordinate / CELL_MILES);

function eachCell(a: Point, b: Point, miles: number, visit: (key: number) => void): void {
  for (let x = cell(Math.min(a[0], b[0]) - miles); x <= cell(Math.max(a[0], b[0]) + miles); x++) {
    for (let y = cell(Math.min(a[1], b[1]) - miles); y <= cell(Math.max(a[1], b[1]) + miles); y++) visit(x * 8192 + y);
  }
}

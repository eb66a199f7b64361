import { areaHolds, AreaIndex } from '../area';
import { LineIndex } from '../line-index';
import { boundsOf, milesBetween, padBounds } from '../measure';
import type { Overlay } from '../overlay';
import { signedRingArea } from '../ring';
import type { Area, Bounds, Line, LonLat } from '../types';
import { isSliver, SLIVER_MILES, squareMiles, WELD_MILES } from './size';
import { Pins, segmentsOf, vertexTable, weld } from './weld';

/** Named areas that are meant to tile the land. Real ones also overlap, and leave gaps. */
export class Fabric {
  readonly overlay: Overlay;
  readonly areas: ReadonlyMap<string, Area>;
  readonly #ids: string[];
  readonly #index: AreaIndex;

  constructor(overlay: Overlay, areas: ReadonlyMap<string, Area>) {
    this.overlay = overlay;
    this.areas = areas;
    this.#ids = [...areas.keys()];
    this.#index = new AreaIndex([...areas.values()]);
  }

  at(point: LonLat): string[] {
    return this.#index.holding(point).map((i) => this.#ids[i]);
  }

  /** The areas whose bounding boxes meet these bounds. */
  touching(bounds: Bounds): string[] {
    return this.#index.touching(bounds).map((i) => this.#ids[i]);
  }

  /** The vertices of some areas. */
  pointsOf(ids: readonly string[]): LonLat[] {
    return ids.flatMap((id) => this.areas.get(id)?.flat(2) ?? []);
  }

  /** The areas that an edit among these points can touch, and those that it gives land to from afar. */
  patch(points: Iterable<LonLat>, takers: Iterable<string> = [], marginMiles = 0): Patch {
    const bounds = boundsOf([...points]);
    const near = bounds ? this.touching(padBounds(bounds, marginMiles + 2 * SLIVER_MILES)) : [];
    return new Patch(this, [...new Set([...near, ...takers])]);
  }
}

/** A piece of land that no border or cut divides. */
export interface Face {
  rings: Line[];
  inside: LonLat;
  /** None in a gap, and several in an overlap. */
  owners: string[];
  squareMiles: number;
  thin: boolean;
  edges: Edge[];
}

/** It runs with its face on the left. Equal vertices are one object. */
export interface Edge {
  from: LonLat;
  to: LonLat;
  miles: number;
  across: Face | null;
}

function linkFaces(faces: Face[]): Face[] {
  const vertex = vertexTable();
  const leaving = new Map<LonLat, [Edge, Face][]>();
  for (const face of faces) {
    face.rings.forEach((ring, index) => {
      const points = (signedRingArea(ring) > 0 === (index === 0) ? ring : ring.toReversed()).map(vertex);
      for (const [from, to] of segmentsOf(points)) {
        const twin = leaving.get(to)?.find(([other]) => other.to === from);
        const edge: Edge = { from, to, miles: milesBetween(from, to), across: twin?.[1] ?? null };
        face.edges.push(edge);
        if (twin) twin[0].across = face;
        else if (!leaving.get(from)?.push([edge, face])) leaving.set(from, [[edge, face]]);
      }
    });
  }
  return faces;
}

/** A few neighbouring areas, ready to be cut up. */
export class Patch {
  readonly fabric: Fabric;
  readonly #rings: { id: string; part: number; ring: Line }[];
  readonly #segments: { id: string; line: Line }[];
  readonly #borders: LineIndex;
  readonly #corners: Pins;

  constructor(fabric: Fabric, ids: readonly string[]) {
    this.fabric = fabric;
    this.#rings = ids.flatMap((id) =>
      (fabric.areas.get(id) ?? []).flatMap((rings, part) => rings.map((ring) => ({ id, part, ring }))),
    );
    this.#segments = this.#rings.flatMap(({ id, ring }) => segmentsOf(ring).map((line) => ({ id, line })));
    this.#borders = new LineIndex(this.#segments.map(({ line }) => line));
    this.#corners = new Pins([...new Set(this.#rings.flatMap(({ ring }) => ring).map(vertexTable()))]);
  }

  /** The nearest spot on one area's border, or the point itself when that is too far. */
  nearestOn(id: string, point: LonLat, mostMiles?: number): LonLat {
    return this.#borders.nearest(point, (i) => this.#segments[i].id === id, mostMiles)?.position ?? point;
  }

  /** Where a line runs close beside a border, it is laid on it, so that it leaves no thin tail between them. */
  snap(line: Line, miles = SLIVER_MILES): Line {
    const onBorders = line.map(
      (point) => this.#corners.within(point, miles)[0] ?? this.#borders.within(point, miles)[0]?.position ?? point,
    );
    return this.#corners.thread(onBorders, miles);
  }

  /** The land, cut along every border and along these lines. */
  faces(cuts: readonly Line[] = []): Face[] {
    const lines = weld([...this.#rings.map(({ ring }) => ring), ...cuts, ...this.#stitches()], WELD_MILES);
    const welded = new Map<string, Area>();
    this.#rings.forEach(({ id, part }, i) => {
      const area = welded.get(id) ?? [];
      (area[part] ??= []).push(lines[i]);
      welded.set(id, area);
    });
    const ids = [...welded.keys()];
    const index = new AreaIndex([...welded.values()]);
    const found = this.fabric.overlay.faces(lines.filter((line) => line.length > 1));
    return linkFaces(
      found.map(({ rings, inside }) => {
        const owners = index.holding(inside).map((i) => ids[i]);
        // Land that none of these areas holds may be an area that they surround.
        if (owners.length === 0) owners.push(...this.fabric.at(inside).filter((id) => !welded.has(id)));
        return {
          rings,
          inside,
          owners,
          squareMiles: squareMiles(rings),
          thin: isSliver(rings),
          edges: [],
        };
      }),
    );
  }

  /** Short lines across the cracks between neighbours. Without them a crack that opens to the outside is no face. */
  #stitches(): Line[] {
    return this.#segments.flatMap(({ id, line: [point] }) => {
      const [hit] = this.#borders.within(point, SLIVER_MILES, (i) => this.#segments[i].id !== id);
      if (!hit || hit.offMiles <= WELD_MILES) return [];
      const meets = this.#borders.within(hit.position, WELD_MILES, (i) => this.#segments[i].id === id).length > 0;
      const middle: LonLat = [(point[0] + hit.position[0]) / 2, (point[1] + hit.position[1]) / 2];
      const isHeld = (one: string): boolean => areaHolds(this.fabric.areas.get(one) ?? [], middle);
      return meets || isHeld(id) || isHeld(this.#segments[hit.index].id) ? [] : [[point, hit.position]];
    });
  }
}

import type { Road, RoadClass } from '../../../src/plan/types';
import type { Point } from './plane';

/**
 * Lines that are not driven, and the miles that roads keep from them. A median is the middle of a freeway, and a
 * limit is a surveyed line across fields.
 */
const MARGINS = { border: 0, limit: 0, river: 0.15, median: 0.12, lake: 0.36, creek: 0.015 };

type RoadKind = 'highway' | 'country' | 'lane' | 'grid' | 'drive' | 'court';

/** A named line on the map: a road, or a landmark that roads and boxes keep to. */
export interface Street {
  kind: RoadKind | keyof typeof MARGINS;
  class: RoadClass;
  margin: number;
  /** The name that it takes unless one of its communities already has it. */
  wish: string;
  alias: string[];
}

export interface Node {
  id: number;
  at: Point;
  edges: Edge[];
  /** A road segment ends here though no other street on the map does, as at a ramp. */
  cut: boolean;
}

/** A straight stretch of a street, which no other crosses. */
export interface Edge {
  a: Node;
  b: Node;
  street: Street;
  /** The house numbers at its two ends, unrounded. */
  from: number;
  to: number;
  /** N, S, E or W on a street that is numbered both ways from the town's square. */
  prefix: string;
  oneway: Road['oneway'];
  /** The faces on its two sides, once they are traced. */
  left: number;
  right: number;
}

export function newStreet(kind: Street['kind'], roadClass: RoadClass = 'local', wish = ''): Street {
  const margins: Partial<Record<Street['kind'], number>> = MARGINS;
  return { kind, class: roadClass, margin: margins[kind] ?? 0, wish, alias: [] };
}

export const isRoad = ({ street }: Edge): boolean => !(street.kind in MARGINS);

export const otherEnd = (edge: Edge, node: Node): Node => (edge.a === node ? edge.b : edge.a);

import { communityKey } from '../../address/names';
import { stage } from '../../cache/stage';
import { AreaIndex } from '../../geo/area';
import { nearestOnLine, type Side } from '../../geo/line';
import type { LonLat } from '../../geo/types';
import { writtenNumber } from '../../plan/house-numbers';
import type { Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import type { Spot, Spots } from '../../routing/types';
import { boxesOf, type Boxes } from '../boxes';
import { networkOf } from '../network';
import { demandOf } from './demand';
import { besidePiece, SIDES } from './road-sides';
import type { Demand, Weighing } from './types';

/**
 * Demand, with the box and municipality of each part. A piece of road is one place, or two where a border runs down its
 * middle. The demand's points follow, from `firstPoint`. A key of -1 is none.
 */
export interface Places extends Spots {
  demand: Demand;
  firstPoint: number;
  weight: Float64Array;
  /** The piece of road that it is on. */
  piece: Int32Array;
  box: Int32Array;
  municipality: Int32Array;
  municipalities: string[];
}

interface BoxFinder {
  area(position: LonLat): number;
  /** A special box's site comes before the area around it. */
  site(position: LonLat): number;
}

const boxFinder = stage(({ all }: Boxes): BoxFinder => {
  const among = (kind: string): BoxFinder['area'] => {
    const boxes = all.filter((box) => box.kind === kind && box.area);
    const index = new AreaIndex(boxes.map((box) => box.area ?? []));
    return (position) => boxes[index.holding(position)[0] ?? -1]?.key ?? -1;
  };
  const [area, specialArea] = [among('area'), among('special')];
  const byLongitude = new Map(
    all.flatMap((box) => (box.kind === 'special' && box.position ? [[box.position[0], box]] : [])),
  );
  const site = (position: LonLat): number => {
    const atPoint = byLongitude.get(position[0]);
    const special = atPoint?.position?.[1] === position[1] ? atPoint.key : specialArea(position);
    return special < 0 ? area(position) : special;
  };
  return { area, site };
});

/** The box on each side of each piece. Every weighing shares it. */
const sideBoxes = stage((network: RoadNetwork, pieces: Demand['pieces'], finder: BoxFinder) =>
  SIDES.map((side) => pieces.edge.map((_, piece) => finder.area(besidePiece(network, pieces, piece, side)))),
);

/** Numbers the municipalities as they are met, under the first spelling of each. */
function municipalityKeys(): [names: string[], keyOf: (name: string) => number] {
  const names: string[] = [];
  const keys = new Map([['', -1]]);
  const keyOf = (name: string): number => {
    const key = communityKey(name);
    if (!keys.has(key)) keys.set(key, names.push(name) - 1);
    return keys.get(key) ?? -1;
  };
  return [names, keyOf];
}

/** The same names as in `placesOf`, without the wait for every address to be placed. */
export function municipalitiesOf({ roads, addresses }: Plan): string[] {
  const [names, keyOf] = municipalityKeys();
  for (const road of roads) keyOf(road.left_community || road.right_community);
  for (const road of roads) keyOf(road.right_community);
  for (const { community } of addresses) keyOf(community);
  return names;
}

function pieceFinder(
  network: RoadNetwork,
  { edge, miles }: Demand['pieces'],
): (edge: number, alongMiles: number) => number {
  const first = new Int32Array(network.graph.edgeCount).fill(-1);
  for (let piece = edge.length - 1; piece >= 0; piece--) first[edge[piece]] = piece;
  return (on, alongMiles) => {
    if (on < 0 || first[on] < 0) return -1;
    const piece = first[on] + Math.floor(alongMiles / miles[first[on]]);
    return edge[piece] === on ? piece : piece - 1;
  };
}

const build = stage((network: RoadNetwork, roads: Plan['roads'], demand: Demand, finder: BoxFinder): Places => {
  const { pieces, points, leftWeight } = demand;
  const [municipalities, keyOf] = municipalityKeys();
  const roadOf = (spot: number): number => network.graph.edgeRoad[pieces.edge[spot] ?? demand.edge[spot]];
  const left = roads.map((road) => keyOf(road.left_community || road.right_community));
  const sides: Record<Side, number[]> = {
    left,
    right: roads.map((road) => keyOf(road.right_community || road.left_community)),
  };
  const [spots, weights, onPiece, boxes, towns]: number[][] = [[], [], [], [], []];
  const add = (spot: number, weight: number, piece: number, box: number, town: number): void => {
    spots.push(spot);
    weights.push(weight);
    onPiece.push(piece);
    boxes.push(box);
    towns.push(town);
  };

  const [leftBox, rightBox] = sideBoxes(network, pieces, finder);
  for (let piece = 0; piece < pieces.edge.length; piece++) {
    const [road, weight] = [roadOf(piece), demand.weight[piece]];
    const divided = leftBox[piece] !== rightBox[piece] || left[road] !== sides.right[road];
    add(piece, divided ? leftWeight[piece] : weight, piece, leftBox[piece], left[road]);
    if (divided) add(piece, weight - leftWeight[piece], piece, rightBox[piece], sides.right[road]);
  }
  const firstPoint = spots.length;
  const pieceAt = pieceFinder(network, pieces);
  points.forEach(({ lon, lat, community = '' }, i) => {
    const spot = pieces.edge.length + i;
    const road = roadOf(spot);
    const own = keyOf(community);
    const town =
      own >= 0 || demand.edge[spot] < 0 ? own : sides[nearestOnLine(roads[road].line, [lon, lat]).side][road];
    add(spot, demand.weight[spot], pieceAt(demand.edge[spot], demand.alongMiles[spot]), finder.site([lon, lat]), town);
  });
  return {
    demand,
    firstPoint,
    municipalities,
    edge: new Int32Array(spots.map((spot) => demand.edge[spot])),
    alongMiles: new Float64Array(spots.map((spot) => demand.alongMiles[spot])),
    weight: new Float64Array(weights),
    piece: new Int32Array(onPiece),
    box: new Int32Array(boxes),
    municipality: new Int32Array(towns),
  };
}, 4);

export function placesOf(plan: Plan, weigh?: Weighing): Places {
  return build(networkOf(plan), plan.roads, demandOf(plan, weigh), boxFinder(boxesOf(plan)));
}

/** Where a place lies on the roads, which on a cut-off road is not where it is measured to. */
export function spotOfPlace({ demand, firstPoint, piece, edge, alongMiles }: Places, place: number): Spot {
  if (place >= firstPoint) return { edge: edge[place], alongMiles: alongMiles[place] };
  return { edge: demand.pieces.edge[piece[place]], alongMiles: demand.pieces.alongMiles[piece[place]] };
}

export function positionOfPlace(plan: Plan, places: Places, place: number): LonLat {
  const point = places.demand.points[place - places.firstPoint];
  if (point) return [point.lon, point.lat];
  return networkOf(plan).positionOf(spotOfPlace(places, place));
}

export function streetOfEdge(plan: Plan, edge: number): string {
  return plan.roads[networkOf(plan).graph.edgeRoad[edge]]?.name || 'An unnamed road';
}

/** Its address if it is an address point, else its street. */
export function labelOfPlace(plan: Plan, places: Places, place: number): string {
  const point = places.demand.points[place - places.firstPoint];
  const number = point?.number === undefined ? '' : writtenNumber(point.prefix, point.number);
  const address = point?.street ? [number, point.suffix, point.street].filter(Boolean).join(' ') : '';
  const municipality = places.municipalities[places.municipality[place]];
  return [address || streetOfEdge(plan, spotOfPlace(places, place).edge), municipality].filter(Boolean).join(', ');
}

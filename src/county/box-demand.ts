import { rangeCount, roadRanges, SIDE_OFFSET_MILES } from '../address/ranges';
import { perObject } from '../cache/remember';
import { stage } from '../cache/stage';
import { areaBounds, areaHolds, AreaIndex } from '../geo/area';
import { pointAlong, type Side } from '../geo/line';
import { padBounds } from '../geo/measure';
import { pointsIndex } from '../geo/points-index';
import type { Area, LonLat } from '../geo/types';
import { groupBy } from '../plan/group';
import { positionOf } from '../plan/position';
import type { Plan } from '../plan/types';
import type { RoadNetwork } from '../routing/network';
import type { Attachment, Spot } from '../routing/types';
import { PIECE_MILES, SIDES } from './demand/road-sides';
import type { DemandBasis } from './measure-words';
import { networkOf } from './network';
import { planStage } from './plan-stage';
import { specialSitesOf } from './special-sites';

/** An address point, or a short piece of road. Its edge is -1 when there is no road to join. */
export interface DemandSpot extends Spot {
  position: LonLat;
  weight: number;
}

/** The demand in one box. It is worked out box by box, so one card or one moved border never costs the whole county. */
export interface BoxDemand {
  basis: DemandBasis;
  spots: readonly DemandSpot[];
}

/** What a box's miles are measured to: this spot, or with `demand`, all of that. Routes are drawn to the spot. */
export interface Measure extends Attachment {
  demand?: BoxDemand;
}

/** What a card can be ranked by. */
export type Target = Spot & Pick<Measure, 'demand'>;

export const addressFinder = perObject((addresses: Plan['addresses']) => {
  const within = pointsIndex(addresses);
  return (area: Area): LonLat[] =>
    within(areaBounds(area))
      .map((index): LonLat => [addresses[index].lon, addresses[index].lat])
      .filter((point) => areaHolds(area, point));
});

const pointDemand = stage((network: RoadNetwork, addresses: Plan['addresses']) =>
  perObject((area: Area): BoxDemand => {
    const spots = addressFinder(addresses)(area).map((position): DemandSpot => {
      const spot = network.attach(position);
      return { edge: spot?.edge ?? -1, alongMiles: spot?.alongMiles ?? 0, position, weight: 1 };
    });
    return { basis: 'addresses', spots };
  }),
);

/** The pieces of a road that have a side in the area. `sideWeight` is what the whole of one side weighs. */
function piecesIn(
  network: RoadNetwork,
  area: AreaIndex,
  road: number,
  sideWeight: (side: Side, miles: number) => number,
): DemandSpot[] {
  const { roadFirstEdge, edgeMiles, edgeStartMiles } = network.graph;
  const [first, end] = [roadFirstEdge[road], roadFirstEdge[road + 1]];
  const roadMiles = edgeMiles.subarray(first, end).reduce((sum, miles) => sum + miles, 0);
  const sides = SIDES.map((side) => ({
    offset: side === 'left' ? SIDE_OFFSET_MILES : -SIDE_OFFSET_MILES,
    perMile: sideWeight(side, roadMiles) / roadMiles,
  })).filter(({ perMile }) => perMile > 0);
  const spots: DemandSpot[] = [];
  for (let edge = first; edge < end; edge++) {
    const count = Math.ceil(edgeMiles[edge] / PIECE_MILES);
    const miles = edgeMiles[edge] / count;
    for (let i = 0; i < count; i++) {
      const middle = { edge, alongMiles: (i + 0.5) * miles };
      let piece: DemandSpot | undefined;
      for (const { offset, perMile } of sides) {
        const position = pointAlong(network.ways[road].line, edgeStartMiles[edge] + middle.alongMiles, offset);
        if (area.holding(position).length > 0) (piece ??= { ...middle, position, weight: 0 }).weight += perMile * miles;
      }
      if (!piece) continue;
      // A cut-off piece gives way to a connected road nearby, as an address on it would.
      const moved = network.connected[edge] ? null : network.attach(network.positionOf(middle));
      spots.push(moved && !moved.island ? { ...piece, edge: moved.edge, alongMiles: moved.alongMiles } : piece);
    }
  }
  return spots;
}

const roadDemand = stage((network: RoadNetwork, roads: Plan['roads']) => {
  const hasRanges = roads.some((road, i) => network.isOrdinary(i) && roadRanges(road).some(rangeCount));
  const addressesOn = (road: number, side: Side): number =>
    roadRanges(roads[road]).reduce((sum, range) => sum + (range.side === side ? rangeCount(range) : 0), 0);
  return perObject((area: Area): BoxDemand => {
    const index = new AreaIndex([area]);
    // A road just outside the box may have one side in it.
    const near = network.index.touching(padBounds(areaBounds(area), SIDE_OFFSET_MILES), network.isOrdinary);
    const spots = near.flatMap((road) =>
      piecesIn(network, index, road, (side, miles) => (hasRanges ? addressesOn(road, side) : miles / 2)),
    );
    return { basis: hasRanges ? 'estimated-addresses' : 'road-miles', spots };
  });
});

/** Tells the address points that are special boxes, which have cards of their own. */
function specialFinder(plan: Plan): (position: LonLat) => boolean {
  const rows = plan['special-boxes'];
  const areas = new AreaIndex(rows.flatMap((row) => (row.area ? [row.area] : [])));
  const sites = specialSitesOf(plan).flatMap(({ position }, i) => {
    const site = position ?? positionOf(rows[i].lon, rows[i].lat);
    return site ? [site] : [];
  });
  const byLongitude = groupBy(sites, ([lon]) => lon);
  return (position) =>
    byLongitude.get(position[0])?.some(([, lat]) => lat === position[1]) || areas.holding(position).length > 0;
}

/** Returns the demand in an area: its address points if the plan has any, else its ranges, else its road miles. */
export const boxDemandOf = planStage((plan): ((area: Area) => BoxDemand) => {
  const network = networkOf(plan);
  if (plan.addresses.length === 0) return roadDemand(network, plan.roads);
  const [pointsIn, isSpecial] = [pointDemand(network, plan.addresses), specialFinder(plan)];
  return perObject((area: Area) => {
    const all = pointsIn(area);
    const spots = all.spots.filter(({ position }) => !isSpecial(position));
    return spots.length === all.spots.length ? all : { ...all, spots };
  });
});

export const weightOf = (spots: readonly DemandSpot[]): number => spots.reduce((sum, { weight }) => sum + weight, 0);

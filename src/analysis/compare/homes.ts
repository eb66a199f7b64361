import { judgePosition, rangeCount, rangeEnds, rangeShare, roadRanges, type SideRange } from '../../address/ranges';
import { perObject } from '../../cache/remember';
import { demandOf } from '../../county/demand/demand';
import { besidePiece, SIDES } from '../../county/demand/road-sides';
import type { Weighing } from '../../county/demand/types';
import { networkOf } from '../../county/network';
import { planStage } from '../../county/plan-stage';
import { lineMiles } from '../../geo/measure';
import { pointsIndex } from '../../geo/points-index';
import type { Bounds, LonLat } from '../../geo/types';
import { placedCalls } from '../../plan/calls';
import type { Plan, Road } from '../../plan/types';
import { isDriven, isLimitedAccess } from '../../routing/types';
import type { Basis } from './types';

/** An address point, a call, or a short run of a range's numbers, or a short stretch of one side of a road. */
export interface Home {
  lon: number;
  lat: number;
  street: string;
  community: string;
  /** The middle one of a run. 0 where there are no numbers. */
  number: number;
  prefix?: string;
  suffix?: string;
  apartment?: string;
  /** 1 when absent. */
  weight?: number;
}

/** The demand that a comparison counts. Unlike coverage's, each lies on its own side of the road, as its box does. */
export interface Homes {
  basis: Basis;
  all: readonly Home[];
  total: number;
  within(bounds: Bounds): number[];
}

/** About 200 ft. */
const RUN_MILES = 0.04;
/** Up to this many numbers in the ranges, each is judged by itself. More would not keep up with every edit. */
const MOST_SINGLE_NUMBERS = 100_000;

export const positionOfHome = ({ lon, lat }: Home): LonLat => [lon, lat];

function indexed(basis: Basis, all: readonly Home[]): Homes {
  const total = all.reduce((sum, home) => sum + (home.weight ?? 1), 0);
  return { basis, all, total, within: pointsIndex(all) };
}

function runsOfNumbers(road: Road, singly: boolean): Home[] {
  return roadRanges(road).flatMap((range) => {
    const [low] = rangeEnds(range) ?? [0];
    const count = rangeCount(range);
    const runs = singly ? count : Math.min(count, Math.max(1, Math.ceil(lineMiles(road.line) / RUN_MILES)));
    return Array.from({ length: runs }, (_, run): Home => {
      const [first, next] = [run, run + 1].map((part) => Math.floor((part * count) / runs));
      const number = low + Math.floor((first + next - 1) / 2) * (range.parity === 'B' ? 1 : 2);
      const [lon, lat] = judgePosition(road, range.side, rangeShare(range, number));
      return {
        lon,
        lat,
        street: road.name,
        community: range.community,
        prefix: range.prefix,
        number,
        weight: next - first,
      };
    });
  });
}

/** The number of a range that lies so far along its road. */
function numberAt(range: SideRange, share: number): number {
  const [low] = rangeEnds(range) ?? [0];
  const steps = Math.floor((range.from <= range.to ? share : 1 - share) * rangeCount(range));
  return low + steps * (range.parity === 'B' ? 1 : 2);
}

function stretchesOfSides(road: Road): Home[] {
  const miles = isDriven(road) && !isLimitedAccess(road) ? lineMiles(road.line) : 0;
  const runs = Math.ceil(miles / RUN_MILES);
  return SIDES.flatMap((side) => {
    const range = roadRanges(road).find((one) => one.side === side);
    return Array.from({ length: runs }, (_, run): Home => {
      const share = (run + 0.5) / runs;
      const [lon, lat] = judgePosition(road, side, share);
      // The guide knows a stretch only by a number on it.
      const number = range ? numberAt(range, share) : 0;
      const [prefix, community] = [range?.prefix, road[`${side}_community`]];
      return { lon, lat, street: road.name, community, prefix, number, weight: miles / runs / 2 };
    });
  });
}

const pointHomes = perObject((addresses: Plan['addresses']) => indexed('addresses', addresses));

const roadHomes = perObject((roads: Plan['roads']) => indexed('road-miles', roads.flatMap(stretchesOfSides)));

const rangeHomes = perObject((roads: Plan['roads']) => {
  const numbers = roads.flatMap(roadRanges).reduce((sum, range) => sum + rangeCount(range), 0);
  const estimated = roads.flatMap((road) => runsOfNumbers(road, numbers <= MOST_SINGLE_NUMBERS));
  return estimated.length > 0 ? indexed('estimated-addresses', estimated) : roadHomes(roads);
});

const unaddressed = ([lon, lat]: LonLat, weight: number): Home[] =>
  weight > 0 ? [{ lon, lat, street: '', community: '', number: 0, weight }] : [];

const callHomes = perObject((calls: Plan['calls']) =>
  indexed(
    'calls',
    placedCalls(calls).flatMap(({ lon, lat, weight }) => unaddressed([lon, lat], weight ?? 1)),
  ),
);

/** The residents, where the coverage review puts them. */
const residentHomes = planStage((plan) => {
  const [network, { pieces, points, weight, leftWeight }] = [networkOf(plan), demandOf(plan, 'population')];
  const onRoads = [...leftWeight].flatMap((left, piece) =>
    SIDES.flatMap((side) =>
      unaddressed(besidePiece(network, pieces, piece, side), side === 'left' ? left : weight[piece] - left),
    ),
  );
  const atPoints = points.flatMap(({ lon, lat }, i) => unaddressed([lon, lat], weight[leftWeight.length + i]));
  return indexed('population', [...onRoads, ...atPoints]);
});

/** Address points if loaded, else the addresses in the ranges, else road miles, unless weighed otherwise. */
export function homesOf(plan: Plan, weigh?: Weighing): Homes {
  if (weigh === 'road-miles') return roadHomes(plan.roads);
  if (weigh === 'calls') return callHomes(plan.calls);
  if (weigh === 'population') return residentHomes(plan);
  return plan.addresses.length > 0 ? pointHomes(plan.addresses) : rangeHomes(plan.roads);
}

/** Road miles are summed from many pieces, so the last digits are dropped. */
export const tidyAmount = (amount: number): number => Math.round(amount * 1000) / 1000;

export function amountOf(homes: Homes, members: readonly number[]): number {
  return tidyAmount(members.reduce((sum, home) => sum + (homes.all[home].weight ?? 1), 0));
}

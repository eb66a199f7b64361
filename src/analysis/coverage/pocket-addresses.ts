import { rangeEnds, rangeWords, roadRanges, type SideRange } from '../../address/ranges';
import { boxesOf } from '../../county/boxes';
import { positionOfPlace, spotOfPlace, streetOfEdge, type Places } from '../../county/demand/places';
import { networkOf } from '../../county/network';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import { lineMiles } from '../../geo/measure';
import { groupBy } from '../../plan/group';
import { writtenNumber } from '../../plan/house-numbers';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import type { Judgement } from './measure';
import { requirePocket } from './pockets';
import { judgeArea } from './review';
import { hundredths } from './score';
import type { CoverageQuestion } from './types';

export interface PocketAddress {
  /** A house number, or with no address points the numbers of one side of a road: "100 to 148 even". */
  number: string;
  street: string;
  apartment: string;
  municipality: string;
  box: string;
  /** Miles or minutes, at the worst of a run of numbers. Null where it is never reached. */
  value: number | null;
  station: string;
  lon: number;
  lat: number;
}

function rowAt(plan: Plan, { places, value, station }: Judgement, place: number, number: string): PocketAddress {
  const point = places.demand.points[place - places.firstPoint];
  const [lon, lat] = positionOfPlace(plan, places, place).map((degrees) => Number(degrees.toFixed(6)));
  return {
    number,
    street: point?.street ?? streetOfEdge(plan, spotOfPlace(places, place).edge),
    apartment: point?.apartment ?? '',
    municipality: places.municipalities[places.municipality[place]] ?? '',
    box: boxesOf(plan).all[places.box[place]]?.id ?? '',
    value: station[place] < 0 ? null : hundredths(value[place]),
    station: stationsOf(plan).all[station[place]]?.id ?? '',
    lon,
    lat,
  };
}

/** A divided piece is two places, the left and then the right. */
function isOnSide({ piece, firstPoint }: Places, place: number, { side }: SideRange): boolean {
  return side === 'left'
    ? piece[place - 1] !== piece[place]
    : place + 1 === firstPoint || piece[place + 1] !== piece[place];
}

/** The house numbers along the uncovered stretches of one road. */
function rangeRows(plan: Plan, judgement: Judgement, road: number, members: number[]): PocketAddress[] {
  const { places, value } = judgement;
  const length = lineMiles(plan.roads[road].line);
  const shareAt = (place: number, end: -1 | 1): number => {
    const { edge, alongMiles } = spotOfPlace(places, place);
    const middle = networkOf(plan).graph.edgeStartMiles[edge] + alongMiles;
    return (middle + (end * places.demand.pieces.miles[places.piece[place]]) / 2) / length;
  };
  const worstOf = (run: number[]): number => run.reduce((a, b) => (value[b] > value[a] ? b : a));
  const ranges = roadRanges(plan.roads[road]);
  if (ranges.length === 0) return [rowAt(plan, judgement, worstOf(members), '')];
  return ranges.flatMap((range) => {
    const onSide = members.filter((place) => isOnSide(places, place, range));
    const runs = groupBy(onSide.entries(), ([i, place]) => places.piece[place] - i);
    return [...runs.values()].flatMap((entries) => {
      const run = entries.map(([, place]) => place);
      const numbers = [shareAt(run[0], -1), shareAt(run[run.length - 1], 1)].map(
        (share) => range.from + share * (range.to - range.from),
      );
      const [from, to] = [Math.ceil(Math.min(...numbers) - 1e-6), Math.floor(Math.max(...numbers) + 1e-6)];
      const ends = from <= to ? rangeEnds({ ...range, from, to }) : null;
      return ends ? rowAt(plan, judgement, worstOf(run), rangeWords({ ...range, from: ends[0], to: ends[1] })) : [];
    });
  });
}

/** The uncovered addresses along a pocket's roads, whatever the pocket was weighed by, in street order. */
export function pocketAddresses(db: Database, plan: Plan, question: CoverageQuestion, rank: number): PocketAddress[] {
  const { pocket, pieces } = requirePocket(db, plan, question, rank);
  const [judgement, { holds }] = judgeArea(db, plan, { ...question, weigh: undefined });
  const { places, covered } = judgement;
  const members = [...holds.keys()].filter(
    (place) =>
      holds[place] &&
      !covered[place] &&
      pieces.has(places.piece[place]) &&
      (places.municipalities[places.municipality[place]] ?? '') === pocket.municipality,
  );
  const { edgeRoad } = networkOf(plan).graph;
  const rows =
    plan.addresses.length > 0
      ? members
          .filter((place) => place >= places.firstPoint)
          .map((place) => {
            const { prefix, number, suffix } = plan.addresses[place - places.firstPoint];
            return rowAt(plan, judgement, place, `${writtenNumber(prefix, number)} ${suffix}`.trim());
          })
      : [...groupBy(members, (place) => edgeRoad[spotOfPlace(places, place).edge])].flatMap(([road, onRoad]) =>
          rangeRows(plan, judgement, road, onRoad),
        );
  return rows.sort((a, b) => compareIds(a.street, b.street) || compareIds(a.number, b.number));
}

import { stage } from '../../../cache/stage';
import { boxesOf } from '../../../county/boxes';
import { DEMAND_NOTES, demandOf } from '../../../county/demand/demand';
import { leadingWeighing } from '../../../county/demand/leading';
import { besidePiece, SIDES } from '../../../county/demand/road-sides';
import type { Demand } from '../../../county/demand/types';
import { attachInArea } from '../../../county/measure-point';
import { networkOf } from '../../../county/network';
import { stationsOf } from '../../../county/stations';
import type { Database } from '../../../db/database';
import { areaBounds, AreaIndex, centreOf } from '../../../geo/area';
import type { Fabric, Face } from '../../../geo/fabric/patch';
import { mergeAreas } from '../../../geo/fabric/recut';
import { Tally } from '../../../geo/fabric/tally';
import { milesBetween } from '../../../geo/measure';
import type { Area, LonLat } from '../../../geo/types';
import { InputError } from '../../../plan/errors';
import { least } from '../../../plan/group';
import type { Plan } from '../../../plan/types';
import { formatCount, listed } from '../../../plan/words';
import { spotsOf } from '../../../routing/network';
import type { Spot } from '../../../routing/types';
import { defaultCardOf } from '../../cards/run-cards';
import { blocksOf } from '../blocks';
import { requireAreaBox } from '../chosen';
import type { BorderQuestion } from '../gesture';
import { FreeNumbers } from '../numbers';
import { growDistricts, type District, type Order, type Vote } from './districts';
import { nearestStations } from './due-stations';

interface ProposedBox {
  box: string;
  isNew: boolean;
  /** Its first stations in order, by id. */
  stations: string[];
  size: number;
  /** How much of that size has exactly this order. */
  inOrder: number;
  area: Area;
  centre: LonLat;
  /** Set when its centre would give its card another order. */
  measure: LonLat | null;
}

export interface ProposedBorders {
  basis: Demand['basis'];
  /** The largest first. */
  boxes: ProposedBox[];
  notes: string[];
}

type Sample = Vote & Spot & { position: LonLat };

const DEEPEST = 6;
const MOST_ROADS = 12_000;

function ordersAt(plan: Plan, spots: readonly (Spot | null)[], depth: number): Order[] {
  const { origin } = nearestStations(
    plan,
    spotsOf(spots, (spot) => spot),
    depth,
  );
  return spots.map((_, i) => [...origin.subarray(i * depth, (i + 1) * depth)].filter((key) => key >= 0).join(' '));
}

function samplesIn(plan: Plan, blocks: readonly Face[], roads: ReadonlySet<number>, depth: number): Sample[] {
  const network = networkOf(plan);
  const { edge, alongMiles, weight, leftWeight, pieces, points } = demandOf(plan, leadingWeighing(plan));
  const index = new AreaIndex(blocks.map(({ rings }) => [rings]));
  const samples: Omit<Sample, 'order'>[] = [];
  const add = (spot: number, position: LonLat, share: number): void => {
    const block = blocks[index.holding(position)[0]];
    if (block) samples.push({ block, position, weight: share, edge: edge[spot], alongMiles: alongMiles[spot] });
  };
  pieces.edge.forEach((on, piece) => {
    if (!roads.has(network.graph.edgeRoad[on])) return;
    const shares = { left: leftWeight[piece], right: weight[piece] - leftWeight[piece] };
    for (const side of SIDES) add(piece, besidePiece(network, pieces, piece, side), shares[side]);
  });
  points.forEach(({ lon, lat }, i) => add(pieces.edge.length + i, [lon, lat], weight[pieces.edge.length + i]));
  const orders = ordersAt(plan, samples, depth);
  return samples.map((sample, i) => ({ ...sample, order: orders[i] }));
}

/** For each district, the present box that gives it the most land, and whether it is the one to keep that number. */
function forebears(fabric: Fabric, districts: readonly District[], ids: string[]): { id: string; keeps: boolean }[] {
  const shares = districts.map(({ blocks }) => {
    const tally = new Tally<string>();
    for (const { inside, squareMiles } of blocks) for (const id of fabric.at(inside)) tally.add(id, squareMiles);
    return tally;
  });
  const pairs = shares.flatMap((tally, district) =>
    tally.ranked().flatMap((id) => (ids.includes(id) ? { district, id, size: tally.of(id) } : [])),
  );
  const kept = new Map<number, string>();
  for (const { district, id } of pairs.toSorted((a, b) => b.size - a.size)) {
    if (!kept.has(district) && ![...kept.values()].includes(id)) kept.set(district, id);
  }
  return districts.map((_, i) => ({
    id: kept.get(i) ?? pairs.find(({ district }) => district === i)?.id ?? ids[0],
    keeps: kept.has(i),
  }));
}

function checkQuestion({ boxes, depth, leastSize }: BorderQuestion): void {
  if (boxes.length === 0) throw new InputError('Choose the boxes to redraw.');
  if (!Number.isInteger(depth) || depth < 1 || depth > DEEPEST) {
    throw new InputError(`Keep the order of 1 to ${DEEPEST} stations.`);
  }
  if (!(leastSize >= 0)) throw new InputError('Give the least size of a box as a number, 0 or more.');
}

const propose = stage((db: Database, plan: Plan, fabric: Fabric, asked: string): ProposedBorders => {
  const question = JSON.parse(asked) as BorderQuestion;
  const network = networkOf(plan);
  const ids = [...new Set(question.boxes.map((name) => requireAreaBox(plan, name).id))];
  const roads = new Set(ids.flatMap((id) => network.index.touching(areaBounds(fabric.areas.get(id) ?? []))));
  if (roads.size > MOST_ROADS) {
    throw new InputError(`That area has over ${formatCount(MOST_ROADS)} road segments. Choose fewer boxes at a time.`);
  }
  const whole = mergeAreas(fabric, ids, ids[0]).areas.get(ids[0]) ?? fabric.areas.get(ids[0]) ?? [];
  const blocks = blocksOf(plan, fabric.overlay, whole);
  const samples = samplesIn(plan, blocks, roads, question.depth);
  if (samples.every(({ order }) => !order)) throw new InputError('No route: no station can reach a road in that area.');

  const districts = growDistricts(blocks, samples, question.leastSize);
  const areas = districts.map((district) => fabric.overlay.dissolve(district.blocks.map(({ rings }) => rings)));
  const centres = areas.map(centreOf);
  const measured = areas.map((area, i) => attachInArea(network, area, centres[i]));
  const centreOrders = ordersAt(plan, measured, question.depth);
  const numbers = new FreeNumbers(plan);
  const { byId } = boxesOf(plan);
  const boxes = forebears(fabric, districts, ids).map(({ id, keeps }, i): ProposedBox => {
    const { order, size } = districts[i];
    const own = new Set(districts[i].blocks);
    const agreeing = samples.filter((sample) => sample.order === order && own.has(sample.block));
    const central = least(agreeing, ({ position }) => milesBetween(position, centres[i]));
    const measure = centreOrders[i] === order ? null : (central?.position ?? null);
    return {
      box: keeps ? id : numbers.next(db, { position: measure ?? centres[i], like: byId.get(id), boxClass: '' }),
      isNew: !keeps,
      stations: order.split(' ').map((key) => stationsOf(plan).all[Number(key)].id),
      inOrder: agreeing.reduce((sum, { weight }) => sum + weight, 0),
      ...{ size, area: areas[i], centre: centres[i], measure },
    };
  });

  const chiefs = ids.flatMap((id) => defaultCardOf(plan, requireAreaBox(plan, id)).card?.name ?? []);
  const listedFirst = `The units listed on ${listed([...new Set(chiefs)], 3)} still come before these orders.`;
  const { basis } = demandOf(plan, leadingWeighing(plan));
  return { basis, boxes, notes: [...DEMAND_NOTES[basis], ...(chiefs.length > 0 ? [listedFirst] : [])] };
});

/** Borders along roads for the land of some boxes, such that each new box has one order of its nearest stations. */
export function proposeBorders(db: Database, plan: Plan, fabric: Fabric, question: BorderQuestion): ProposedBorders {
  checkQuestion(question);
  return propose(db, plan, fabric, JSON.stringify(question));
}

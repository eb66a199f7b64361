import type { Random } from '../../../scripts/demo/random';
import { traceRoads } from '../../../src/analysis/redraw/sketching';
import { areaBoxesOf } from '../../../src/county/area-boxes';
import { networkOf } from '../../../src/county/network';
import { areaBounds } from '../../../src/geo/area';
import { pointAlong } from '../../../src/geo/line';
import { lineMiles } from '../../../src/geo/measure';

/** A gesture of any tool, at the scale of one box. Many are clumsy: they cross themselves, graze borders or leave the map. */
export function randomGesture(plan, random: Random, serial) {
  const { all } = areaBoxesOf(plan);
  const { box, area } = random.pick(all);
  const [west, south, east, north] = areaBounds(area);
  const [wide, high] = [east - west, north - south];
  const near = () => [west + wide * random.between(-0.3, 1.3), south + high * random.between(-0.3, 1.3)];
  const beside = ([lon, lat], share) => [
    lon + wide * share * random.between(-1, 1),
    lat + high * share * random.between(-1, 1),
  ];
  const ring = random.pick(random.pick(area));
  const onBorder = () =>
    random.chance(0.5) ? random.pick(ring) : pointAlong(ring, lineMiles(ring) * random.between(0, 1));
  const onRoad = () => networkOf(plan).index.nearest(near()).position;
  const point = () => random.pick([near, near, onBorder, onRoad, () => beside(onBorder(), 0.002)])();
  const points = (count) => Array.from({ length: count }, point);
  const around = (centre) => Array.from({ length: random.pick([3, 4, 6]) }, () => beside(centre, 0.5));
  const line = () =>
    random.chance(0.4)
      ? traceRoads(plan, onRoad(), onRoad())
      : [onBorder(), ...points(random.pick([0, 1, 2])), onBorder()];
  const other = areaBoxesOf(plan).at(beside(onBorder(), 0.2))[0]?.box ?? random.pick(all).box;
  const { index: road, side } = networkOf(plan).index.nearest(near());
  const from = onBorder();
  const low = Math.min(plan.roads[road].left_from, plan.roads[road].left_to) + random.pick([0, 20, 50]);
  const range = { street: plan.roads[road].name, community: plan.roads[road].left_community, low, high: low + 120 };

  return random.pick([
    () => ({ tool: 'drag', from, to: beside(from, random.pick([0.01, 0.2, 0.7])), reachMiles: 0.005 }),
    () => ({ tool: 'drag', from, to: point(), reachMiles: 0.02 }),
    () => ({ tool: 'trace', line: line(), box }),
    () => ({ tool: 'paint', stroke: points(random.pick([1, 2])), box: other }),
    () => ({ tool: 'lasso', ring: around(point()), box: other, takes: 'blocks' }),
    () => ({ tool: 'lasso', ring: points(4), box: other, takes: 'outline' }),
    () => ({ tool: 'street', part: { road, side }, box: other }),
    () => ({ tool: 'street', part: { ...range, parity: random.pick(['O', 'E', 'B']) }, box: other }),
    () => ({ tool: 'split', line: line(), box, number: '' }),
    () => ({ tool: 'split', line: points(2), box, number: '' }),
    () => ({ tool: 'merge', boxes: [other], into: box }),
    () => ({ tool: 'new-box', ring: around(point()), number: '' }),
    () => ({ tool: 'renumber', box, number: `R-${serial}` }),
    () => ({ tool: 'agency', box, agency: random.pick(plan.stations).agency }),
    () => ({ tool: 'measure', box, position: random.chance(0.7) ? near() : null }),
    () => ({ tool: 'special', site: { name: 'Site', address: '', position: onRoad(), boxClass: '' }, number: '' }),
    () => ({ tool: 'borders', question: { boxes: [box, other], depth: random.pick([1, 2]), leastSize: 20 } }),
  ])();
}

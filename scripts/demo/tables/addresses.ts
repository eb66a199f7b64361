import type { AddressPoint, GuideRow, Parity } from '../../../src/plan/types';
import type { District } from '../boxes/districts';
import type { Land } from '../ground/land';
import { ahead, lonLatOf, pathMiles, poseAlong, QUARTER_TURN, type Point } from '../ground/plane';
import type { Segment } from '../roads/segments';

/** An address point, with where it stands on the street map. */
export interface House {
  address: AddressPoint;
  at: Point;
  segment: Segment;
  district: District;
}

/** For each kind of road, how thickly it is built up, and the miles from the centreline to a front door. */
const FRONTAGE: Record<string, [density: number, setback: number]> = {
  grid: [10, 0.011],
  drive: [8, 0.014],
  court: [9, 0.014],
  highway: [1.8, 0.022],
  country: [1.1, 0.025],
  lane: [1.3, 0.02],
};

function sidesOf({ road, left, right }: Segment): { from: number; to: number; hand: number; district: District }[] {
  const { left_from, left_to, right_from, right_to } = road;
  if (left_from === null || left_to === null || right_from === null || right_to === null) return [];
  return [
    { from: left_from, to: left_to, hand: 1, district: left },
    { from: right_from, to: right_to, hand: -1, district: right },
  ];
}

/** About `count` houses, each where its number falls in the range, and nearer its own street than any other. */
export function buildHouses({ random, map }: Land, segments: readonly Segment[], count: number): House[] {
  const shares = segments.map(({ path, street }) => pathMiles(path) * FRONTAGE[street.kind][0]);
  let sharesLeft = 2 * shares.reduce((sum, share) => sum + share, 0);
  const houses: House[] = [];
  segments.forEach((segment, i) => {
    const { road, street, path } = segment;
    const miles = pathMiles(path);
    for (const { from, to, hand, district } of sidesOf(segment)) {
      const lots = (to - from) / 2;
      const due = Math.floor(((count - houses.length) * shares[i]) / sharesLeft + random.between(0, 1));
      const wanted = Math.min(lots - 1, due);
      sharesLeft -= shares[i];
      for (let house = 0, lot = 0; house < wanted; house++) {
        lot = Math.max(lot + 1, Math.round(lots * (0.14 + (0.72 * (house + random.between(0.2, 0.8))) / wanted)));
        const pose = poseAlong(path, (miles * lot) / lots);
        const setback = FRONTAGE[street.kind][1] * random.between(0.85, 1.2);
        const at = ahead(pose.at, pose.heading + hand * QUARTER_TURN, setback);
        if (lot >= lots || map.nearest(at, setback * 0.98)) continue;
        if (map.nearestOf(at, setback * 1.1, (edge) => edge.street !== street)) continue;
        const [lon, lat] = lonLatOf(at);
        const { community } = district;
        const address = {
          number: from + 2 * lot,
          suffix: '',
          street: road.name,
          prefix: '',
          apartment: '',
          community,
          zip: '',
          lon,
          lat,
        };
        houses.push({ address, at, segment, district });
      }
    }
  });
  return houses;
}

/** One row for each unbroken run of a street's numbers in one box. Where the street is the border, one for each side. */
export function writeGuide(segments: readonly Segment[], boxes: readonly { box: string; esn: string }[]): GuideRow[] {
  const rows: GuideRow[] = [];
  let open: GuideRow[] = [];
  for (const segment of segments) {
    const [odd, even] = sidesOf(segment);
    const rowOf = (parity: Parity, low: number, high: number, { index, community }: District): GuideRow => {
      const { box, esn } = boxes[index];
      const street = segment.road.name;
      const row = open.find(
        (one) => one.street === street && one.parity === parity && one.box === box && [1, 2].includes(low - one.high),
      );
      if (row) return Object.assign(row, { high });
      return rows[rows.push({ street, low, high, parity, community, esn, box, prefix: '' }) - 1];
    };
    if (!odd) open = [];
    else if (odd.district === even.district) open = [rowOf('B', Math.min(odd.from, even.from), odd.to, odd.district)];
    else open = [rowOf('O', odd.from, odd.to, odd.district), rowOf('E', even.from, even.to, even.district)];
  }
  const key = ({ street, community }: GuideRow): string => `${street}\t${community}`;
  return rows.sort((a, b) => (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : a.low - b.low));
}

import { Delaunay } from 'd3-delaunay';
import { distance, mix, type Point } from '../ground/plane';
import { isRoad } from '../ground/street';
import type { StreetMap } from '../ground/street-map';
import type { Town } from '../ground/towns';
import { best, groupBy } from '../lists';
import type { PlaceNames } from '../place-names';
import { endsSegment } from '../roads/segments';
import type { Size } from '../sizes';
import { bordersOf, cluster } from './cluster';
import { traceFaces } from './faces';

/** The land of one box, which lies in one community and on one bank of the river. */
export interface District {
  index: number;
  middle: Point;
  squareMiles: number;
  /** Null in a township. */
  town: Town | null;
  community: string;
}

export interface Districts {
  all: District[];
  /** By face. */
  districtOf: District[];
}

const TOWNSHIPS_PER_CITY = 17;
/** A square mile of fields makes a box as full as this many segment ends do. */
const WEIGHT_PER_SQUARE_MILE = 42;
/** Less than this is a scrap, which may join a box of another community. */
const SCRAP_WEIGHT = 30;

export function drawDistricts(map: StreetMap, towns: readonly Town[], size: Size, names: PlaceNames): Districts {
  const faces = traceFaces(map);
  const finder = Delaunay.from(towns.map((town) => town.at));
  const townOf = faces.map(({ middle, squareMiles }): Town | null => {
    const near = finder.find(...middle);
    const radii = (town: Town): number => distance(town.at, middle) / town.radius;
    const town = best(
      [near, ...finder.neighbors(near)].map((i) => towns[i]),
      (one) => -radii(one),
    );
    // A town takes in its blocks, and the smaller fields close around them, up to a river or freeway.
    const within = radii(town) < (squareMiles < 0.03 ? 1.6 : 1.35) && squareMiles < 0.3;
    return within && map.crossings(town.at, middle).every(({ edge }) => edge.street.margin === 0) ? town : null;
  });
  const weights = faces.map((face) => face.squareMiles * WEIGHT_PER_SQUARE_MILE);
  for (const { left, right } of map.edges.filter((edge) => isRoad(edge) && endsSegment(edge.a))) {
    for (const face of [left, right]) weights[face] += 1;
  }
  const dry = map.edges.filter((edge) => edge.street.kind !== 'river');
  const freewaySides = new Set(
    dry.flatMap(({ street, left, right }) =>
      street.kind === 'median' ? [`${left} ${right}`, `${right} ${left}`] : [],
    ),
  );
  const roots = cluster(
    weights,
    bordersOf(dry, faces.length, (face) => face),
    size.boxes,
    (face, into, weight) => {
      if (townOf[face] !== townOf[into]) return weight < SCRAP_WEIGHT ? 0.001 : 0;
      return freewaySides.has(`${face} ${into}`) ? 0.05 : 1;
    },
  );
  const districtOf: District[] = Array(faces.length);
  const all = [...groupBy(faces.keys(), (face) => roots[face])].map(([root, own], index) => {
    const town = townOf[root];
    const community = !town ? '' : town.kind === 'city' ? town.name : `${town.name} Borough`;
    const district: District = { index, middle: [0, 0], squareMiles: 0, town, community };
    for (const face of own) {
      district.squareMiles += faces[face].squareMiles;
      district.middle = mix(district.middle, faces[face].middle, faces[face].squareMiles / district.squareMiles);
      districtOf[face] = district;
    }
    return district;
  });
  nameTownships(
    all,
    bordersOf(dry, all.length, (face) => districtOf[face].index),
    size.scale,
    names,
  );
  return { all, districtOf };
}

function nameTownships(all: District[], borders: Map<number, number>[], scale: number, names: PlaceNames): void {
  const boroughBeside = borders.map((own) =>
    [...own.keys()]
      .map((other) => all[other].town)
      .find((town) => town?.kind === 'borough' && !town.name.includes(' ')),
  );
  const count = scale * TOWNSHIPS_PER_CITY + all.filter((district) => district.town).length;
  const areas = all.map((district) => district.squareMiles);
  const roots = cluster(areas, borders, count, (piece, into) => Number(!all[piece].town && !all[into].town));
  const rural = all.filter((district) => !district.town);
  const namesakes = new Set<Town>();
  for (const own of groupBy(rural, (district) => roots[district.index]).values()) {
    // Some townships share a name with a borough that was carved out of them.
    const borough = own.map(({ index }) => boroughBeside[index]).find((town) => town && !namesakes.has(town));
    const shared = borough && namesakes.size < 2 * scale;
    if (shared) namesakes.add(borough);
    const name = shared ? borough.name : names.township();
    for (const district of own) district.community = `${name} Township`;
  }
}

import { newPlace } from '../../address/matching/outcome';
import { areRivals, communityKey } from '../../address/names/community';
import { parseStreet, streetFits, streetKey, type StreetName } from '../../address/names/street';
import { guideRange, numberIn } from '../../address/ranges';
import { perObject } from '../../cache/remember';
import { areaBoxesOf, type AreaBoxes } from '../../county/area-boxes';
import { boxOfPlace } from '../../county/locate/box-of-place';
import { specialSitesOf, type SpecialSite } from '../../county/special-sites';
import { areaBounds } from '../../geo/area';
import { padBounds } from '../../geo/measure';
import { groupBy } from '../../plan/group';
import { positionOf } from '../../plan/position';
import { sameValue } from '../../plan/same';
import type { Box, Plan } from '../../plan/types';
import { positionOfHome, type Home, type Homes } from './homes';

export interface HomeBoxes {
  /** By home. Blank for none. */
  box: string[];
  /** The amounts that lie in no polygon, and in several. */
  inGap: number;
  inOverlap: number;
}

/** No box has this id. */
const SEVERAL = '\0';
/** More than a special box's point reaches. */
const NEAR_SITE_MILES = 0.02;

const lastPlaced = new WeakMap<Homes, { boxes: readonly Box[]; polygon: string[] }>();

/** The polygon of each home. Only homes near a border that has moved since the last time are looked at again. */
function polygonsOf(homes: Homes, areas: AreaBoxes): readonly string[] {
  const last = lastPlaced.get(homes) ?? { boxes: [], polygon: homes.all.map(() => '') };
  const lacking = (boxes: readonly Box[], others: readonly Box[]): Box[] => {
    const otherAreas = new Map(others.map(({ box, area }) => [box, area]));
    return boxes.filter(({ box, area }) => !sameValue(area, otherAreas.get(box)));
  };
  const seen = new Uint8Array(homes.all.length);
  for (const { area } of [...lacking(last.boxes, areas.all), ...lacking(areas.all, last.boxes)]) {
    for (const home of homes.within(areaBounds(area))) {
      if (seen[home]) continue;
      seen[home] = 1;
      const holding = areas.at(positionOfHome(homes.all[home]));
      last.polygon[home] = holding.length > 1 ? SEVERAL : (holding[0]?.box ?? '');
    }
  }
  lastPlaced.set(homes, { boxes: areas.all, polygon: last.polygon });
  return last.polygon;
}

/** The homes that may be in a special box by its area or its point. */
function nearSpecialBoxes(homes: Homes, plan: Plan): number[] {
  return plan['special-boxes'].flatMap(({ address, lon, lat, area }) => {
    const point = address ? null : positionOf(lon, lat);
    const site = area ? areaBounds(area) : point && padBounds([...point, ...point], NEAR_SITE_MILES);
    return site ? homes.within(site) : [];
  });
}

const homesAt = perObject((homes: Homes) =>
  perObject(({ points }: SpecialSite) =>
    points.flatMap(({ lon, lat, number, street, suffix }) =>
      homes.within([lon, lat, lon, lat]).filter((index) => {
        const home = homes.all[index];
        return home.number === number && home.suffix === suffix && streetKey(home.street) === streetKey(street);
      }),
    ),
  ),
);

const guideByName = perObject((guide: Plan['guide']) =>
  groupBy(guide.keys(), (row) => parseStreet(guide[row].street).base),
);

/** The guide's rows for a home: those of its own street and community if there are any, else any that could mean it. */
function guideRowsOf(plan: Plan, { street, prefix = '', number, community }: Home): number[] {
  const name = parseStreet(street);
  const nameOf = (row: number): StreetName => parseStreet(plan.guide[row].street);
  const near = guideByName(plan.guide).get(name.base) ?? [];
  const held = near.filter(
    (row) => numberIn(guideRange(plan.guide[row]), { prefix, number }) !== null && streetFits(name, nameOf(row)),
  );
  const underPrefix = held.filter((row) => !plan.guide[row].prefix === !prefix);
  const fitting = underPrefix.length > 0 ? underPrefix : held;
  const exact = fitting.filter((row) => nameOf(row).key === name.key);
  const holding = exact.length > 0 ? exact : fitting;
  const own = holding.filter((row) => communityKey(plan.guide[row].community) === communityKey(community));
  return own.length > 0 ? own : holding.filter((row) => !areRivals(plan.guide[row].community, community));
}

/** Each home's box. Where one polygon does not settle it, it is asked just as a dispatch would ask. */
export function homeBoxes(homes: Homes, plan: Plan): HomeBoxes {
  const areas = areaBoxesOf(plan);
  const polygon = polygonsOf(homes, areas);
  const result = { box: polygon.slice(), inGap: 0, inOverlap: 0 };
  const isDoubtful = (box: string): boolean => box === '' || box === SEVERAL || areas.origin === 'guide';
  const ask = (index: number, atSite: boolean): void => {
    const home = homes.all[index];
    const guideRows = isDoubtful(polygon[index]) && plan.guide.length > 0 ? guideRowsOf(plan, home) : [];
    if (!atSite && guideRows.length === 0 && polygon[index] !== SEVERAL) return;
    const boxPosition = positionOfHome(home);
    const position = atSite ? boxPosition : null;
    const place = newPlace({ label: '', query: '', method: 'point', position, boxPosition, guideRows });
    result.box[index] = boxOfPlace(plan, place).box ?? '';
  };
  for (let index = 0; index < polygon.length; index++) {
    if (!isDoubtful(polygon[index])) continue;
    if (polygon[index] === '') result.inGap += homes.all[index].weight ?? 1;
    if (polygon[index] === SEVERAL) result.inOverlap += homes.all[index].weight ?? 1;
    ask(index, false);
  }
  for (const index of new Set(nearSpecialBoxes(homes, plan))) ask(index, true);
  // Backwards, so that of two special boxes at one address the first stands.
  const sites = specialSitesOf(plan);
  for (let row = sites.length - 1; row >= 0; row--) {
    for (const index of homesAt(homes)(sites[row])) result.box[index] = plan['special-boxes'][row].box;
  }
  return result;
}

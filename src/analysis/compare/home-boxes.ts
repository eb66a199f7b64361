import { newPlace, withCommunity } from '../../address/matching/outcome';
import { searchHouses } from '../../address/matching/street-address';
import { areRivals, communityKey } from '../../address/names/community';
import { parseStreet, streetKey } from '../../address/names/street';
import { guideRange, rangeHolds } from '../../address/ranges';
import { suffixKey } from '../../address/text/house-number';
import { areaBounds } from '../../geo/area';
import { padBounds } from '../../geo/measure';
import { positionOf } from '../../plan/position';
import { sameValue } from '../../plan/proposals/same';
import type { Box, Plan } from '../../plan/types';
import { addressIndexOf } from '../county/address-index';
import { areaBoxesOf, type AreaBoxes } from '../county/area-boxes';
import { boxOfPlace } from '../locate/box-of-place';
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
    const ground = new Map(others.map(({ box, area }) => [box, area]));
    return boxes.filter(({ box, area }) => !sameValue(area, ground.get(box)));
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

/** The homes that may be in a special box, each with the row that has its very address, if one does. */
function nearSpecialBoxes(homes: Homes, plan: Plan): Map<number, number | null> {
  const near = new Map<number, number | null>();
  plan['special-boxes'].forEach(({ address, community, lon, lat, area }, row) => {
    const point = positionOf(lon, lat);
    const site = area ? areaBounds(area) : point && padBounds([...point, ...point], NEAR_SITE_MILES);
    for (const home of site ? homes.within(site) : []) if (!near.has(home)) near.set(home, null);
    if (!address || homes.basis !== 'addresses') return;
    const search = searchHouses(addressIndexOf(plan), withCommunity(address, community), point);
    if (search?.houses.length !== 1) return;
    for (const hit of search.houses[0].site.point) {
      const { lon, lat, number, street, suffix } = plan.addresses[hit.row];
      if (suffixKey(suffix) !== suffixKey(search.question.suffix)) continue;
      for (const home of homes.within([lon, lat, lon, lat])) {
        const one = homes.all[home];
        const isIt = one.number === number && one.suffix === suffix && streetKey(one.street) === streetKey(street);
        if (isIt) near.set(home, near.get(home) ?? row);
      }
    }
  });
  return near;
}

/** The guide's rows for a home: those of its own community if there are any, else any that could mean it. */
function guideRowsOf(plan: Plan, { street, number, community }: Home): number[] {
  const holding = addressIndexOf(plan)
    .layers.guide.closest(parseStreet(street))
    .flatMap(({ rows }) => rows.filter((row) => rangeHolds(guideRange(plan.guide[row]), number)));
  const own = holding.filter((row) => communityKey(plan.guide[row].community) === communityKey(community));
  return own.length > 0 ? own : holding.filter((row) => !areRivals(plan.guide[row].community, community));
}

/** Each home's box. Where one polygon does not settle it, it is asked just as a dispatch would ask. */
export function homeBoxes(homes: Homes, plan: Plan): HomeBoxes {
  const areas = areaBoxesOf(plan);
  const polygon = polygonsOf(homes, areas);
  const result = { box: polygon.slice(), inGap: 0, inOverlap: 0 };
  const ask = (index: number, atSite: boolean, specialBox: number | null = null): void => {
    const home = homes.all[index];
    const guideRows = plan.guide.length > 0 ? guideRowsOf(plan, home) : [];
    if (!atSite && guideRows.length === 0 && polygon[index] !== SEVERAL) return;
    const boxPosition = positionOfHome(home);
    const position = atSite ? boxPosition : null;
    const place = newPlace({ label: '', query: '', method: 'point', position, boxPosition, guideRows, specialBox });
    result.box[index] = boxOfPlace(plan, place).box ?? '';
  };
  polygon.forEach((box, index) => {
    if (box === '') result.inGap += homes.all[index].weight ?? 1;
    if (box === SEVERAL) result.inOverlap += homes.all[index].weight ?? 1;
    if (box === '' || box === SEVERAL || areas.origin === 'guide') ask(index, false);
  });
  for (const [index, row] of nearSpecialBoxes(homes, plan)) ask(index, true, row);
  return result;
}

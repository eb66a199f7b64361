import type { Place } from '../../address/types';
import { areaHolds } from '../../geo/area';
import { FEET_PER_MILE, milesBetween } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import { positionOf } from '../../plan/position';
import type { Plan, SpecialBox } from '../../plan/types';
import { listed } from '../../plan/words';
import { areaBoxesOf } from '../area-boxes';
import { guideBoxOf } from '../guide-boxes';

export interface BoxOfPlace {
  box: string | null;
  /** The guide's box, when it differs. */
  guideBox: string | null;
  notes: string[];
}

/** A special box that is only a point takes in an address point this near it. */
const SITE_MILES = 50 / FEET_PER_MILE;

function atSite(special: SpecialBox, position: LonLat): boolean {
  if (special.area) return areaHolds(special.area, position);
  const point = positionOf(special.lon, special.lat);
  return !special.address && point !== null && milesBetween(point, position) <= SITE_MILES;
}

/** The special box at the site, else the polygon on the place's own side of the street, else the guide's box. */
export function boxOfPlace(plan: Plan, place: Place): BoxOfPlace {
  const { position, boxPosition } = place;
  const specials = plan['special-boxes'];
  const special = specials[place.specialBox ?? -1] ?? (position && specials.find((one) => atSite(one, position)));
  if (special) return { box: special.box, guideBox: null, notes: [] };

  const areas = areaBoxesOf(plan);
  const countyNumber = (id: string): string =>
    areas.all.some((box) => box.box === id) ? id : (areas.all.find((box) => box.agency_box === id)?.box ?? id);
  const claimed = place.guideRows.map((row) => guideBoxOf(plan, plan.guide[row])).filter(Boolean);
  const byGuide = [...new Set(claimed.map(countyNumber))];
  // Areas drawn from the guide only picture it, so the guide itself is asked first.
  const useAreas = boxPosition && !(areas.origin === 'guide' && byGuide.length > 0);
  const byPolygon = useAreas ? areas.at(boxPosition).map((box) => box.box) : [];

  if (byPolygon.length > 0) {
    const box = byPolygon.find((id) => byGuide.includes(id)) ?? byPolygon[0];
    const guideBox = byGuide.find((id) => id !== box) ?? null;
    const notes = [
      byPolygon.length > 1 ? `Ambiguous: boxes ${listed(byPolygon)} overlap here. Box ${box} is assumed.` : '',
      guideBox ? `The map puts this in box ${box}, but the street address guide says box ${guideBox}.` : '',
    ];
    return { box, guideBox, notes: notes.filter(Boolean) };
  }
  if (byGuide.length === 0) {
    return { box: null, guideBox: null, notes: [position ? 'This place is in no box.' : 'The guide gives it no box.'] };
  }
  const notes = [
    position ? '' : 'Only the street address guide knows this address, so it cannot be shown on the map.',
    useAreas ? `No box polygon holds this address, so the guide's box ${byGuide[0]} is assumed.` : '',
    byGuide.length > 1 ? `Ambiguous: the guide gives boxes ${listed(byGuide)}. Box ${byGuide[0]} is assumed.` : '',
  ];
  return { box: byGuide[0], guideBox: byGuide[1] ?? null, notes: notes.filter(Boolean) };
}

import type { Scope } from '../../county/demand/areas';
import type { Places } from '../../county/demand/places';
import { networkOf } from '../../county/network';
import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { pieceLines } from '../../routing/pieces';
import { judgeArea } from './review';
import type { CoverageQuestion } from './types';
import { BAND_TOPS, chanceFloors } from './words';

const UNREACHED = BAND_TOPS.length + 1;

/** The roads of the area in each of `bandLabels`' bands. A road between two boxes is drawn as its worse side. */
export function roadsByBand(db: Database, plan: Plan, question: CoverageQuestion): Line[][] {
  const [{ places, value, limitAt, chance, goal }, scope] = judgeArea(db, plan, question);
  const floors = goal.assurance && chanceFloors(goal.assurance);
  const bandAt = (place: number): number => {
    if (value[place] === Infinity) return UNREACHED;
    if (floors) return floors.filter((floor) => chance[place] < floor).length;
    const limit = limitAt(place);
    return limit === Infinity ? BAND_TOPS.indexOf(1) : BAND_TOPS.filter((times) => value[place] > times * limit).length;
  };
  return roadsInBands(plan, places, scope, UNREACHED + 1, bandAt);
}

/** The roads of an area, sorted into so many bands by the highest of their places. */
export function roadsInBands(
  plan: Plan,
  places: Places,
  { holds }: Scope,
  count: number,
  bandAt: (place: number) => number,
): Line[][] {
  const { pieces } = places.demand;
  const bands = new Int8Array(pieces.edge.length).fill(-1);
  places.piece.forEach((piece, place) => {
    // A point lends its band only to a road that is not itself in the area, as when only addresses name a municipality.
    if (piece < 0 || !holds[place] || (place >= places.firstPoint && bands[piece] >= 0)) return;
    bands[piece] = Math.max(bands[piece], bandAt(place));
  });
  return Array.from({ length: count }, (_, band) =>
    pieceLines(networkOf(plan), pieces, (piece) => bands[piece] === band),
  );
}

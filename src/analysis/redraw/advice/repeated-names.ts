import { withCommunity } from '../../../address/matching/outcome';
import { communityKey, streetKey } from '../../../address/names';
import { stage } from '../../../cache/stage';
import { boundsMeet } from '../../../geo/fabric/bounds';
import { boundsOf, padBounds } from '../../../geo/measure';
import type { LonLat } from '../../../geo/types';
import { clusters, groupBy } from '../../../plan/group';
import type { Plan } from '../../../plan/types';
import { isDriven, isLimitedAccess } from '../../../routing/types';

/** A street name or an address that one municipality has twice. */
export interface Repeat {
  message: string;
  places: LonLat[];
}

/** Stretches with one name are one street if the breaks between them are shorter than this, as at a creek or a park. */
const BREAK_MILES = 0.5;

export const repeatedStreets = stage((roads: Plan['roads']): (Repeat & { name: string })[] => {
  const named = roads
    .filter((road) => streetKey(road.name) && isDriven(road) && !isLimitedAccess(road))
    .map((road) => ({ road, bounds: padBounds(boundsOf(road.line) ?? [0, 0, 0, 0], BREAK_MILES / 2) }));
  return [...groupBy(named, ({ road }) => streetKey(road.name)).values()].flatMap((segments) => {
    // A street that leaves a municipality and comes back is still one, so streets are told apart county-wide.
    const visits = clusters(segments, (a, b) => boundsMeet(a.bounds, b.bounds)).flatMap((street) => {
      const sides = street.flatMap(({ road }) =>
        [road.left_community, road.right_community].map((town) => ({ road, town })),
      );
      return [...groupBy(sides, ({ town }) => communityKey(town)).values()].map((own) => own[own.length >> 1]);
    });
    return [...groupBy(visits, ({ town }) => communityKey(town))].flatMap(([key, own]) => {
      if (!key || own.length < 2) return [];
      const name = withCommunity(own[0].road.name, own[0].town);
      return {
        name,
        message: `${name} is the name of ${own.length} separate streets.`,
        places: own.map(({ road }) => road.line[0]),
      };
    });
  });
});

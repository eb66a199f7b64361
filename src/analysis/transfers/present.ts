import { availableCrews, type Move } from '../../county/crews';
import { DEMAND_NOTES } from '../../county/demand/demand';
import type { Demand } from '../../county/demand/types';
import { DEMAND_NOUNS } from '../../county/demand/words';
import { ASSUMED_ROSTER, rosterOf } from '../../county/roster';
import { stationsOf } from '../../county/stations';
import { hydrantedSpots } from '../../county/water/hydranted';
import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { rosterFunction } from '../dispatch/call';
import { coverGroupsOf, postOf, type CoverGroups } from './cover-groups';
import { gapsOf, reportDemand, roadsOf, staffedPosts, totalOf } from './gap';
import type { CoverRule, Situation } from './types';

interface FunctionGap {
  function: string;
  rule: CoverRule;
  demand: number;
  roadMiles: number;
  /** False when nothing is covered even with every unit at home, so that a gap of 0 is no good news. */
  hasCover: boolean;
  /** The stations that have this function, and no such unit available. */
  emptyStations: string[];
  roads: Line[];
}

export interface PresentGap {
  basis: Demand['basis'];
  /** Demand counts once for each function that it has lost. */
  total: number;
  functions: FunctionGap[];
  /** Transferred units that can all go home together, and leave no more in the gap than there is. */
  canGoHome: Move[];
  /** What makes the answer unfit for a real fire. */
  warnings: string[];
  /** What was assumed. */
  notes: string[];
}

/** The latest transfer is tried first, since it may be filling in for an earlier one. */
function canGoHome(db: Database, plan: Plan, cover: CoverGroups, situation: Situation, total: number): Move[] {
  const { busy, moved = [] } = situation;
  const { byName, units } = rosterOf(plan);
  // The gap says nothing of a function that is not watched. Such a unit is wanted while the station's own is away.
  const isWantedAnyway = ({ unit, to }: Move): boolean =>
    (byName.get(unit)?.function ?? []).some(
      (fn) =>
        !cover.functions.includes(fn) &&
        units.some((own) => own.station === to && own.function.includes(fn) && busy.includes(own.unit)),
    );
  let [staying, gap] = [moved.toReversed(), total];
  for (;;) {
    const tried = staying.filter((move) => !isWantedAnyway(move));
    const without = tried.map((move) => staying.filter((other) => other !== move));
    const gaps = gapsOf(
      db,
      cover,
      without.map((rest) => availableCrews(plan, { busy, moved: rest }, cover.period)),
    ).map(totalOf);
    const first = gaps.findIndex((left) => left <= gap);
    if (first < 0) return moved.filter((move) => !staying.includes(move));
    [staying, gap] = [without[first], gaps[first]];
  }
}

/** The gap as it stands, for each function. */
export function presentGap(db: Database, plan: Plan, situation: Situation): PresentGap {
  const cover = coverGroupsOf(plan, situation);
  const crews = availableCrews(plan, situation, cover.period);
  const [gaps] = gapsOf(db, cover, [crews]);
  const staffed = staffedPosts(cover, crews);
  const isEmpty = (post: number): boolean => cover.homePosts.has(post) && !staffed.has(post);
  const { basis } = cover.demand;
  const total = totalOf(gaps);
  const hasCover = cover.functions.map((_, fn) =>
    cover.groups.some((group) => group.function === fn && group.weight > 0),
  );
  const [tanker, hydranted] = [rosterFunction(plan, 'Tanker'), hydrantedSpots(plan, cover.demand)];
  const needsNoTanker =
    hydranted !== null && cover.demand.weight.every((weight, spot) => weight === 0 || hydranted[spot]);
  const bare = cover.functions.filter((name, fn) => !hasCover[fn] && !(name === tanker && needsNoTanker));
  const water = hydranted
    ? 'Only places with no hydrant count toward the tanker gap.'
    : 'No hydrants are loaded, so every place is assumed to need a tanker.';
  return {
    basis,
    total,
    functions: gaps.map((gap, fn) => ({
      function: cover.functions[fn],
      rule: cover.rules[fn],
      demand: reportDemand(gap.demand),
      roadMiles: reportDemand(gap.roadMiles),
      hasCover: hasCover[fn],
      emptyStations: stationsOf(plan).all.flatMap(({ id, key }) => (isEmpty(postOf(cover, fn, key)) ? id : [])),
      roads: roadsOf(plan, cover, fn, gap.groups),
    })),
    canGoHome: canGoHome(db, plan, cover, situation, total),
    warnings: [
      plan.openProposal &&
        `The proposal “${plan.openProposal}” is open, so this uses its cards and stations. Close it for a real fire.`,
      bare.length > 0
        ? `Even with every unit at home, no ${DEMAND_NOUNS[basis]} have ${listed(bare, Infinity, 'or')} cover, so no gap in it can be shown.`
        : '',
    ].filter(Boolean),
    notes: [
      ...(rosterOf(plan).assumed ? [ASSUMED_ROSTER] : []),
      ...DEMAND_NOTES[basis],
      ...(cover.functions.includes(tanker) ? [water] : []),
    ],
  };
}

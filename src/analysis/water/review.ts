import { divide, scopeOf } from '../../county/demand/areas';
import { labelOfPlace, positionOfPlace } from '../../county/demand/places';
import type { AreaKind } from '../../county/demand/types';
import { hydrantNotes } from '../../county/water/notes';
import { flowTargetOf } from '../../county/water/shuttle';
import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import { groupBy } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import { changedFigures, figureOf, type FigureName } from '../../plan/standards/figures';
import { HYDRANT_STANDARD } from '../../plan/standards/standards';
import type { Plan } from '../../plan/types';
import { conditionNotes } from '../coverage/assumptions';
import { roadsInBands } from '../coverage/bands';
import { NOWHERE } from '../coverage/review';
import { hundredths } from '../coverage/score';
import type { Conditions } from '../coverage/types';
import { judgeWater, type WaterJudgement } from './judge';
import { WATER_BANDS, type AreaWater, type WaterScore, type WaterVerdict } from './types';

const ISO_FIGURES: FigureName[] = ['hydrant.feet', 'hauled.flow', 'hauled.start', 'hauled.lasts'];

function scoreOf(plan: Plan, { places, band, timedFlow }: WaterJudgement, members: readonly number[]): WaterScore {
  const amounts = WATER_BANDS.map(() => 0);
  let worst = -1;
  for (const place of members) {
    amounts[band[place]] += places.weight[place];
    if (band[place] > 0 && (worst < 0 || timedFlow[place] < timedFlow[worst])) worst = place;
  }
  const [covered, enough, short, noTanker, noRoute] = amounts;
  const failing = short + noTanker + noRoute;
  const total = covered + enough + failing;
  return {
    total: hundredths(total),
    covered: hundredths(covered),
    share: total > 0 ? covered / total : null,
    hauled: hundredths(enough + failing),
    short: hundredths(failing),
    noTanker: hundredths(noTanker),
    noRoute: hundredths(noRoute),
    worst:
      worst < 0
        ? null
        : {
            label: labelOfPlace(plan, places, worst),
            position: positionOfPlace(plan, places, worst),
            flow: timedFlow[worst],
          },
  };
}

/** The places of the area that have any demand, and its name. */
function demandIn(plan: Plan, { places }: WaterJudgement, { area }: Conditions): [members: number[], name: string] {
  const { holds, name } = scopeOf(plan, places, area);
  return [[...holds.keys()].filter((place) => holds[place] && places.weight[place] > 0), name];
}

export function waterVerdict(db: Database, plan: Plan, conditions: Conditions): WaterVerdict {
  const judgement = judgeWater(db, plan, conditions);
  const [members, area] = demandIn(plan, judgement, conditions);
  const score = scoreOf(plan, judgement, members);
  const isChanged = changedFigures(plan.settings).some((name) => ISO_FIGURES.includes(name));
  return {
    ...score,
    title: HYDRANT_STANDARD.title,
    source: `${HYDRANT_STANDARD.source}${isChanged ? ', changed in this plan' : ''}`,
    met: null,
    limitFeet: figureOf(plan.settings, 'hydrant.feet'),
    flowTarget: flowTargetOf(plan),
    basis: judgement.places.demand.basis,
    area,
    type: judgement.type,
    figuresAssumed: judgement.figuresAssumed,
    period: conditions.period ?? 'day',
    notes: [...hydrantNotes(plan), ...conditionNotes(plan, conditions), ...(score.hauled > 0 ? judgement.notes : [])],
  };
}

/** The most that is short of water first, then the most that is hauled. Areas with no demand are left out. */
export function waterBy(db: Database, plan: Plan, conditions: Conditions, kind: AreaKind): AreaWater[] {
  const judgement = judgeWater(db, plan, conditions);
  const { areas, keys } = divide(plan, judgement.places, kind);
  const [members] = demandIn(plan, judgement, conditions);
  return [...groupBy(members, (place) => keys[place])]
    .map(([key, own]) => ({ ...(areas[key] ?? { id: '', name: NOWHERE[kind] }), ...scoreOf(plan, judgement, own) }))
    .sort((a, b) => b.short - a.short || b.hauled - a.hauled || compareIds(a.id, b.id));
}

/** The area's roads in each of `WATER_BANDS`. A road between two boxes is drawn as its worse side. */
export function roadsByWater(db: Database, plan: Plan, conditions: Conditions): Line[][] {
  const { places, band } = judgeWater(db, plan, conditions);
  return roadsInBands(plan, places, scopeOf(plan, places, conditions.area), WATER_BANDS.length, (place) => band[place]);
}

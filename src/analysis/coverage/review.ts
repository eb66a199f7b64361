import { divide, scopeOf, type Scope } from '../../county/demand/areas';
import type { AreaKind } from '../../county/demand/types';
import type { Database } from '../../db/database';
import { compareIds } from '../../plan/ids';
import { modelName } from '../../plan/travel/words';
import type { Plan } from '../../plan/types';
import { assumptionsOf } from './assumptions';
import { demandZones } from './demand-zones';
import { footingOf } from './footing';
import { judge, type Judgement } from './measure';
import { recordedShare } from './recorded';
import { areaScores, distributionOf, wholeScore } from './score';
import type { AreaScore, CoverageQuestion, Distribution, Verdict, ZoneScore } from './types';
import { reaches, worstFirst } from './words';

export const NOWHERE: Record<AreaKind, string> = {
  agency: 'No agency’s area',
  municipality: 'No municipality given',
  box: 'In no box',
};

/** A question's judgement of every place, and the places that it asks about. */
export function judgeArea(db: Database, plan: Plan, question: CoverageQuestion): [Judgement, Scope] {
  const judgement = judge(db, plan, question);
  return [judgement, scopeOf(plan, judgement.places, question.area)];
}

function zoneScores(db: Database, plan: Plan, judgement: Judgement, scope: Scope): ZoneScore[] {
  if (!judgement.zone) return [];
  const zones = demandZones(plan);
  const areas = zones.map(({ id, name }) => ({ id, name }));
  return areaScores(db, plan, judgement, scope, { areas, keys: judgement.zone }).map((score) => {
    const { staff, minutes, target } = zones[areas.findIndex(({ id }) => id === score.id)];
    const asks = `${staff} staff${minutes < Infinity ? ` in ${minutes} minutes` : ''}`;
    return { ...score, asks, target, met: reaches(score.share, target) };
  });
}

export function verdictOf(db: Database, plan: Plan, question: CoverageQuestion): Verdict {
  const [judgement, scope] = judgeArea(db, plan, question);
  const { title, source, scale, limit, target, measure, within, beyond, assurance } = judgement.goal;
  const score = wholeScore(db, plan, judgement, scope);
  const zones = zoneScores(db, plan, judgement, scope);
  const met =
    zones.length > 0
      ? zones.every((zone) => zone.met)
      : target === null || score.share === null
        ? null
        : reaches(score.share, target);
  const notes = assumptionsOf(db, plan, question, judgement.goal);
  const { basis } = judgement.places.demand;
  return {
    ...score,
    basis,
    area: scope.name,
    title,
    source,
    scale,
    limit,
    target,
    met,
    model: scale === 'minutes' ? { kind: plan.settings.travel.kind, name: modelName(plan.settings) } : null,
    bestCase: scale === 'minutes' && assurance === null,
    assurance,
    recorded: recordedShare(plan, question, judgement.goal),
    zones,
    measure,
    within,
    beyond,
    ...footingOf(db, plan, question, judgement, scope),
    notes,
  };
}

export function spreadOf(db: Database, plan: Plan, question: CoverageQuestion, verdict: Verdict): Distribution {
  return distributionOf(db, ...judgeArea(db, plan, question), verdict);
}

/** The worst covered first. Areas with no demand are left out. */
export function scoresBy(db: Database, plan: Plan, question: CoverageQuestion, kind: AreaKind): AreaScore[] {
  const [judgement, scope] = judgeArea(db, plan, question);
  const scores = areaScores(db, plan, judgement, scope, divide(plan, judgement.places, kind), NOWHERE[kind]);
  return scores.sort((a, b) => worstFirst(a, b) || compareIds(a.id, b.id));
}

import { roadsByBand } from '../../analysis/coverage/bands';
import { findPockets } from '../../analysis/coverage/pockets';
import { scoresBy, spreadOf, verdictOf } from '../../analysis/coverage/review';
import type {
  AreaScore,
  Conditions,
  CoverageQuestion,
  Distribution,
  Pocket,
  Verdict,
} from '../../analysis/coverage/types';
import { diagnose, type Diagnosis } from '../../analysis/fixes/diagnosis';
import { stage } from '../../cache/stage';
import { leadingWeighing } from '../../county/demand/leading';
import type { AreaKind } from '../../county/demand/types';
import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import type { StandardChoice, StandardId } from '../../plan/standards/standards';
import type { Period, Plan } from '../../plan/types';

export interface ReportQuestion extends Conditions {
  standards: readonly StandardChoice[];
}

/** All that a report says of one standard. */
export interface Chapter {
  id: StandardId;
  question: CoverageQuestion;
  /** Whether its verdict, map and tables count what the cards send. */
  byCards: boolean;
  verdict: Verdict;
  diagnosis: Diagnosis;
  closest: Record<Period, Verdict>;
  cards: Record<Period, Verdict>;
  distribution: Distribution;
  bands: Line[][];
  pockets: Pocket[];
  areas: Record<AreaKind, AreaScore[]>;
}

const work = stage((db: Database, plan: Plan, json: string, id: StandardId): Chapter => {
  const conditions: Conditions = JSON.parse(json);
  const period = conditions.period ?? 'day';
  const byPeriod = (cards: boolean): Record<Period, Verdict> => {
    const at = (when: Period): Verdict => verdictOf(db, plan, { ...conditions, goal: id, cards, period: when });
    return { day: at('day'), night: at('night') };
  };
  const [closest, cards] = [byPeriod(false), byPeriod(true)];
  // ISO asks where the units stand, and NFPA what arrives. A plan with no responses cannot say what is really sent.
  const byCards = !id.startsWith('iso') && plan.responses.length > 0;
  const question = { ...conditions, goal: id, cards: byCards, period };
  const verdict = (byCards ? cards : closest)[period];
  const by = (kind: AreaKind): AreaScore[] => scoresBy(db, plan, question, kind);
  return {
    id,
    question,
    byCards,
    verdict,
    diagnosis: diagnose(db, plan, question, verdict.judged ? undefined : []),
    closest,
    cards,
    distribution: spreadOf(db, plan, question, verdict),
    bands: roadsByBand(db, plan, question),
    pockets: findPockets(db, plan, question).map(({ pocket }) => pocket),
    areas: { agency: by('agency'), municipality: by('municipality'), box: by('box') },
  };
}, 6);

export function chapterOf(
  db: Database,
  plan: Plan,
  { period, type, weigh = leadingWeighing(plan), closeStations, area }: Conditions,
  id: StandardId,
): Chapter {
  return work(db, plan, JSON.stringify({ period, type, weigh, closeStations, area }), id);
}

import { perObject } from '../../cache/remember';
import { boxesOf } from '../../county/boxes';
import { weightOf } from '../../county/demand/place-weights';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import { groupBy, least } from '../../plan/group';
import type { Plan } from '../../plan/types';
import { dutyOf } from '../coverage/duty';
import { judge, type Judgement } from '../coverage/measure';
import { fillsAll, isFullAlarm } from '../coverage/muster';
import { judgeArea } from '../coverage/review';
import { hundredths } from '../coverage/score';
import type { CoverageQuestion } from '../coverage/types';
import { alarmGroups } from './alarm-arrivals';
import { fixesFor } from './fixes';
import type { Fix } from './sites';
import { causeWords, type Causes } from './words';

/** Why some demand is uncovered, and what would cover it. */
export interface Diagnosis {
  causes: Causes;
  why: string[];
  /** The fire station that is closest to the most of it. */
  station: string | null;
  /** The box whose card leaves the most of it uncovered. */
  box: string | null;
  fixes: Fix[];
}

type ByCause = Map<keyof Causes, number[]>;

/** Tells apart the reasons for which even the closest units do not make a full alarm. */
function alarmCauses(db: Database, plan: Plan, question: CoverageQuestion, found: Judgement, among: number[]): ByCause {
  const duty = dutyOf(plan, question, found.goal);
  const canBeFilled = perObject((asked: string[]) => asked.length > 0 && fillsAll(asked, duty.offers));
  const { wanted, assurance } = found.goal;
  const staff = wanted.kind === 'alarm' ? wanted.staff : 0;
  const groups = groupBy(alarmGroups(db, plan, question, found, duty, among), ({ asked, inTime }): keyof Causes => {
    if (!canBeFilled(asked)) return 'roster';
    // Under a fit, each unit may be sure enough to come in time, and all of them together not.
    if (assurance && isFullAlarm(asked, inTime, staff, duty.staffOf)) return 'tooFar';
    return fillsAll(asked, inTime) ? 'staff' : 'tooFar';
  });
  return new Map([...groups].map(([cause, own]) => [cause, own.flatMap(({ members }) => members)]));
}

/** Of the places given, else of all that is uncovered in the area. Each place counts under the first cause that fits. */
function explain(
  db: Database,
  plan: Plan,
  question: CoverageQuestion,
  among?: readonly number[],
): Omit<Diagnosis, 'fixes'> & { fixable: number[] } {
  const [judgement, { holds }] = judgeArea(db, plan, question);
  const { places, covered, goal } = judgement;
  const members = (among ?? [...holds.keys()]).filter(
    (place) => holds[place] && !covered[place] && places.weight[place] > 0,
  );
  const otherPeriod = question.period === 'night' ? 'day' : 'night';
  const closest = judge(db, plan, { ...question, cards: false });
  const otherHours = judge(db, plan, { ...question, cards: false, period: otherPeriod });
  const nearest = judge(db, plan, { ...question, cards: false, goal: 'iso-station' });
  const byCause: ByCause = groupBy(members, (place): keyof Causes => {
    if (closest.covered[place]) return 'cards';
    if (otherHours.covered[place]) return 'hours';
    return nearest.station[place] < 0 ? 'noRoute' : 'tooFar';
  });
  const fixable = byCause.get('tooFar') ?? [];
  if (goal.wanted.kind === 'alarm' && byCause.delete('tooFar'))
    for (const [cause, own] of alarmCauses(db, plan, question, judgement, fixable)) byCause.set(cause, own);
  const amount = (cause: keyof Causes): number => hundredths(weightOf(places, byCause.get(cause) ?? []));
  const causes = {
    cards: amount('cards'),
    hours: amount('hours'),
    noRoute: amount('noRoute'),
    roster: amount('roster'),
    staff: amount('staff'),
    tooFar: amount('tooFar'),
  };
  const commonest = (some: number[], keys: Int32Array): number =>
    some.length > 0 ? least([...groupBy(some, (place) => keys[place])], ([, own]) => -weightOf(places, own))[0] : -1;
  return {
    causes,
    why: causeWords(causes, goal, places.demand.basis, otherPeriod),
    station: stationsOf(plan).all[commonest(members, nearest.station)]?.id ?? null,
    box: boxesOf(plan).all[commonest(byCause.get('cards') ?? [], places.box)]?.id ?? null,
    fixable,
  };
}

/** The causes alone, without the wait for a search of the junctions. */
export const whyUncovered = (db: Database, plan: Plan, question: CoverageQuestion): string[] =>
  explain(db, plan, question).why;

export function diagnose(db: Database, plan: Plan, question: CoverageQuestion, among?: readonly number[]): Diagnosis {
  const { fixable, ...explained } = explain(db, plan, question, among);
  return { ...explained, fixes: fixesFor(db, plan, question, judge(db, plan, question), fixable) };
}

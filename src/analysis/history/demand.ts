import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { choose } from './chosen';
import CLUSTERS from './clusters.sql?raw';
import { coveredBy, hoursCovered } from './covered';
import { groupOf } from './cuts';
import DEMAND from './demand.sql?raw';
import { gridOf } from './grid';
import { loadTimes } from './intervals';
import { filterNotes } from './notes';
import type { Basis, Cluster, HistoryQuestion } from './types';

export interface CallDemand extends Basis {
  calls: number;
  /** The other priorities are left out, so `calls` is not the whole demand. */
  isEmergencies: boolean;
  /** Of the calls that have a time. Null when none has. */
  perDay: number | null;
  /** By weekday from Monday, and hour: the calls, and how many such hours the records cover. */
  week: { calls: number; hours: number }[][];
  /** The commonest first. */
  types: { id: string; name: string; calls: number }[];
  /** The smallest first. */
  clusters: Cluster[];
  cellMiles: number;
}

const callsIn = (rows: { calls: number }[]): number => rows.reduce((sum, { calls }) => sum + calls, 0);

export function callDemandOf(db: Database, plan: Plan, question: HistoryQuestion): CallDemand {
  const query = choose(db, plan, question);
  loadTimes(db, plan, 'first');
  const week = hoursCovered(plan, question).map((day) => day.map((hours) => ({ calls: 0, hours })));
  const types: CallDemand['types'] = [];
  for (const { weekday, hour, type, calls } of query<{
    weekday: number;
    hour: number;
    type: number | null;
    calls: number;
  }>(DEMAND)) {
    if (type !== null) types.push({ ...groupOf(plan, 'type', type), calls });
    else if (hour >= 0) week[weekday][hour].calls = calls;
  }
  const [clusters, covered] = [query<Cluster>(CLUSTERS), coveredBy(plan, question)];
  const [calls, timed, placed] = [types, week.flat(), clusters].map(callsIn);
  return {
    calls,
    isEmergencies: Boolean(
      question.emergencies && !question.priorities?.length && plan.settings.emergencyPriorities.length,
    ),
    perDay: timed > 0 && covered.days > 0 ? timed / covered.days : null,
    week,
    types,
    clusters,
    cellMiles: gridOf(plan).cellMiles,
    covered,
    notes: [
      ...filterNotes(plan, question),
      placed < calls ? `Left off the map for having no place: ${counted(calls - placed, 'call')}.` : '',
      timed < calls ? `Left out of the rates for having no time: ${counted(calls - timed, 'call')}.` : '',
    ].filter(Boolean),
  };
}

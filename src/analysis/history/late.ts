import type { NamedArea } from '../../county/demand/areas';
import type { Database } from '../../db/database';
import { groupBy } from '../../plan/group';
import { fitInUse } from '../../plan/travel/times';
import { modelName } from '../../plan/travel/words';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { choose } from './chosen';
import { coveredBy } from './covered';
import { groupOf } from './cuts';
import LATE_BOXES from './late-boxes.sql?raw';
import { lateColumns } from './late-calls';
import LATE_CLUSTERS from './late-clusters.sql?raw';
import LATE from './late.sql?raw';
import { cardNotes, filterNotes, timeNotes } from './notes';
import { targetsOf, type Targets } from './targets';
import { CAUSES, type Basis, type Cause, type Cluster, type HistoryQuestion } from './types';

export interface LateCalls extends Basis {
  /** The calls that have a total time, and those of them that were over its target. */
  timed: number;
  late: number;
  targets: Targets;
  /** The commonest first. `medianOver` is in seconds past the target. */
  causes: { cause: Cause; calls: number; medianOver: number }[];
  /** Those with the most late calls first, each with its causes, the commonest first. */
  boxes: (NamedArea & { timed: number; late: number; causes: { cause: Cause; calls: number }[] })[];
  /** The largest first. */
  clusters: (Cluster & { cause: Cause })[];
}

/** late.sql's key for the calls with no total time. */
const UNTIMED = -2;

const callsIn = (rows: readonly { calls: number }[]): number => rows.reduce((sum, { calls }) => sum + calls, 0);

function modelNote({ settings }: Plan): string {
  const told = `“Too far” is told from “slow drive” by ${modelName(settings)}`;
  return fitInUse(settings) ? `${told}.` : `${told}, which is not calibrated and may blame the drive for the distance.`;
}

export function lateCallsOf(db: Database, plan: Plan, question: HistoryQuestion): LateCalls {
  const [query, columns] = [choose(db, plan, question), lateColumns(plan, db)];
  db.keep('history_late', [columns], () => columns);
  const rows = query<Record<'key' | 'calls' | 'medianOver' | 'passedOver', number>>(LATE);
  const causes = rows
    .filter(({ key }) => key >= 0)
    .map(({ key, calls, medianOver }) => ({ cause: CAUSES[key], calls, medianOver }));
  const clusters = query<Cluster & { cause: number }>(LATE_CLUSTERS).map((one) => ({
    ...one,
    cause: CAUSES[one.cause],
  }));
  const byBox = groupBy(query<Record<'box' | 'cause' | 'calls', number>>(LATE_BOXES), ({ box }) => box);
  const boxes = [...byBox].flatMap(([box, own]) => {
    const causes = own.filter(({ cause }) => cause >= 0).map(({ cause, calls }) => ({ cause: CAUSES[cause], calls }));
    return causes.length > 0
      ? { ...groupOf(plan, 'box', box), timed: callsIn(own), late: callsIn(causes), causes }
      : [];
  });
  const [late, untimed] = [callsIn(causes), callsIn(rows.filter(({ key }) => key === UNTIMED))];
  const [unplaced, passedOver] = [late - callsIn(clusters), rows.reduce((sum, row) => sum + row.passedOver, 0)];
  return {
    timed: callsIn(rows) - untimed,
    late,
    targets: targetsOf(plan, 'first'),
    causes,
    boxes: boxes.sort((a, b) => b.late - a.late),
    clusters,
    covered: coveredBy(plan, question),
    notes: [
      ...filterNotes(plan, question),
      ...timeNotes(plan, question),
      ...cardNotes(plan),
      untimed > 0 ? `Left out for having no usable arrival time: ${counted(untimed, 'call')}.` : '',
      unplaced > 0 ? `Left off the map for having no place: ${counted(unplaced, 'late call')}.` : '',
      late > 0 ? modelNote(plan) : '',
      passedOver > 0
        ? `In ${counted(passedOver, 'call')} marked “too far”, the first due was near enough and not on record as busy, but another station came first.`
        : '',
    ].filter(Boolean),
  };
}

import type { NamedArea } from '../../county/demand/areas';
import type { Database } from '../../db/database';
import type { LonLat } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { positionOfAgency } from '../mutual-aid/aid';
import { aidColumns, knownTypes } from './aid-calls';
import AID_TOTALS from './aid-totals.sql?raw';
import AID from './aid.sql?raw';
import { areasOf } from './calls';
import { choose } from './chosen';
import { coveredBy } from './covered';
import { loadTimes } from './intervals';
import { cardNotes, filterNotes, rosterNotes } from './notes';
import { totalsOf } from './totals';
import type { Basis, HistoryQuestion } from './types';

/** In calls: those that it was sent to, those that it reached, and those that the cards would send it to. */
export type AidCounts = Record<'sent' | 'arrived' | 'implied', number>;

export interface RecordedAid extends Basis {
  /** The calls in some agency's area, those to which another agency was sent, and those to which the cards send one. */
  calls: number;
  aided: number;
  implied: number;
  isOneAgency: boolean;
  /** Those that give or receive any, in natural order. */
  agencies: (NamedArea & { position: LonLat | null; given: AidCounts; received: AidCounts })[];
  /** The most sent first. */
  flows: (AidCounts & { giver: string; receiver: string })[];
}

/** An area narrows the calls, so for an agency this is the aid that it received. */
export function recordedAidOf(db: Database, plan: Plan, question: HistoryQuestion): RecordedAid {
  const [query, columns, { areas }] = [choose(db, plan, question), aidColumns(plan, db), areasOf(plan).agency];
  loadTimes(db, plan, 'first');
  db.keep('history_aid', [columns], () => columns);
  const flows = query<AidCounts & Record<'giver' | 'receiver', number>>(AID).map((row) => ({
    ...row,
    giver: areas[row.giver].id,
    receiver: areas[row.receiver].id,
  }));
  const flowing = (end: 'giver' | 'receiver', id: string): AidCounts => {
    const own = flows.filter((flow) => flow[end] === id);
    return totalsOf(own, ['sent', 'arrived', 'implied']);
  };
  const types = query<Record<'type' | 'calls' | 'sent' | 'implied', number>>(AID_TOTALS);
  const { calls: untyped } = totalsOf(
    types.filter(({ type }) => !knownTypes(plan)[type]),
    ['calls'],
  );
  const all = totalsOf(types, ['calls', 'sent', 'implied']);
  return {
    calls: all.calls,
    aided: all.sent,
    implied: all.implied,
    isOneAgency: areas.length < 2,
    agencies: areas
      .filter(({ id }) => flows.some(({ giver, receiver }) => giver === id || receiver === id))
      .map(({ id, name }) => ({
        id,
        name,
        position: positionOfAgency(plan, id),
        given: flowing('giver', id),
        received: flowing('receiver', id),
      })),
    flows,
    covered: coveredBy(plan, question),
    notes: [
      ...filterNotes(plan, question),
      ...cardNotes(plan),
      ...rosterNotes(plan).map((note) => `${note} Their runs are not counted as aid.`),
      plan.stations.some(({ agency }) => !agency)
        ? 'A station with no agency is taken to be an agency of its own.'
        : '',
      untyped > 0 && areas.length > 1
        ? `The plan does not know the type of ${counted(untyped, 'call')}. For those, the cards are taken to send as many units of each function as were really sent.`
        : '',
      question.area ? 'Only aid that came to this area is counted.' : '',
    ].filter(Boolean),
  };
}

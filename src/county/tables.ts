import type { Database } from '../db/database';
import type { Plan } from '../plan/types';
import { boxesOf } from './boxes';

/** `boxes` and `agencies`. */
export function loadBoxes(db: Database, plan: Plan): void {
  const { all } = boxesOf(plan);
  db.keep('boxes', [all], () => ({
    box_key: Int32Array.from(all, (box) => box.key),
    agency: all.map((box) => box.agency),
    talkgroup: all.map((box) => box.talkgroup),
  }));
  db.keep('agencies', [plan.agencies], () => ({
    agency: plan.agencies.map((row) => row.agency),
    talkgroup: plan.agencies.map((row) => row.talkgroup),
  }));
}

import type { Database } from '../../db/database';
import { PRESET } from '../../plan/preset';
import type { Plan } from '../../plan/types';
import { loadBoxes } from '../county/tables';
import { stage, stageOfPlan } from '../stage';
import MEMBERSHIP from './membership.sql?raw';

export interface Membership {
  talkgroup: string;
  /** Neither the box nor its agency names one. */
  assumed: boolean;
}

/** Every primary talkgroup: the table's in its order, then any that only agencies or boxes name. Never empty. */
export const primariesOf = stageOfPlan(
  (plan) => [plan.talkgroups, plan.agencies, plan.boxes],
  (plan): string[] => {
    const named = [...plan.talkgroups, ...plan.agencies, ...plan.boxes].map((row) => row.talkgroup).filter(Boolean);
    return named.length > 0 ? [...new Set(named)] : [PRESET.talkgroups[0].talkgroup];
  },
);

export function agencyTalkgroup(plan: Plan, agency: string): Membership {
  const talkgroup = plan.agencies.find((row) => row.agency === agency)?.talkgroup;
  return { talkgroup: talkgroup || primariesOf(plan)[0], assumed: !talkgroup };
}

/** By box key. */
export const boxTalkgroups = stage((db: Database, plan: Plan): Membership[] => {
  loadBoxes(db, plan);
  return db.query<Membership>(MEMBERSHIP, primariesOf(plan)[0]);
});

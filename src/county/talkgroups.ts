import { stage } from '../cache/stage';
import type { Database } from '../db/database';
import { policyOf } from '../plan/policy';
import type { Plan, Talkgroup } from '../plan/types';
import MEMBERSHIP from './membership.sql?raw';
import { planStage } from './plan-stage';
import { loadBoxes } from './tables';

export interface Membership {
  talkgroup: string;
  /** Neither the box nor its agency names one. */
  assumed: boolean;
}

/**
 * Every primary talkgroup with its ops talkgroups: the table's in its order, then any that only agencies or boxes
 * name. With no table they are the policy's, unless the plan plainly uses other names. Never empty.
 */
export const talkgroupsOf = planStage((plan): Talkgroup[] => {
  const usual = policyOf(plan).talkgroups;
  const named = [...plan.agencies, ...plan.boxes].map((row) => row.talkgroup).filter(Boolean);
  const fits = named.length === 0 || usual.some(({ talkgroup }) => named.includes(talkgroup));
  const table = plan.talkgroups.length === 0 && fits ? usual : plan.talkgroups;
  return [...new Set([...table.map((row) => row.talkgroup), ...named])].map((talkgroup) => ({
    talkgroup,
    ops: [...new Set(table.filter((row) => row.talkgroup === talkgroup).flatMap((row) => row.ops))],
  }));
});

export const primariesOf = (plan: Plan): string[] => talkgroupsOf(plan).map((row) => row.talkgroup);

export function agencyTalkgroup(plan: Plan, agency: string): Membership {
  const talkgroup = plan.agencies.find((row) => row.agency === agency && row.talkgroup)?.talkgroup;
  return { talkgroup: talkgroup || primariesOf(plan)[0], assumed: !talkgroup };
}

/** By box key. */
export const boxTalkgroups = stage((db: Database, plan: Plan): Membership[] => {
  loadBoxes(db, plan);
  return db.query<Membership>(MEMBERSHIP, primariesOf(plan)[0]);
});

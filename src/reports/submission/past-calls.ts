import type { Submission } from '../../analysis/submission/types';
import type { Database } from '../../db/database';
import { paragraph } from '../pdf/blocks';
import { PAST_CALLS, pastCalls } from '../replay/past-calls';
import type { Chapter } from './parts';

/** With its finding, for the first page. */
export function pastCallsChapter(db: Database, { changes, leftOut }: Submission): (Chapter & { finding: string })[] {
  const replay = changes && pastCalls(db, changes.before, changes.after);
  if (!replay) return [];
  const whole = leftOut && ' It is of the whole proposal, with what is left out of this submission.';
  const about = `The county’s recorded calls, run through today’s plan and the proposed one, with units as busy as they were.${whole}`;
  return [
    {
      title: PAST_CALLS,
      about,
      finding: replay.finding,
      body: replay.body.length > 0 ? replay.body : [paragraph(replay.finding)],
    },
  ];
}

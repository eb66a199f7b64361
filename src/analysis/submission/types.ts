import type { PlacedBox } from '../../county/boxes';
import type { GuideRow, Plan } from '../../plan/types';
import type { Changes } from './changes';
import type { ListingEntry } from './listing/types';
import type { Notice } from './notice';
import type { SpecialEntry } from './special-boxes';

export interface SubmissionTerms {
  /** By id or name. It may be blank when only one agency's boxes change, or the plan has only one. */
  agency: string;
  /** YYYY-MM-DD. */
  submitted: string;
  /** Blank for the earliest day that gives full notice. */
  effective: string;
}

/** All that a submission says. With no change for its agency, it is the county's record of the present boxes. */
export interface Submission {
  agency: string;
  agencyName: string;
  /** The agency's part. Null when none of its boxes changes. */
  changes: Changes | null;
  notice: Notice;
  /** As it will be: the changed boxes dated, and the guide matched to them. With no changes, the adopted plan. */
  plan: Plan;
  /** The changed boxes that remain, or with no changes all of the agency's. */
  boxes: PlacedBox[];
  listing: ListingEntry[];
  specials: SpecialEntry[];
  guide: GuideRow[];
  /** Changes to other agencies' boxes that it does not hold, in a sentence, or ''. */
  leftOut: string;
  /** What the county may send it back for. The notice has its own. */
  warnings: string[];
  assumptions: string[];
}

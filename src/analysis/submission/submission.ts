import { boxesOf } from '../../county/boxes';
import type { Database } from '../../db/database';
import type { Overlay } from '../../geo/overlay';
import { InputError } from '../../plan/errors';
import { policyOf } from '../../plan/policy';
import type { GuideRow, Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { agencyNameIn, homeAgencies, requireAgency } from './agencies';
import { askingAgencies, changesBetween, changesFor, type Changes } from './changes';
import { guideWith } from './guide-changes';
import { streetListing } from './listing/listing';
import { noticeOf } from './notice';
import { assumptionsOf, leftOutOf, warningsOn } from './review';
import { specialBoxList } from './special-boxes';
import type { Submission, SubmissionTerms } from './types';

function chooseAgency(all: Changes, name: string): string {
  const plans = [all.before, all.after];
  const [asking, homes] = [askingAgencies(all), homeAgencies(plans)];
  if (homes.length === 0) {
    throw new InputError('No box has a home agency, so there is nothing to submit. Load stations or boxes first.');
  }
  if (name) return requireAgency(plans, name);
  const choices = asking.length > 0 ? asking : homes;
  if (choices.length === 1) return choices[0];
  throw new InputError(`Name the agency that this is for: ${listed(choices, 12, 'or')}.`);
}

function asItWillBe({ before, after, boxes }: Changes, guide: GuideRow[], effective: string): Plan {
  const changed = new Set(boxes.map(({ box }) => box));
  const dated = <Row extends { box: string }>(rows: readonly Row[]): Row[] =>
    rows.map((row) => (changed.has(row.box) ? { ...row, effective } : row));
  return {
    ...after,
    name: before.name,
    boxes: dated(after.boxes),
    'special-boxes': dated(after['special-boxes']),
    guide: after.guide.length > 0 ? guide : after.guide,
  };
}

export function submissionOf(
  db: Database,
  overlay: Overlay,
  [before, after]: readonly [Plan, Plan],
  terms: SubmissionTerms,
): Submission {
  const notice = noticeOf(terms.submitted, terms.effective, policyOf(after).noticeDays);
  const all = changesBetween(before, after, overlay);
  const agency = chooseAgency(all, terms.agency);
  const own = changesFor(all, agency);
  const changes = own.boxes.length > 0 ? own : null;
  const guide = guideWith(before, own.guide);
  const plan = changes ? asItWillBe(changes, guide, notice.effective) : before;
  const ids = changes
    ? changes.boxes.map(({ box }) => box)
    : boxesOf(plan).all.flatMap((box) => (box.agency === agency ? box.id : []));
  const facts = {
    ...{ agency, agencyName: agencyNameIn(plan, agency), changes, notice, plan, guide },
    boxes: ids.flatMap((id) => boxesOf(plan).byId.get(id) ?? []),
    listing: streetListing(before, plan, ids),
    specials: specialBoxList(before, plan, ids),
  };
  return {
    ...facts,
    leftOut: leftOutOf(all, own),
    warnings: warningsOn(db, facts),
    assumptions: assumptionsOf(facts),
  };
}

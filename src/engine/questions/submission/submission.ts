import { zipSync } from 'fflate';
import { agencyNameIn, homeAgencies } from '../../../analysis/submission/agencies';
import type { ChangedBox } from '../../../analysis/submission/changed-boxes';
import { askingAgencies, changesBetween } from '../../../analysis/submission/changes';
import { headline, titleOf } from '../../../analysis/submission/headline';
import type { ListingEntry } from '../../../analysis/submission/listing/types';
import type { Handover } from '../../../analysis/submission/moved-areas';
import type { Notice } from '../../../analysis/submission/notice';
import { submissionOf } from '../../../analysis/submission/submission';
import type { Submission, SubmissionTerms } from '../../../analysis/submission/types';
import { stage } from '../../../cache/stage';
import type { Database } from '../../../db/database';
import type { InputFile } from '../../../formats/source';
import { safeName } from '../../../formats/write/names';
import { loadOverlay, type Overlay } from '../../../geo/overlay';
import type { Area } from '../../../geo/types';
import { InputError } from '../../../plan/errors';
import { policyOf } from '../../../plan/policy';
import { requireProposal } from '../../../plan/proposals/apply';
import { withoutConflicts } from '../../../plan/proposals/manage';
import type { Plan } from '../../../plan/types';
import type { Enclosed } from '../../../reports/submission/document';
import type { Workbench } from '../../workbench';
import type { Enclosure } from './enclosures';

/** What the adopted plan is set against. With neither, it is the open proposal. */
export interface SubmissionSource {
  /** By name, or '' for none. */
  proposal?: string;
  /** A whole plan, for the command. */
  other?: Plan;
}

export interface SubmissionQuestion extends SubmissionSource, SubmissionTerms {}

function plansOf(
  { plan, adopted }: Workbench,
  { proposal = plan.openProposal, other }: SubmissionSource,
): [Plan, Plan] {
  if (other || !proposal) return [adopted, other ?? adopted];
  return [adopted, withoutConflicts(adopted, requireProposal(adopted, proposal), 'submit it').plan];
}

/** Each file is asked for by itself, and all are made from the one submission. */
const kept = stage(
  (db: Database, overlay: Overlay, before: Plan, after: Plan, agency: string, submitted: string, effective: string) =>
    submissionOf(db, overlay, [before, after], { agency, submitted, effective }),
  1,
);

async function submissionFor(bench: Workbench, question: SubmissionQuestion): Promise<Submission> {
  const { agency, submitted, effective } = question;
  return kept(await bench.database(), await loadOverlay(), ...plansOf(bench, question), agency, submitted, effective);
}

/** The writers are loaded only now, so the engine starts without them. */
async function filesOf({ database, platform }: Workbench, submission: Submission): Promise<Enclosure[]> {
  const { enclosuresOf } = await import('./enclosures');
  return enclosuresOf(await database(), submission, platform.loadGdal);
}

export interface SubmissionChoices {
  proposals: string[];
  open: string;
}

export function choices({ plan }: Workbench): SubmissionChoices {
  return { proposals: plan.proposals.map(({ name }) => name), open: plan.openProposal };
}

/** Every agency with a box. Those whose own boxes change come first. */
export async function agencies(
  bench: Workbench,
  source: SubmissionSource,
): Promise<{ agency: string; name: string; changes: boolean }[]> {
  const plans = plansOf(bench, source);
  const asking = askingAgencies(changesBetween(...plans, await loadOverlay()));
  return [...new Set([...asking, ...homeAgencies(plans)])].map((agency) => ({
    agency,
    name: agencyNameIn(plans[1], agency),
    changes: asking.includes(agency),
  }));
}

/** What a submission will say and hold. */
export interface SubmissionOutline {
  agency: string;
  headline: string;
  /** A name for its zip. */
  fileName: string;
  files: Enclosed[];
  /** Null when nothing changes. */
  notice: Notice | null;
  preset: string;
  signers: string[];
  changed: ChangedBox[];
  boxes: { box: string; area: Area | null }[];
  handovers: Handover[];
  listing: ListingEntry[];
  guideDeletions: number;
  guideInsertions: number;
  warnings: string[];
  assumptions: string[];
}

export async function outline(bench: Workbench, question: SubmissionQuestion): Promise<SubmissionOutline> {
  const submission = await submissionFor(bench, question);
  const { agency, agencyName, plan, changes, notice, listing, leftOut, warnings, assumptions } = submission;
  const files = await filesOf(bench, submission);
  const { name: preset, authorization } = policyOf(plan);
  const guide = changes?.guide ?? [];
  return {
    ...{ agency, preset, listing, assumptions },
    headline: headline(submission),
    fileName: `${titleOf(submission)} - ${safeName(agencyName, 60)} - ${notice.submitted}.zip`,
    files: files.map(({ name, holds }) => ({ name, holds })),
    notice: changes && notice,
    signers: authorization.signers,
    changed: changes?.boxes ?? [],
    boxes: submission.boxes.map(({ id, area }) => ({ box: id, area })),
    handovers: changes?.handovers ?? [],
    guideDeletions: guide.flatMap(({ deleted }) => deleted).length,
    guideInsertions: guide.flatMap(({ inserted }) => inserted).length,
    warnings: [...(leftOut ? [leftOut] : []), ...warnings],
  };
}

/** One of the outline's files. */
export async function file(bench: Workbench, question: SubmissionQuestion, name: string): Promise<InputFile> {
  const files = await filesOf(bench, await submissionFor(bench, question));
  const file = files.find((one) => one.name === name);
  if (!file) throw new InputError(`The submission no longer has ${name}, since the plan has changed. Make it again.`);
  return { name, bytes: await file.make() };
}

export function zip(_: Workbench, files: InputFile[]): Uint8Array {
  return zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 3 });
}

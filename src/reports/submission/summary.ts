import type { Content } from 'pdfmake/interfaces';
import type { Basis, Comparison, Shift } from '../../analysis/compare/types';
import { comparisonSentences } from '../../analysis/compare/words';
import { agencyNameIn } from '../../analysis/submission/agencies';
import type { Changes } from '../../analysis/submission/changes';
import { headline } from '../../analysis/submission/headline';
import { entriesOfBox } from '../../analysis/submission/listing/listing';
import { otherChanges } from '../../analysis/submission/other-changes';
import type { Submission } from '../../analysis/submission/types';
import { longDate } from '../../analysis/submission/words';
import { amountText, DEMAND_NOUNS } from '../../county/demand/words';
import { policyOf } from '../../plan/policy';
import { findProposal } from '../../plan/proposals/apply';
import { counted, formatCount, sentenceCase } from '../../plan/words';
import { paragraph, table } from '../pdf/blocks';
import { bullets, compact, factList, subheading, warningBox, withTitle } from './parts';

const EFFECTS = { closer: 'Closer', farther: 'Farther', same: 'The same', 'cut-off': 'No route', reached: 'New route' };
const MOST_SHIFTS = 12;
const MOST_DIFFERENCES = 40;

const amountOrBlank = (amount: number, basis: Basis): string => (amount === 0 ? '' : amountText(amount, basis));

const unitsOf = (basis: Basis): string => sentenceCase(DEMAND_NOUNS[basis]);

export function datesOf({ notice }: Submission): [string, string][] {
  const given = notice.days < 0 ? 'None' : counted(notice.days, 'day');
  return [
    ['Submitted', longDate(notice.submitted)],
    ['To take effect', longDate(notice.effective) + (notice.assumed ? ' (the earliest with full notice)' : '')],
    ['Notice', `${given}; the county needs ${notice.neededDays}`],
  ];
}

function changedBoxTable({ plan }: Submission, { boxes }: Changes, basis: Basis): Content {
  const columns = [
    { label: 'Box', width: 'auto' },
    { label: 'Home agency', width: 120 },
    { label: 'Change' },
    ...['gained', 'lost'].map((way) => ({ label: `${unitsOf(basis)} ${way}`, number: true, width: 48 })),
  ];
  const rows = boxes.map(({ box, agency, changes, gained, lost }) => [
    { text: box, bold: true, noWrap: true },
    agencyNameIn(plan, agency),
    `${changes.join('. ')}.`,
    ...[gained, lost].map((amount) => amountOrBlank(amount, basis)),
  ]);
  return compact(withTitle(subheading('Boxes that change'), table(columns, rows)));
}

function shiftTable({ firstDue: { function: fn, shifts }, basis }: Comparison): Content[] {
  const miles = (value: number | null): string => value?.toFixed(2) ?? 'no route';
  const row = ({ effect, fromUnit, toUnit, amount, milesBefore, milesAfter }: Shift): string[] => [
    ...[fromUnit || 'None', toUnit || 'None', EFFECTS[effect], amountText(amount, basis)],
    ...[miles(milesBefore), miles(milesAfter)],
  ];
  const columns = [
    ...[`First-due ${fn} now`, 'Proposed', 'Drive'].map((label) => ({ label })),
    ...[unitsOf(basis), 'Average miles now', 'Miles proposed'].map((label) => ({ label, number: true, width: 76 })),
  ];
  const more = shifts.length - MOST_SHIFTS;
  return [
    ...(shifts.length > 0 ? [compact(table(columns, shifts.slice(0, MOST_SHIFTS).map(row)))] : []),
    ...(more > 0 ? [paragraph(`${counted(more, 'smaller group')} not shown.`, 'small')] : []),
  ];
}

function otherChangeTable({ before, after }: Changes, remark: string): Content[] {
  const rest = otherChanges(before, after);
  const rows = rest.slice(0, MOST_DIFFERENCES).map(({ title, change }) => [title, change]);
  if (rest.length > rows.length) rows.push([`${formatCount(rest.length - rows.length)} more`, '']);
  const columns = [{ label: 'What', width: 270 }, { label: 'Change' }];
  return rows.length > 0 ? [compact(withTitle(subheading('Other changes', remark), table(columns, rows)))] : [];
}

function presentBoxTable({ boxes, listing }: Submission): Content {
  const rows = boxes.map(({ id, agencyBox, name, kind }) => [
    { text: id, bold: true, noWrap: true },
    name,
    agencyBox,
    kind === 'area' ? 'Area' : 'Special',
    kind === 'area' ? formatCount(new Set(entriesOfBox(listing, id).map(({ street }) => street)).size) : '',
  ]);
  const columns = [
    { label: 'Box', width: 'auto' },
    { label: 'Name' },
    { label: boxes.some(({ agencyBox }) => agencyBox) ? 'Agency’s id' : '', width: 70 },
    { label: 'Kind', width: 50 },
    { label: 'Streets', number: true },
  ];
  return withTitle(subheading('Boxes'), table(columns, rows));
}

function changeSummary(submission: Submission, changes: Changes, comparison: Comparison): Content[] {
  const remark = submission.leftOut && 'of the whole proposal, with what is left out of this submission';
  return [
    changedBoxTable(submission, changes, comparison.basis),
    {
      stack: [subheading('Consequences', remark), bullets(comparisonSentences(comparison)), ...shiftTable(comparison)],
      unbreakable: true,
    },
    ...otherChangeTable(changes, remark),
  ];
}

/** What stands under the title. */
export function terms(submission: Submission): Content {
  const { plan, changes, notice } = submission;
  return factList([
    ['Plan', plan.name + (plan.fictional ? ' (fictional data)' : '')],
    ['Proposal', changes ? plan.openProposal : ''],
    ...(changes ? datesOf(submission) : [['As of', longDate(notice.submitted)] as [string, string]]),
    ['Procedure', policyOf(plan).name],
  ]);
}

/** `findings` follow the request. */
export function summary(submission: Submission, findings: readonly string[]): Content[] {
  const { plan, changes, notice, warnings, assumptions, leftOut } = submission;
  const reason = changes && findProposal(plan, plan.openProposal)?.note;
  const toReview = [...(leftOut ? [leftOut] : []), ...warnings];
  return [
    ...(changes && notice.warning ? [warningBox(notice.warning)] : []),
    paragraph(headline(submission), 'lead'),
    ...(reason ? [paragraph(`Reason: ${reason}`)] : []),
    ...findings.map((text) => paragraph(text)),
    ...(changes?.comparison ? changeSummary(submission, changes, changes.comparison) : [presentBoxTable(submission)]),
    ...(toReview.length > 0
      ? [
          {
            stack: [subheading('To review'), { stack: [bullets(toReview)], fontSize: 8.5 }],
            unbreakable: toReview.length < 12,
          },
        ]
      : []),
    ...(assumptions.length > 0 ? [paragraph(assumptions.join(' '), 'small')] : []),
  ];
}

import { existsSync, statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import type { Comparison } from '../../analysis/compare/types';
import { comparisonSentences } from '../../analysis/compare/words';
import { estimateLabel } from '../../county/demand/words';
import { isProposalFile } from '../../formats/plan-file/proposal-kind';
import type { Plan } from '../../plan/types';
import { readInputFiles } from '../adapters/files';
import { noteOpenProposal, openProposalOn, planCommand, readStoredPlan } from '../open-plan';
import { print, tableOf, type OutputOptions, type Result } from '../output';

type Table = Pick<Result, 'columns' | 'rows'>;

const LISTS: Record<string, (comparison: Comparison) => Table> = {
  boxes: ({ boxes }) => tableOf(boxes, ['box', 'kind', 'gained', 'lost']),
  moves: ({ moves }) => ({
    columns: ['old_box', 'new_box', 'amount', 'old_agency', 'new_agency', 'old_talkgroup', 'new_talkgroup'],
    rows: moves.map(({ from, to, amount }) => [
      from.box,
      to.box,
      amount,
      from.agency,
      to.agency,
      from.talkgroup,
      to.talkgroup,
    ]),
  }),
  'first-due': ({ firstDue }) => ({
    columns: ['effect', 'old_unit', 'new_unit', 'amount', 'old_miles', 'new_miles'],
    rows: firstDue.shifts.map((one) => [
      one.effect,
      one.fromUnit,
      one.toUnit,
      one.amount,
      one.milesBefore,
      one.milesAfter,
    ]),
  }),
  cards: ({ cards }) => ({
    columns: ['box', 'card', 'function', 'rank', 'old_unit', 'new_unit'],
    rows: cards.flatMap(({ box, card, changes }) =>
      changes.map((one) => [box, card, one.function, one.rank, one.before, one.after]),
    ),
  }),
  data: ({ differences }) => tableOf(differences, ['table', 'title', 'change']),
};

interface Options extends OutputOptions {
  proposal?: string;
  function?: string;
  list?: string;
}

function isPlan(stored: Plan, other: string): boolean {
  if (!existsSync(other)) return /[\\/]|\.boxcard$/i.test(other) || stored.proposals.length === 0;
  if (statSync(other).isDirectory()) return true;
  const [{ name, bytes }] = readInputFiles(other);
  return !isProposalFile(name, bytes);
}

async function withProposal(stored: Plan, proposal: string | undefined): Promise<Plan> {
  if (!proposal) return stored;
  const [opened, { proposedPlan }] = await Promise.all([
    openProposalOn(stored, proposal),
    import('../../engine/proposals'),
  ]);
  await noteOpenProposal(opened);
  return proposedPlan(opened);
}

async function plansToCompare(path: string, other: string | undefined, proposal?: string): Promise<[Plan, Plan]> {
  const stored = await readStoredPlan(path);
  const asked = await withProposal(stored, proposal);
  if (other === undefined) return [stored, asked];
  return [asked, await (isPlan(stored, other) ? readStoredPlan(other) : withProposal(stored, other))];
}

function jsonOf(comparison: Comparison): object {
  const { addressesMoved, agencyChanged, talkgroupChanged, basis, total, moves, firstDue, cards, differences } =
    comparison;
  const boxes = comparison.boxes.map(({ box, kind, gained, lost }) => ({ box, kind, gained, lost }));
  const boxesChanged = boxes.map(({ box }) => box);
  return {
    addressesMoved,
    boxesChanged,
    agencyChanged,
    talkgroupChanged,
    basis,
    total,
    boxes,
    moves,
    firstDue,
    cards,
    differences,
  };
}

export function registerDiff(program: Command): void {
  planCommand(program, 'diff', 'show what changes from one plan or proposal to another')
    .argument('[other]', "another plan, a proposal file, or the name of one of the plan's proposals")
    .option('--function <function>', 'whose first-due unit to follow (default: Engine, or the function that changes)')
    .addOption(
      new Option('--list <what>', 'the table to print (default: boxes, or data if no box changes)').choices([
        ...Object.keys(LISTS),
        'addresses',
      ]),
    )
    .action(async (path: string, other: string | undefined, options: Options, command: Command) => {
      if (other === undefined && !options.proposal)
        command.error('error: give another plan or a proposal to compare with');
      const [before, after] = await plansToCompare(path, other, options.proposal);
      const { addressChanges, addressTable, comparePlans } = await import('../../engine/proposals');
      const comparison = comparePlans(before, after, options.function);
      const list = options.list ?? (comparison.boxes.length > 0 || options.csv ? 'boxes' : 'data');
      const table =
        LISTS[list]?.(comparison) ?? addressTable(addressChanges(before, after, comparison.firstDue.function));
      const records = (): object[] =>
        table.rows.map((row) => Object.fromEntries(row.map((cell, i) => [table.columns[i], cell])));
      const json = { ...jsonOf(comparison), ...(list === 'addresses' ? { addresses: records() } : {}) };
      print(options, {
        json,
        heading: [...comparisonSentences(comparison), ...estimateLabel(comparison.basis)],
        notes: comparison.notes,
        ...table,
      });
    });
}

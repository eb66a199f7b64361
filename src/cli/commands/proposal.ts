import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Engine } from '../../engine/engine';
import type { ProposalReview } from '../../engine/questions/proposals/review';
import { InputError } from '../../plan/errors';
import { isDate } from '../../plan/proposals/limits';
import type { Preference } from '../../plan/proposals/settle';
import { counted, listed } from '../../plan/words';
import { writeFileAtomically } from '../adapters/files';
import { NODE } from '../adapters/platform';
import { openProposalOn, PLAN_HELP, readStoredPlan } from '../open-plan';
import { print, tableOf, withOutputOptions, type OutputOptions, type Result } from '../output';

interface Options extends OutputOptions {
  output: string;
  effective: string;
  prefer?: Preference;
}

function date(text: string): string {
  if (!isDate(text)) throw new InvalidArgumentError('Give a date as YYYY-MM-DD, such as 2027-03-01.');
  return text;
}

async function engineWith(path: string, proposal?: string): Promise<Engine> {
  const [stored, { Engine }] = await Promise.all([readStoredPlan(path), import('../../engine/engine')]);
  return new Engine(NODE, proposal === undefined ? stored : await openProposalOn(stored, proposal));
}

/** The open proposal, with every conflict settled one way if a way is given. */
async function reviewed(engine: Engine, prefer?: Preference): Promise<ProposalReview> {
  for (;;) {
    const review = await engine.ask('proposals.review');
    if (!review) throw new InputError('Name a proposal, or give its file.');
    if (!prefer || review.conflicts.length === 0) return review;
    await engine.perform('proposals.settle', review.conflicts[0].id, prefer);
  }
}

/** A review as a result, with a row for each clash. */
function resultOf({ name, note, madeOn, steps, conflicts, warnings }: ProposalReview, more: object = {}): Result {
  const clashes = conflicts.flatMap((conflict) => conflict.clashes);
  const json = { name, note, madeOn, steps, conflicts: clashes, ...more };
  return { json, notes: warnings, ...tableOf(clashes, ['title', 'inPlan', 'inProposal']) };
}

async function writePlan(engine: Engine, output: string): Promise<void> {
  const { packPlan } = await import('../../engine/files');
  writeFileAtomically(output, packPlan({ ...engine.stored, openProposal: '' }));
}

async function list(path: string, options: Options): Promise<void> {
  const { proposals, adoptions } = await (await engineWith(path)).ask('proposals.list');
  const json = [
    ...proposals.map(({ name, note, steps, conflicts }) => ({
      name,
      status: 'proposed',
      effective: null,
      conflicts,
      note,
      steps,
    })),
    ...adoptions.map(({ name, note, steps, effective }) => ({
      name,
      status: 'adopted',
      effective,
      conflicts: 0,
      note,
      steps,
    })),
  ];
  const records = json.map((one) => ({ ...one, steps: one.steps.length }));
  const heading = json.length === 0 ? ['The plan has no proposals.'] : [];
  print(options, { json, heading, ...tableOf(records, ['name', 'status', 'effective', 'steps', 'conflicts']) });
}

async function show(path: string, proposal: string, options: Options): Promise<void> {
  const review = await reviewed(await engineWith(path, proposal));
  const { name, note, steps, conflicts } = review;
  const heading = [
    `“${name}” has ${counted(steps.length, 'step')}, and ${counted(conflicts.length, 'conflict')} with the adopted plan.`,
    ...(note ? [note] : []),
    ...steps.map((step, i) => `${i + 1}. ${step}`),
  ];
  print(options, { ...resultOf(review), heading });
}

async function exportProposal(path: string, proposal: string, options: Options): Promise<void> {
  const engine = await engineWith(path, proposal);
  const review = await reviewed(engine);
  writeFileAtomically(options.output, (await engine.ask('proposals.file', review.name)).bytes);
  const heading = [`Wrote “${review.name}” to ${options.output}.`];
  print(options, { ...resultOf(review, { file: options.output }), heading });
}

async function apply(path: string, proposal: string, options: Options): Promise<void> {
  const engine = await engineWith(path, proposal);
  const review = await reviewed(engine, options.prefer);
  await writePlan(engine, options.output);
  const unsettled =
    review.conflicts.length > 0 ? `, with ${counted(review.conflicts.length, 'conflict')} to settle` : '';
  const heading = [
    `${options.output} holds “${review.name}” as a proposal${unsettled}. Its adopted plan is unchanged.`,
  ];
  print(options, { ...resultOf(review, { file: options.output }), heading });
}

async function adopt(path: string, proposal: string, options: Options): Promise<void> {
  const { effective, output } = options;
  const engine = await engineWith(path, proposal);
  const review = await reviewed(engine, options.prefer);
  const titles = review.conflicts.flatMap(({ clashes }) => clashes.map(({ title }) => title));
  if (titles.length > 0) {
    throw new InputError(
      `“${review.name}” conflicts with ${path} over ${listed(titles, 6)}. Nothing was written. ` +
        'Settle each in the app, or all one way with --prefer plan or --prefer proposal.',
    );
  }
  if (review.changesNothing) throw new InputError(`“${review.name}” changes nothing in ${path}. Nothing was written.`);
  await engine.perform('proposals.manage', 'adopt', { kind: 'adopt-proposal', name: review.name, effective });
  await writePlan(engine, output);
  const heading = [`Adopted “${review.name}”, effective ${effective}, and wrote ${output}.`];
  print(options, { ...resultOf(review, { file: output, effective }), heading });
}

export function registerProposal(program: Command): void {
  const group = program.command('proposal').description('list, show, export, apply and adopt proposals');
  group.hook('preSubcommand', (_, command) => void command.allowExcessArguments(false));
  const onPlan = (name: string, description: string): Command =>
    withOutputOptions(group.command(name).description(description).argument('<plan>', PLAN_HELP));
  const onProposal = (name: string, description: string): Command =>
    onPlan(name, description).argument('<proposal>', "one of the plan's proposals by name, or a proposal file");
  const changing = (name: string, description: string): Command =>
    onProposal(name, description)
      .requiredOption('-o, --output <file>', 'the .boxcard to write, which may be the plan itself')
      .addOption(new Option('--prefer <side>', 'settle every conflict for this side').choices(['plan', 'proposal']));

  onPlan('list', "list a plan's proposals, and those that it has adopted").action(list);
  onProposal('show', "show a proposal's steps, and its conflicts with the plan").action(show);
  onProposal('export', 'write a proposal as a small file to send')
    .requiredOption('-o, --output <file>', 'the .boxcard-proposal to write')
    .action(exportProposal);
  changing('apply', 'put a proposal into a plan for review, without adopting it').action(apply);
  changing('adopt', 'make a proposal part of the adopted plan')
    .requiredOption('--effective <date>', 'the day that it takes effect, as YYYY-MM-DD', date)
    .action(adopt);
}

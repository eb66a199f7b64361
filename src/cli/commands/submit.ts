import type { Command } from 'commander';
import { longDate, today } from '../../analysis/submission/words';
import type { InputFile } from '../../formats/source';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { writeFileAtomically } from '../adapters/files';
import { NODE } from '../adapters/platform';
import { openProposalOn, PLAN_HELP, readStoredPlan } from '../open-plan';
import { note, print, tableOf, withOutputOptions, type OutputOptions } from '../output';

interface SubmitOptions extends OutputOptions {
  agency?: string;
  proposal?: string;
  effective?: string;
  submitted?: string;
  preset?: string;
  output?: string;
}

async function submit(path: string, otherPath: string | undefined, options: SubmitOptions): Promise<void> {
  const { agency = '', effective = '', submitted = today(), proposal, preset } = options;
  const { Engine } = await import('../../engine/engine');
  // Both plans take the preset, so that it is not itself one of the changes.
  const read = async (from: string): Promise<Plan> => {
    const one = new Engine(NODE, await readStoredPlan(from));
    if (preset) await one.perform('settings.choosePreset', preset);
    return one.stored;
  };
  const stored = await read(path);
  const other = otherPath === undefined ? undefined : await read(otherPath);
  const engine = new Engine(NODE, proposal ? await openProposalOn(stored, proposal) : stored);
  if (!proposal && !other && stored.proposals.length > 0) {
    note(`The plan has ${counted(stored.proposals.length, 'proposal')}. To submit one, name it with --proposal.`);
  }

  const question = { agency, effective, submitted, other };
  const outline = await engine.ask('submission.outline', question);
  const files: InputFile[] = [];
  for (const { name } of outline.files) files.push(await engine.ask('submission.file', question, name));
  const file = options.output ?? outline.fileName;
  writeFileAtomically(file, await engine.ask('submission.zip', files));

  const { notice, guideDeletions, guideInsertions } = outline;
  const warnings = [...(notice?.warning ? [notice.warning] : []), ...outline.warnings];
  print(options, {
    json: {
      file,
      agency: outline.agency,
      boxesChanged: outline.changed.map(({ box }) => box),
      submitted,
      effective: notice?.effective ?? null,
      noticeDays: notice?.days ?? null,
      shortNotice: Boolean(notice?.warning),
      guideDeletions,
      guideInsertions,
      files: files.map(({ name }) => name),
      warnings,
    },
    ...tableOf(outline.files, ['name', 'holds']),
    heading: [
      outline.headline,
      ...(notice ? [`It is to take effect on ${longDate(notice.effective)}.`] : []),
      `Wrote ${counted(files.length, 'file')} to ${file}.`,
    ],
    notes: [
      ...warnings,
      ...(notice?.assumed ? ['No --effective date is given, so the earliest with full notice is assumed.'] : []),
      ...outline.assumptions,
    ],
  });
}

export function registerSubmit(program: Command): void {
  withOutputOptions(program.command('submit'))
    .description("write an agency's box change submission as a zip; with no changes, its present cards and maps")
    .argument('<plan>', `the adopted plan: ${PLAN_HELP}`)
    .argument('[other]', 'the plan as it is to be, in place of a proposal')
    .option('--agency <agency>', 'by id or name (default: the only one whose boxes change)')
    .option('--proposal <proposal>', "the changes: one of the plan's proposals by name, or a proposal file")
    .option('--effective <date>', 'when they take effect, as YYYY-MM-DD (default: the earliest with full notice)')
    .option('--submitted <date>', 'when the county gets them (default: today)')
    .option('--preset <name>', "follow Lancaster, Cumberland, Lycoming or Prince George instead of the plan's policy")
    .option('-o, --output <file>', 'the zip to write (default: named for the agency and the day)')
    .action(async (path: string, otherPath: string | undefined, options: SubmitOptions, command: Command) => {
      if (otherPath !== undefined && options.proposal !== undefined) {
        command.error('error: give a second plan or --proposal, not both');
      }
      if (options.output !== undefined && !/\.zip$/i.test(options.output)) {
        command.error(`error: a submission is a zip, so end ${options.output} in .zip`);
      }
      await submit(path, otherPath, options);
    });
}

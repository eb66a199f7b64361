import { isManifest } from '../formats/plan-file/manifest';
import { isPackedPlan, unpackPlan } from '../formats/plan-file/pack';
import { filesOfPlan, planFromFiles } from '../formats/plan-file/plan-files';
import type { Zlib } from '../formats/read/zip';
import type { InputFile } from '../formats/source';
import { applyEdits } from '../plan/edits';
import { InputError } from '../plan/errors';
import { EMPTY_PLAN } from '../plan/empty-plan';
import { TABLES } from '../plan/schema';
import type { ColumnChoices, Plan, Role } from '../plan/types';
import { applyIntake } from './apply';
import { namedPath } from './roles/assign';
import { headingKey } from './columns/headings';
import { intakeContext } from './context';
import { checkAnswers, failureLine, questionLines, problemLines } from './flag-advice';
import type { IntakeOptions } from './gather';
import { Intake } from './intake';
import type { LayerChoice } from './questions';
import type { IntakeReport, LeftOut } from './types';

export interface OpenOptions extends IntakeOptions {
  /** For a plan made of a county's files. A saved plan has its own. */
  name?: string;
  /** A faster way to unzip a `.boxcard`, where the platform has one. */
  zlib?: Zlib;
  /** Holds on to a `.boxcard`'s tables as they were read, so that saving it need not write them again. */
  keepFiles?: boolean;
  /** Corrections to the guesses, for whichever layer gets the role. */
  choices?: Partial<Record<Role, Omit<LayerChoice, 'role'>>>;
}

/** The saved plan among the files, if any, and the files to load into it. */
function savedPlan(
  files: InputFile[],
  { zlib, keepFiles }: OpenOptions,
): { saved: Plan | null; rest: InputFile[]; ignored: LeftOut['ignored'] } {
  if (files.length === 1 && isPackedPlan(files[0]))
    return { saved: unpackPlan(files[0].bytes, files[0].name, zlib, keepFiles), rest: [], ignored: [] };
  if (!files.some(isManifest)) return { saved: null, rest: files, ignored: [] };
  const own = filesOfPlan(files);
  const others = files.filter((file) => !own.includes(file));
  const rest = others.filter(({ name }) => namedPath({ file: name }) || /(^|\/)forms[./]/i.test(name));
  const reason = 'It is not named for one of the tables of the plan beside it.';
  const ignored = others.filter((file) => !rest.includes(file)).map(({ name }) => ({ file: name, reason }));
  return { saved: planFromFiles(own), rest, ignored };
}

/** Their columns as someone typed them: in any letter case, and `A+B` for two. */
function asHeaded(choices: ColumnChoices, headings: readonly string[]): ColumnChoices {
  const find = (typed: string): string | undefined => {
    const alike = headings.filter((heading) => headingKey(heading) === headingKey(typed));
    return headings.includes(typed) ? typed : alike.length === 1 ? alike[0] : undefined;
  };
  const columnsOf = (typed: string): string[] =>
    headings.includes(typed) ? [typed] : typed.split('+').map((part) => find(part.trim()) ?? part);
  return Object.fromEntries(Object.entries(choices).map(([field, typed]) => [field, typed.flatMap(columnsOf)]));
}

async function correct(intake: Intake, choices: NonNullable<OpenOptions['choices']>): Promise<void> {
  for (const [role, { columns = {}, answers, crs, columnStarts }] of Object.entries(choices) as [Role, LayerChoice][]) {
    const views = intake.views().filter((view) => view.role === role);
    if (!views.length && !intake.failures.length) {
      throw new InputError(
        `A choice was given for ${role}, but no file was taken as ${TABLES[role].label}. Name it with --${role} FILE.`,
      );
    }
    for (const { id, columns: headings } of views) {
      const recut = columnStarts && (await intake.choose(id, { columnStarts })).find((view) => view.id === id);
      await intake.choose(id, { columns: asHeaded(columns, recut?.columns ?? headings), answers, crs });
    }
    checkAnswers(
      role,
      answers ?? {},
      intake.views().filter((view) => view.role === role),
    );
  }
}

/** Opens a `.boxcard`, a folder with a manifest, or a county's own files. Anything that needs a question is an error. */
export async function openPlan(
  files: InputFile[],
  options: OpenOptions = {},
): Promise<{ plan: Plan; report: IntakeReport }> {
  const { saved, rest, ignored } = savedPlan(files, options);
  const base = saved ?? { ...EMPTY_PLAN, name: options.name || EMPTY_PLAN.name };
  const intake = await Intake.read(rest, intakeContext(base), options);
  await correct(intake, options.choices ?? {});
  const faults = [...intake.failures.map(failureLine), ...intake.views().flatMap(problemLines)];
  if (faults.length) throw new InputError(faults.join('\n'));

  const result = intake.finish();
  if (!saved && !result.tables.length) {
    const reasons = [...result.skipped, ...result.ignored]
      .slice(0, 10)
      .map(({ file, reason }) => `\n${file}: ${reason}`);
    for (const one of result.skipped)
      reasons.push(
        ...one.questions.flatMap((question) => questionLines(question, null, one)).map((line) => `\n${line}`),
      );
    throw new InputError(
      `No plan was found. Give a .boxcard file, or a folder with at least roads and stations.${reasons.join('')}`,
    );
  }
  const { change, report } = applyIntake(base, result);
  return { plan: applyEdits(base, change.edits), report: { ...report, ignored: [...ignored, ...report.ignored] } };
}

import { InputError } from '../plan/errors';
import type { Role } from '../plan/types';
import { listed } from '../plan/words';
import { layerLabel } from './roles/assign';
import type { Problem } from './layer-types';
import { codeKey, type Answers, type LayerChoice, type Question } from './questions';
import type { LayerView, LeftOut } from './types';

// Where nobody can be asked, a problem is an error that names the flag of `boxcard import` that answers it.

function adviceFor({ remedy, column }: Problem, role: Role, view: LayerView): string {
  const cut = view.fixedWidth ? ` If its columns are cut wrongly, add --column-starts ${role}=1,12,30.` : '';
  if (remedy === 'answer') return 'Correct the --answer flag.';
  if (remedy === 'crs') return `Import it with --crs ${role}=${view.crs?.suggestions[0]?.crs ?? 'EPSG:N'}.`;
  if (remedy === 'field') return `Correct the file, or import it with --field ${role}.${column}=COLUMN.${cut}`;
  if (remedy === 'role')
    return `Import the right file with --${role} FILE, and one of its layers with --layer ${role}=NAME.`;
  return `Correct the file and load it again.${cut}`;
}

/** As a shell needs it. */
const argument = (text: string): string => (/^[\w.:=+@/-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

function flagsFor(choice: LayerChoice, role: Role | null, file: string): string {
  if (choice.role) return `--${choice.role} ${argument(file)}`;
  if (choice.role === null) return role ? `give another file with --${role} FILE` : '';
  return [
    ...Object.entries(choice.columns ?? {}).map(
      ([field, theirs]) => `--field ${argument(`${role}.${field}=${theirs.join('+')}`)}`,
    ),
    ...Object.entries(choice.answers ?? {}).map(([key, value]) => `--answer ${argument(`${role}.${key}=${value}`)}`),
  ].join(' ');
}

/** A question, then each answer with its effect and its flag. */
export function questionLines(
  { text, options, chosen, state }: Question,
  role: Role | null,
  { file }: { file: string },
): string[] {
  const answers = options.map(({ label, effect, choice }, index) => {
    const mark = index !== chosen ? '' : state === 'stops' ? ' (likeliest)' : ' (assumed)';
    return `  ${[`${label}${mark}.`, effect, flagsFor(choice, role, file)].filter(Boolean).join(' ')}`;
  });
  return [text, ...answers];
}

export function problemLines(view: LayerView): string[] {
  const { role, file, layer, problems, questions } = view;
  if (!role) return [];
  const lines = [
    ...problems.map((problem) => `${problem.message} ${adviceFor(problem, role, view)}`),
    ...questions
      .filter(({ state }) => state === 'stops')
      .map((question) => questionLines(question, role, view).join('\n')),
  ];
  return lines.map((line) => `${layerLabel({ file, name: layer })}: ${line}`);
}

/** A mistyped answer must not pass for one that was heeded. */
export function checkAnswers(role: Role, answers: Answers, views: readonly LayerView[]): void {
  if (views.some(({ problems }) => problems.length)) return;
  const questions = views.flatMap((view) => view.questions);
  const codes = views
    .flatMap((view) => view.codes)
    .flatMap(({ column, codes }) => codes.map(({ code }) => codeKey(column, code)));
  for (const [key, value] of Object.entries(answers)) {
    const question = questions.find((one) => one.key === key);
    if (codes.includes(key) || key === 'unheaded' || question?.state === 'answered') continue;
    const values = question?.options.flatMap(({ choice }) => choice.answers?.[key] ?? []);
    const keys = [...questions.flatMap(({ options }) => Object.keys(options[0].choice.answers ?? {})), ...codes];
    throw new InputError(
      values
        ? `"${value}" does not answer ${role}.${key}. Use ${listed(values, Infinity, 'or')}.`
        : `Nothing is asked about ${role}.${key}.${keys.length ? ` After "${role}." give ${listed(keys, 20, 'or')}.` : ''}`,
    );
  }
}

export function failureLine({ file, message }: LeftOut['failures'][number]): string {
  const advice = /encoding|code page/i.test(message)
    ? ` To name its encoding, import it with --encoding ${file}=NAME.`
    : message.startsWith('It has no layer')
      ? ' Name one with --layer.'
      : '';
  return `${file}: ${message}${advice}`;
}

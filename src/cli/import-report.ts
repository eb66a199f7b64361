import type { Figure, FoundRoster, Health, IntakeReport } from '../engine/files';
import { TABLES } from '../plan/schema';
import type { Plan } from '../plan/types';
import { counted, listed } from '../plan/words';

/** The account of an import, for standard error. */
export async function reportLines({ tables, skipped, ignored }: IntakeReport): Promise<string[]> {
  const { layerLabel, noteLine, questionLines } = await import('../engine/files');
  const asked = (lines: string[]): string[] => lines.map((line, i) => (i ? `  ${line}` : `  question: ${line}`));
  const tableLines = tables.flatMap(
    ({ role, file, layer, rowNoun, columns, crsName, notes, unusedColumns, questions }) => {
      const chosen = Object.entries(columns).map(([ours, theirs]) => `${ours}=${theirs.join('+')}`);
      const foreign = chosen.filter((pair) => !/^(.*)=\1$/.test(pair));
      return [
        `${TABLES[role].label}: ${file ? layerLabel({ file, name: layer }) : 'already in the plan'}${crsName && `, in ${crsName}`}`,
        ...(foreign.length ? [`  columns: ${foreign.join(', ')}`] : []),
        ...(unusedColumns.length ? [`  not used: ${unusedColumns.join(', ')}`] : []),
        ...notes.map((note) => `  ${note.kind}: ${noteLine(note, rowNoun)}`),
        ...(notes.some(({ message }) => message.includes('not UTF-8'))
          ? [`  To name its encoding, add --encoding ${file}=NAME.`]
          : []),
        ...questions.flatMap((question) => asked(questionLines(question, role, { file }))),
      ];
    },
  );
  return [
    ...tableLines,
    ...skipped.flatMap(({ file, layer, rowCount, reason, questions }) => [
      `Skipped ${layerLabel({ file, name: layer })}, ${counted(rowCount, 'row')}. ${reason}`,
      ...questions.flatMap((question) => asked(questionLines(question, null, { file }))),
    ]),
    ...ignored.map(({ file, reason }) => `Ignored ${file}. ${reason}`),
  ];
}

function adviceFor({ role, choice }: NonNullable<Figure['cause']>, { tables }: IntakeReport): string {
  const column = tables.find((table) => table.role === role)?.columns[choice]?.[0] ?? 'COLUMN';
  if (choice === 'crs') return `Check --crs ${role}=EPSG:N.`;
  if (choice === 'access') return 'Give them in the column entry_miles.';
  if (choice === 'joinCrossings') return 'The check roads-not-split offers to join them.';
  return choice === 'role'
    ? ''
    : `Try --field ${role}.${choice}= to leave the column out, or say what a code means, as in --answer ${role}.${column}:X=${choice === 'oneway' ? 'B' : 'open'}.`;
}

export function healthLines({ figures, assumed }: Health, report: IntakeReport): string[] {
  return [
    'Health:',
    ...figures.map(
      ({ text, cause }) => `  ${cause ? `${text} ${cause.text} ${adviceFor(cause, report)}`.trim() : text}`,
    ),
    `  ${assumed.length ? `${counted(assumed.length, 'thing was', 'things were')} assumed:` : 'Nothing was assumed.'}`,
    ...assumed.map(({ role, text }) => `    ${TABLES[role].label}: ${text}`),
  ];
}

export function rosterLines(plan: Plan, found: FoundRoster | null): string[] {
  if (!found)
    return !plan.units.length && plan['unit-runs'].some(({ unit }) => unit)
      ? ['There is no roster. To build one from the calls, add --build-roster.']
      : [];
  const guessed = found.units.filter(({ by }) => by === 'calls').map(({ unit }) => unit.unit);
  return [
    `Added ${counted(found.units.length, 'unit')} from the calls to the roster.`,
    ...(guessed.length
      ? [`  assumed: ${listed(guessed, 8)} were put at the station nearest the middle of their calls.`]
      : []),
    ...(found.leftOut.length
      ? [`  skipped: ${listed(found.leftOut, 8)} have too few runs, or no function that can be told.`]
      : []),
  ];
}

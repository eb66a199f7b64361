import type { ColumnChoices } from '../plan/types';
import type { LayerChoice, Question } from './questions';

// Choosing a column ends the doubt about it, and with the doubt its question. The user may still want to go back.

/** A question that was answered by a choice of columns, and its place among the layer's questions. */
export interface SettledQuestion {
  question: Question;
  at: number;
}

const holdsIn = (columns: ColumnChoices, { columns: chosen }: LayerChoice): boolean =>
  chosen !== undefined && Object.entries(chosen).every(([field, theirs]) => String(columns[field]) === String(theirs));

/** Adds the questions that a choice answers. `columns` are those that the layer was read with before it. */
export function settle(
  settled: readonly SettledQuestion[],
  asked: readonly Question[],
  choice: LayerChoice,
  columns: ColumnChoices,
): SettledQuestion[] {
  const { columns: chosen, answers = {} } = choice;
  if (!chosen || Object.keys(answers).length) return [...settled];
  // An answer about a column's codes must bring the column back with it.
  const before = Object.fromEntries(Object.keys(chosen).map((field) => [field, columns[field] ?? []]));
  const answered = asked.flatMap((question, at): SettledQuestion[] => {
    if (!question.options.some((option) => holdsIn(chosen, option.choice))) return [];
    const options = question.options.map((option) =>
      option.choice.answers ? { ...option, choice: { columns: before, ...option.choice } } : option,
    );
    return [{ question: { ...question, options }, at }];
  });
  return [...settled.filter((one) => !answered.some(({ question }) => question.key === one.question.key)), ...answered];
}

/** The open questions, and in their old places those whose answers still hold. */
export function withSettled(
  open: readonly Question[],
  settled: readonly SettledQuestion[],
  columns: ColumnChoices,
): Question[] {
  const all = [...open];
  for (const { question, at } of settled.toSorted((a, b) => a.at - b.at)) {
    const chosen = question.options.findIndex(({ choice }) => !choice.answers && holdsIn(columns, choice));
    if (chosen >= 0 && !open.some(({ key }) => key === question.key))
      all.splice(at, 0, { ...question, chosen, state: 'answered' });
  }
  return all;
}

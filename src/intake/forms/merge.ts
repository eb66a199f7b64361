import { chooseCard } from '../../county/cards/chiefs-cards';
import type { BoxForm } from '../../formats/forms/types';
import { Notes } from '../../formats/notes';
import { applyEdits, type Edit } from '../../plan/edits';
import { InputError, isInputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import { quoted } from '../notes';
import type { TableReport } from '../types';
import type { FormsFile } from './find';
import { mergeCards } from './merge-cards';
import { mergeSetups, mergeTaskForces } from './merge-setups';
import { spelled } from './spelling';

function noteMissingCards(plan: Plan, forms: readonly BoxForm<{ run_card: string }>[], notes: Notes): void {
  for (const { agency, rows } of forms)
    for (const name of new Set(rows.map((row) => row.run_card)))
      if (chooseCard(plan, name, { id: '', agency }).problem.startsWith('There is no'))
        notes.add(
          'warning',
          'Run cards are named that neither the forms nor the plan have, so mileage order is used.',
          undefined,
          quoted(name),
        );
}

function merge(plan: Plan, read: FormsFile): { edits: Edit[]; reports: TableReport[] } {
  const [ofSetups, ofCards, ofForces] = [new Notes(), new Notes(), new Notes()];
  const { setups, cards, taskForces } = spelled(plan, read, read.setups.length > 0 ? ofSetups : ofCards);
  const agencies = new Set(setups.flatMap((form) => form.agency || []));
  const edits = [
    ...mergeCards(plan, cards, agencies, ofCards),
    ...mergeSetups(plan, setups, read.isComplete, ofSetups),
    ...mergeTaskForces(plan, taskForces, read.isComplete, ofForces),
  ];
  noteMissingCards(applyEdits(plan, edits), [...setups, ...taskForces], ofSetups);
  const parts = [
    ['responses', 'Box Setup', setups.flatMap((form) => form.rows).length, [...read.notes, ...ofSetups.list()]],
    ['run-cards', 'Run Card', cards.flatMap((card) => card.places).length, ofCards.list()],
    ['task-forces', 'Task Force', taskForces.flatMap((form) => form.rows).length, ofForces.list()],
  ] as const;
  const reports = parts
    .filter(([, , count, notes]) => count > 0 || notes.length > 0)
    .map(([role, layer, count, notes]): TableReport => {
      return {
        role,
        file: read.file,
        layer,
        rowNoun: 'row',
        rowCount: count,
        keptCount: count,
        columns: {},
        crsName: '',
        unusedColumns: [],
        questions: [],
        notes: [...notes],
      };
    });
  return { edits, reports };
}

/** The edits that merge chiefs' workbooks into a plan, one after another, and the account of them. */
export function mergeForms(plan: Plan, files: readonly FormsFile[]): { edits: Edit[]; reports: TableReport[] } {
  let soFar = plan;
  const merged = files.map((read) => {
    try {
      const result = merge(soFar, read);
      soFar = applyEdits(soFar, result.edits);
      return result;
    } catch (error) {
      throw isInputError(error) ? new InputError(`${read.file}: ${error.message}`) : error;
    }
  });
  return { edits: merged.flatMap(({ edits }) => edits), reports: merged.flatMap(({ reports }) => reports) };
}

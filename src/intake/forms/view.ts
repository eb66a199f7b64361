import type { FormHeading } from '../../formats/forms/types';
import { counted, listed } from '../../plan/words';
import type { LayerView } from '../types';
import type { FormsFile } from './find';

function whom({ agencyBoxes, boxes }: FormHeading): string {
  const ids = boxes.length > 0 ? boxes : agencyBoxes;
  return ids[0] === '*' ? 'the whole county' : `${ids.length > 1 ? 'boxes' : 'box'} ${listed(ids, 4)}`;
}

/** A workbook of forms among the layers under review. It has no columns to choose. */
export function formsView(id: string, read: FormsFile, isSkipped: boolean): LayerView {
  const { file, setups, cards, taskForces, notes } = read;
  const contents = [
    ...setups.map((form) => `Box Setup for ${whom(form)}: ${counted(form.rows.length, 'row')}`),
    ...cards.map((card) => `Run Card ${card.name}: ${counted(card.places.length, 'listed unit')}`),
    ...taskForces.flatMap((form) => form.rows.map((row) => `${row.name}, for ${whom(form)}`)),
  ];
  return {
    id,
    file,
    layer: '',
    format: "Chief's forms",
    forms: { contents, isSkipped },
    shape: null,
    rowNoun: 'row',
    rowCount: contents.length,
    keptCount: 0,
    role: null,
    reason: isSkipped ? 'You chose to skip it.' : '',
    columns: [],
    fields: [],
    sample: [],
    crs: null,
    fixedWidth: null,
    notes,
    isElsewhere: false,
    schema: '',
    unusedColumns: [],
    codes: [],
    questions: [],
    problems: [],
  };
}

import { LABELS } from '../../../formats/forms/layout';
import type { Forms, SetupRow } from '../../../formats/forms/types';
import { Notes } from '../../../formats/notes';
import { cleanCell } from '../../../formats/read/cells';
import type { GridRow } from '../../../formats/read/text/records';
import { InputError } from '../../../plan/errors';
import { SETUP_FUNCTIONS } from '../../../plan/form-words';
import { levelIn } from '../../../plan/policy/type-names';
import { blockAt, readBoxForms } from './box-forms';
import { FormSheet } from './form-sheet';

const USUAL_HEADING = [LABELS.type, LABELS.card, ...SETUP_FUNCTIONS.flatMap((fn) => [`${fn} Day`, `${fn} Night`])];

/** Rows copied from a Box Setup form with their incident types. With no heading rows, the printed columns are assumed. */
export function readPastedRows(pasted: readonly (readonly string[])[]): SetupRow[] {
  const rows = pasted
    .map((cells, i) => ({ at: i + 1, cells: cells.map(cleanCell) }))
    .filter(({ cells }) => cells.some(Boolean));
  const firstHeading = rows.findIndex((_, i) => blockAt(rows, i));
  const cut = ({ at, cells }: GridRow): GridRow => ({ at, cells: cells.slice(0, USUAL_HEADING.length) });
  const needsHeading = ({ cells }: GridRow): boolean =>
    levelIn(cells[0]).type === 'DEFAULT' || cells.slice(USUAL_HEADING.length).some((cell) => /^\d/.test(cell));
  if (firstHeading < 0 && rows.some(needsHeading))
    throw new InputError(
      'Forms differ in the columns of the default row and past Air. Copy the heading rows too, so that each count goes to its own function.',
    );
  const headed = firstHeading < 0 ? [{ at: 0, cells: USUAL_HEADING }, ...rows.map(cut)] : rows;
  const found: Pick<Forms, 'setups' | 'taskForces'> = { setups: [], taskForces: [] };
  const notes = new Notes();
  readBoxForms(new FormSheet('What was pasted', headed, notes), found);
  const [leftOut] = notes.list();
  if (leftOut) throw new InputError(`Nothing was pasted, since some of it would be lost. ${leftOut.message}`);
  return found.setups.flatMap((form) => form.rows);
}

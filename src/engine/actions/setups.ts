import {
  addUpType,
  editSetup,
  inheritTypes,
  replaceLevels,
  separateSetup,
  shareSetup,
  writeOutFires,
} from '../../analysis/cards/setup/edit-setup';
import { editSpecials } from '../../analysis/cards/setup/special-boxes';
import { editForces } from '../../analysis/cards/setup/task-forces';
import { Notes } from '../../formats/notes';
import { readPastedRows } from '../../intake/forms/read/pasted';
import { spelled } from '../../intake/forms/spelling';
import type { Change } from '../../plan/edits';
import { onPlan, type Workbench } from '../workbench';

export const editCells = onPlan(editSetup);

/** Rows of a Box Setup form, each of which goes to the incident type that it names. */
export function pasteForm({ plan }: Workbench, box: string, pasted: string[][]): Change {
  const form = { agency: '', agencyBoxes: [], boxes: [box], rows: readPastedRows(pasted) };
  const [{ rows }] = spelled(plan, { setups: [form], cards: [], taskForces: [] }, new Notes()).setups;
  return replaceLevels(plan, box, rows);
}

export const inherit = onPlan(inheritTypes);

export const addUp = onPlan(addUpType);

export const setUpFires = onPlan(writeOutFires);

export const share = onPlan(shareSetup);

export const separate = onPlan(separateSetup);

export const editTaskForces = onPlan(editForces);

export const editSpecialBoxes = onPlan(editSpecials);

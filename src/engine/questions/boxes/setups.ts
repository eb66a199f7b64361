import {
  addUpType,
  editSetup,
  inheritTypes,
  replaceLevels,
  separateSetup,
  shareSetup,
  writeOutFires,
  type SetupCell,
} from '../../../analysis/cards/setup/edit-setup';
import { setupSheet, type SetupSheet } from '../../../analysis/cards/setup/sheet';
import {
  editSpecials,
  specialSheet,
  type SpecialCell,
  type SpecialRow,
} from '../../../analysis/cards/setup/special-boxes';
import { editForces, forceSheet, type ForceCell, type ForceSheet } from '../../../analysis/cards/setup/task-forces';
import { readPastedRows } from '../../../formats/forms/read/pasted';
import { Notes } from '../../../formats/intake/notes';
import type { Change } from '../../../plan/edits';
import { spelled } from '../../intake/forms/spelling';
import type { Workbench } from '../../workbench';

// `box` is a box's id, or `*` for the whole county.

export function boxSetup({ plan }: Workbench, box: string): SetupSheet {
  return setupSheet(plan, box);
}

export function setupCellsChange({ plan }: Workbench, box: string, cells: SetupCell[]): Change {
  return editSetup(plan, box, cells);
}

/** Rows of a Box Setup form, each of which goes to the incident type that it names. */
export function setupFormPaste({ plan }: Workbench, box: string, pasted: string[][]): Change {
  const form = { agency: '', agencyBoxes: [], boxes: [box], rows: readPastedRows(pasted) };
  const [{ rows }] = spelled(plan, { setups: [form], cards: [], taskForces: [] }, new Notes()).setups;
  return replaceLevels(plan, box, rows);
}

export function setupInheriting({ plan }: Workbench, box: string, types: string[]): Change {
  return inheritTypes(plan, box, types);
}

export function setupAddingUp({ plan }: Workbench, box: string, type: string): Change {
  return addUpType(plan, box, type);
}

export function setupForFires({ plan }: Workbench, box: string): Change {
  return writeOutFires(plan, box);
}

export function setupSharing({ plan }: Workbench, box: string, others: string[]): Change {
  return shareSetup(plan, box, others);
}

export function setupSeparating({ plan }: Workbench, box: string): Change {
  return separateSetup(plan, box);
}

export function taskForceSheet({ plan }: Workbench, box: string): ForceSheet {
  return forceSheet(plan, box);
}

export function taskForceCellsChange({ plan }: Workbench, box: string, cells: ForceCell[]): Change {
  return editForces(plan, box, cells);
}

export function specialBoxSheet({ plan }: Workbench): SpecialRow[] {
  return specialSheet(plan);
}

export function specialBoxCellsChange({ plan }: Workbench, cells: SpecialCell[]): Change {
  return editSpecials(plan, cells);
}

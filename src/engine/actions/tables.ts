import { onWrittenRoster } from '../../analysis/what-if/units';
import { areaBoxesOf } from '../../county/area-boxes';
import { guideRowsFromRanges } from '../../county/guide/from-ranges';
import { addRow, changeCells, removeRow } from '../../plan/cells';
import type { Change } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import type { Plan, Role } from '../../plan/types';
import type { TableRow } from '../questions/plan/tables';
import type { Workbench } from '../workbench';

type Cells = TableRow['cells'];

/** An index means another row once rows have come or gone. `seen` is how many rows the caller knew of. */
function requireSameRows(plan: Plan, role: Role, seen: number = plan[role].length): void {
  if (seen !== plan[role].length) {
    throw new InputError('The table changed just before this, so nothing was done. Check the row and do it again.');
  }
}

export function editCells({ plan }: Workbench, role: Role, index: number, cells: Cells, seen?: number): Change {
  requireSameRows(plan, role, seen);
  return changeCells(plan, role, index, cells);
}

export function remove({ plan }: Workbench, role: Role, index: number, seen?: number): Change {
  requireSameRows(plan, role, seen);
  return removeRow(plan, role, index);
}

export function add({ plan }: Workbench, role: Role, cells: Cells): Change {
  const addTo = (to: Plan): Change => addRow(to, role, cells);
  return role === 'units' ? onWrittenRoster(plan, addTo, cells.unit) : addTo(plan);
}

/** The boxes that were worked out from the guide or the stations, as the plan's own. */
export function keepBoxes({ plan }: Workbench): Change {
  return { label: 'keep the boxes', edits: [{ kind: 'replace-table', role: 'boxes', rows: areaBoxesOf(plan).all }] };
}

/** Replaces the guide with one made from the centerlines' ranges and the boxes. */
export function makeGuide({ plan }: Workbench): Change {
  const rows = guideRowsFromRanges(plan);
  if (rows.length === 0) {
    throw new InputError(
      'No named road has house numbers, so no guide can be made. Load centerlines with address ranges.',
    );
  }
  return { label: 'make the guide from the ranges', edits: [{ kind: 'replace-table', role: 'guide', rows }] };
}

import { boxesOf } from '../../county/boxes';
import { stationsOf } from '../../county/stations';
import type { Change, Edit } from '../../plan/edits';
import { TABLES } from '../../plan/schema';
import { counted, listed } from '../../plan/words';
import { damagedIds, type DamagedId } from './damaged-ids';
import { keyOf, type Check, type Fault } from './finding';
import { capitalised } from './phrases';

function repair({ kind, id, cells, fits: [real] }: DamagedId): Change {
  const edits = cells.map(({ role, index, column, value }) => {
    const repaired = typeof value === 'string' ? real : value.map((one) => (one === id ? real : one));
    return { kind: 'update-row', role, index, values: { [column]: repaired } } as Edit;
  });
  return { label: `change ${kind} ${id} to ${real}`, edits };
}

export const idBecameDate: Check = (plan) =>
  damagedIds(plan).map((damaged): Fault => {
    const { kind, id, cells, fits } = damaged;
    const tables = listed([...new Set(cells.map(({ role }) => TABLES[role].label))]);
    const harm =
      fits[0]?.startsWith('0') && Number(fits[0]) === Number(id) ? 'has lost a leading zero' : 'looks like a date';
    const verdict = fits.length > 0 ? `It may have been ${listed(fits, 4, 'or')}.` : 'No id in the plan fits it.';
    const places = kind === 'box' ? boxesOf(plan).byId : kind === 'station' ? stationsOf(plan).byId : null;
    return {
      code: 'id-became-date',
      severity: 'error',
      key: keyOf(kind, id),
      message: `${capitalised(kind)} "${id}" ${harm}, in ${counted(cells.length, 'row')} of ${tables}. ${verdict}`,
      position: (places?.get(id) ?? places?.get(fits[0]))?.position ?? null,
      ...(fits.length === 1 && { fix: repair(damaged) }),
    };
  });

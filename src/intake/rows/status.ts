import { choiceLabel } from '../../plan/choice-labels';
import type { ServiceStatus } from '../../plan/types';
import type { Conversion } from '../conversion';
import { isSupportSite, parseStatus, statusInName } from '../values/service-status';

/** The current row's status: by its status columns, else by what it is called. */
export function statusOf(row: Conversion<'units' | 'stations'>, name: string, kind: string): ServiceStatus {
  const cells = row.cells('status');
  // Our own word, as an export writes it, is the user's last word.
  if (cells.includes('in-service')) return 'in-service';
  const stated = row.columns('status').map((heading, i) => parseStatus(cells[i], heading));
  const unclear = cells[stated.indexOf(null)];
  const isSupport = row.role === 'stations' && isSupportSite(name, kind);
  const named = [statusInName(name), statusInName(kind), isSupport ? 'support' : null] as const;
  const status = [...stated, ...named].find((one) => one && one !== 'in-service');
  if (!status && unclear)
    row.note('warning', 'Rows whose status is not understood were taken to be in service.', unclear);
  if (!status) return 'in-service';
  const why = choiceLabel('status', status).toLowerCase();
  const message = `${row.role === 'units' ? 'Units' : 'Stations'} that are ${why} are kept, but are due on no card.`;
  row.note(stated.includes(status) ? 'warning' : 'assumed', message, name);
  return row.role === 'units' && status === 'support' ? 'out-of-service' : status;
}

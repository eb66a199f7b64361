import { labelOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import { parseStatus } from '../values/service-status';
import { readDates } from './road-statuses';

/** An address that is only proposed stays, since a building site burns too. */
export function leaveOutRetired(row: Conversion): void {
  const columns = row.columns('status');
  if (!columns.length && !row.columns('expires').length) return;
  const dated = readDates(row);
  const isGone = (code: string, at: number): boolean =>
    !/vacant/i.test(code) &&
    ['retired', 'out-of-service'].includes(
      parseStatus(labelOf(row.layer, columns[at], code) || code, columns[at]) ?? '',
    );
  const isRetired = (): boolean => dated() === 'retired' || row.cells('status').some(isGone);
  row.leaveOut(() => (isRetired() ? ['Addresses that are retired or expired were left out.'] : null));
}

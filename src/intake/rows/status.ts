import { perObject } from '../../cache/remember';
import { choiceLabel } from '../../plan/choice-labels';
import type { ServiceStatus } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { labelOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import { spaced } from '../values/codes';
import { isRemarks } from '../values/road-kinds';
import { parseStatus, statusInName } from '../values/service-status';
import { isSupportSite, type SiteKind } from '../values/site-kinds';
import { answerFor, readCodes } from '../codes';

const STATUSES: ServiceStatus[] = ['in-service', 'out-of-service', 'reserve', 'retired', 'proposed', 'support'];
const LABELS = Object.fromEntries(STATUSES.map((status) => [status, choiceLabel('status', status)]));

/** Gives null for a code that is not understood, and was taken to mean in service. */
function readColumn(row: Conversion, column: string): (code: string) => ServiceStatus | null {
  const stated = (code: string): string | null =>
    answerFor(row, column, code) ?? parseStatus(labelOf(row.layer, column, code) || code, column);
  const counts = [...row.countsIn(column)];
  const unknown = counts.filter(([code, count]) => !isRemarks(column) && !stated(code) && count < row.wantedCount / 2);
  const count = unknown.reduce((sum, [, some]) => sum + some, 0);
  const isIdle =
    count > 0 &&
    row.ask({
      key: `other-${column}`,
      text: `Are the ${row.role} whose ${quoted(column)} is ${listed(
        unknown.map(([code]) => quoted(code)),
        4,
        'or',
      )} in service?`,
      options: [
        { value: 'yes', label: 'Yes' },
        { value: 'no', label: 'No', effect: `${counted(count, row.role.slice(0, -1))} would be due on no card.` },
      ],
    }) === 'no';
  const guess = (code: string): string | null =>
    stated(code) ?? (isIdle && unknown.some(([one]) => one === code) ? 'out-of-service' : null);
  const statusOfCode = readCodes(
    row,
    { field: 'status', column, labels: LABELS },
    (code) => guess(code) ?? 'in-service',
  );
  return (code) => (guess(code) ? (statusOfCode(code) as ServiceStatus) : null);
}

const readersOf = perObject((row: Conversion) => row.columns('status').map((column) => readColumn(row, column)));

/** The current row's status: by its status columns, else by what it is called. */
export function statusOf(
  row: Conversion<'units' | 'stations'>,
  name: string,
  kind: string,
  site?: SiteKind | null,
): ServiceStatus {
  const readers = readersOf(row as Conversion);
  const cells = row.cells('status');
  // Our own word, as an export writes it, is the user's last word.
  if (cells.includes('in-service')) return 'in-service';
  const stated = readers.map((read, i) => read(cells[i]));
  const unclear = cells[stated.indexOf(null)];
  const isSupport =
    row.role === 'stations' &&
    (site === 'support' ||
      (!answerFor(row, row.columns('kind')[0], kind) &&
        isSupportSite(name, site === 'fire' && /^\d+$/.test(kind) ? '' : kind)));
  // `Decommissioned Fire Stations.csv`, but not `Existing and Proposed`.
  const listedAs = /\b(and|existing|current|active)\b/i.test(spaced(row.layer.name))
    ? null
    : statusInName(spaced(row.layer.name).replace(/^(decommissioned|closed)\b/, 'former'));
  const named = [listedAs, statusInName(name), statusInName(kind), isSupport ? 'support' : null] as const;
  const status = [...stated, ...named].find((one) => one && one !== 'in-service');
  if (!status && unclear)
    row.note('warning', 'Rows whose status is not understood were taken to be in service.', unclear);
  if (
    !status &&
    row.role === 'stations' &&
    /\b(hq|head ?quarters)\b/i.test(`${name} ${kind}`) &&
    !/(sta(tion)?|engine)\W*\d/i.test(name)
  )
    row.note(
      'assumed',
      'Headquarters were taken to be fire houses. If one is only an office, set its status to No fire house.',
      name,
    );
  if (!status) return 'in-service';
  const why = choiceLabel('status', status).toLowerCase();
  const message = `${row.role === 'units' ? 'Units' : 'Stations'} that are ${why} are kept, but are due on no card.`;
  row.note(stated.includes(status) ? 'warning' : 'assumed', message, name || row.id('station'));
  return row.role === 'units' && status === 'support' ? 'out-of-service' : status;
}

import { records } from '../../../formats/read/text/records';
import { findSeparator } from '../../../formats/read/text/separator';
import type { FeedColumns, FeedField } from '../../../plan/feed-settings';
import { seriesOf } from '../file-names';
import { meaningOf, wordKey } from '../status-words';
import type { CadCall, CadDocument, CadReport, Refusal } from '../types';
import { columnsIn } from './columns';
import { shortText, timeOf } from './values';

/** Such a column is never offered and never read, whatever the mapping says. */
const PERSONAL =
  /caller|complainant|reporting|patient|victim|contact|owner|phone|callback|narrative|comment|remark|note|birth|^(rp|dob|ani|ali)$|(first|last|rp)name/;

/** A table with no headings starts with somebody's data, which must not be shown as headings. */
const isHeading = (cell: string): boolean => cell.length <= 40 && !/\d\d|@/.test(cell) && !meaningOf(cell);

export const tableKey = (name: string): string => `table ${seriesOf(name)}`;

/** A row for each unit, under a row of headings. */
export function readTable(text: string, name: string, chosen: FeedColumns): CadDocument | Refusal {
  const grid = [...records([text], findSeparator(text.slice(0, 20_000)) ?? ',')]
    .map(({ cells }) => cells.map(shortText))
    .filter((cells) => cells.some(Boolean));
  // A report may have a title above its headings.
  const [head = [], ...body] = grid.slice(
    Math.max(
      0,
      grid.findIndex((cells) => cells.filter(Boolean).length > 1),
    ),
  );
  const isEnded = /[\r\n]$/.test(text);
  if (!isEnded && (body.at(-1)?.length ?? 0) < head.length) return { fault: 'unfinished' };
  const headings = [...new Set(head.filter((cell) => cell && isHeading(cell) && !PERSONAL.test(wordKey(cell))))];
  const columns = columnsIn(headings, chosen);
  if (!columns.unit || !columns.status) {
    const isTable = head.length > 1 && head.every(isHeading) && body[0]?.length === head.length;
    return isTable ? { fault: 'no-columns', headings } : { fault: 'foreign' };
  }

  // In a row with a separator too many or too few, a caller's name may have slid under another heading. Blank cells
  // left off the end are safe only where every column is one of ours.
  const isAllRead = head.every((heading) => Object.values(columns).includes(heading));
  const endsInSeparator = body.every((cells) => cells.length === head.length + 1 && cells.at(-1) === '');
  const rows = body.filter(
    ({ length }) => endsInSeparator || length === head.length || (isAllRead && length < head.length),
  );
  if (rows.length === 0 && body.length > 0) return { fault: 'bad-rows' };
  const calls = new Map<string, CadCall>();
  const reports = rows.flatMap((cells): CadReport[] => {
    const cell = (field: FeedField): string => (columns[field] ? (cells[head.indexOf(columns[field])] ?? '') : '');
    const [unit, call, at] = [cell('unit'), cell('call'), timeOf(cell('time'))];
    if (!unit) return [];
    if (call) {
      const { type, alarm, address, startedAt } = calls.get(call) ?? {};
      calls.set(call, {
        id: call,
        type: cell('type') || (type ?? ''),
        alarm: cell('alarm') || (alarm ?? ''),
        address: cell('address') || (address ?? ''),
        position: null,
        startedAt: startedAt && at ? Math.min(startedAt, at) : (startedAt ?? at),
      });
    }
    return [{ unit, status: cell('status'), station: cell('station'), call, at }];
  });
  const hasBadRows = rows.length < body.length;
  return { key: tableKey(name), statedAt: null, calls: [...calls.values()], reports, headings, hasBadRows };
}

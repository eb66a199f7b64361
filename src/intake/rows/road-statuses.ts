import { choiceLabel } from '../../plan/choice-labels';
import type { RoadStatus } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { headingScore, isHeaded } from '../columns/headings';
import { countsOf, labelOf } from '../columns/profile';
import { POSSIBLE } from '../columns/signs';
import { OPEN_FLAG } from '../columns/status-columns';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import { publishedMeaning } from '../sources/source';
import { parseFlag } from '../values/cells';
import { spaced } from '../values/codes';
import { parseDay, today } from '../values/dates';
import { isRemarks, isRoadStatus, NOT_DRIVEN, parseRoadKind, statusInRemark } from '../values/road-kinds';
import { answerFor, readCodes } from '../codes';

type Roads = Conversion<'roads'>;

const LABELS = Object.fromEntries(['open', ...NOT_DRIVEN].map((status) => [status, choiceLabel('status', status)]));
const OPEN =
  /^(active|open|exist|current|built|constructed|in ?service|complete|accepted|approved|official|final|maintained|improved|unimproved|paved|unpaved|gravel|dirt|public|private|gate|seasonal|ok$|none$|unknown)/;

/** P is as often paved or private, but not beside `Proposed` or `Paper`. */
const hasProposed = (row: Roads, column: string): boolean =>
  [...countsOf(row.layer, column).keys()].some((code) => parseRoadKind(code) === 'proposed');

/** Null for a code that explains nothing. */
function statusStated(row: Roads, column: string, code: string): RoadStatus | null {
  const given = answerFor(row, column, code) ?? publishedMeaning(row.layer, 'status', column, code);
  if (given) return given as RoadStatus;
  if (isRemarks(column)) return statusInRemark(code) ?? 'open';
  const words = labelOf(row.layer, column, code) || code;
  const [flag, headed] = [parseFlag(words), /barri|closure/i.test(column) ? 'closed' : parseRoadKind(column)];
  if (flag !== null && isRoadStatus(headed)) return flag ? headed : 'open';
  if (flag !== null && isHeaded(row.layer, column, OPEN_FLAG))
    return flag ? 'open' : /built|exist|const/i.test(column) ? 'proposed' : 'closed';
  const kind =
    words === 'rough'
      ? words
      : /^p$/i.test(words) && /stat/i.test(column) && hasProposed(row, column)
        ? 'proposed'
        : parseRoadKind(words);
  return isRoadStatus(kind) ? kind : kind || OPEN.test(spaced(words)) ? 'open' : null;
}

function readColumn(row: Roads, column: string): (code: string) => RoadStatus {
  const counts = [...countsOf(row.layer, column)];
  const total = (some: [string, number][]): number => some.reduce((sum, [, count]) => sum + count, 0);
  const named = (some: [string, number][]): string =>
    listed(
      some.map(([code]) => quoted(code)),
      4,
    );
  const shut = counts.filter(
    ([code]) => isRoadStatus(statusStated(row, column, code)) && !answerFor(row, column, code),
  );
  // Whatever most roads have is "open", so only the rarer codes are in doubt.
  const isStatus = headingScore(row.layer, column, 'status|lifecycle|stage') >= POSSIBLE;
  const unknown = (isStatus ? counts : []).filter(
    ([code, count]) => !statusStated(row, column, code) && count < row.layer.rows.length / 4,
  );
  const ask = (some: [string, number][], stops: boolean): boolean =>
    row.ask({
      key: `${some === shut ? 'driven' : 'other'}-${column}`,
      text: `Can the roads whose ${quoted(column)} is ${named(some)} be driven?`,
      options: [
        { value: 'yes', label: 'Yes' },
        { value: 'no', label: 'No', effect: `${counted(total(some), 'road')} would be kept, but not driven.` },
      ],
      stops,
    }) === 'yes';
  // A reading that closes most of the county is wrong.
  const closesMost = total(shut) > Math.max(10, row.layer.rows.length / 2);
  // In a layer of snow or truck routes, it may be the route that is proposed, and not the road.
  const isOfRoutes = shut.length > 0 && /snow|truck|bike|bus|evacuat|haul/i.test(row.layer.name);
  const isMisread = (closesMost || isOfRoutes) && ask(shut, closesMost);
  const otherwise = !unknown.length || ask(unknown, false) ? 'open' : 'closed';
  return readCodes(row, { field: 'status', column, labels: LABELS }, (code): RoadStatus => {
    if (isMisread) return 'open';
    return statusStated(row, column, code) ?? (unknown.some(([one]) => one === code) ? otherwise : 'open');
  }) as (code: string) => RoadStatus;
}

/** Whether the current row's dates put it in the future or the past. */
export function readDates(row: Conversion): () => 'proposed' | 'retired' | null {
  const now = today();
  const dayOf = (field: string): string => (row.text(field) && parseDay(row.text(field))) || '';
  const isExpired = (): boolean => dayOf('expires') !== '' && dayOf('expires') <= now;
  let [all, expired] = [0, 0];
  if (row.columns('expires').length) row.each(() => void (all++, (expired += Number(isExpired()))));
  const isHeeded =
    expired <= Math.max(10, all / 2) ||
    row.ask({
      key: 'expired',
      text: `By ${quoted(row.columns('expires')[0])}, ${counted(expired, row.layer.rowNoun)} have expired. Is that so?`,
      options: [
        { value: 'no', label: 'No, they still hold' },
        { value: 'yes', label: 'Yes', effect: `Only ${all - expired} would be used.` },
      ],
    }) === 'yes';
  return () => (isHeeded && expired && isExpired() ? 'retired' : dayOf('effective') > now ? 'proposed' : null);
}

/** Gives the current row's status, by its status columns and its dates. */
export function readRoadStatus(row: Roads): () => RoadStatus {
  const readers = row.columns('status').map((column) => readColumn(row, column));
  const dated = readDates(row);
  return () => {
    const stated = row.cells('status').map((code, at) => (code ? readers[at](code) : 'open'));
    return stated.find(isRoadStatus) ?? dated() ?? 'open';
  };
}

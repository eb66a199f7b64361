import { parseFlag } from '../values/cells';
import { parseDay } from '../values/dates';
import { isRemarks, isRoadStatus, parseRoadKind, statusInRemark } from '../values/road-kinds';
import { parseStatus, statusNamed } from '../values/service-status';
import { isHeaded } from './headings';
import type { Picker } from './picker';
import { codeLabels, shareOf } from './profile';

const OF = 'service operational current lifecycle life cycle description code';
const STATUS = [
  `status + fire address point unit apparatus vehicle fleet station facility site op ${OF}`,
  'disposition|availability|lifecycle',
  'active|inactive|inservice|outofservice|insvc|oos|retired|proposed|closed + is flag',
];

/** Under these headings a yes means that the road is driven. */
export const OPEN_FLAG =
  'built|active|open|existing|exists|constructed|drivable|driveable|passable|routable|inservice + is road street flag';
/** Under these a yes means the status that the heading names. */
const SHUT_FLAG =
  'paper|proposed|planned|unbuilt|closed|barricaded|blocked|impassable|retired|abandoned|vacated|inactive + is road street flag';

/** Columns about something other than the road or the site itself. */
const OTHER_THINGS =
  /bike|cycl|walk|truck|surf|pave|snow|sewer|drain|light|sign|geocod|match|valid|qa|qc|edit|review|note|comment|name/i;

/** A unit's row may have both a Status and a Reserve column. In a station's row, Reserve lists its reserve units. */
export function pickStatus(picker: Picker, isUnitRow = false): void {
  const { layer } = picker;
  const statuses = (column: string): (string | null)[] =>
    codeLabels(layer, column).map((code) => (/vacant|historic/i.test(code) ? null : statusNamed(code)));
  const isIdle = (status: string | null): boolean => ['proposed', 'retired', 'out-of-service'].includes(status ?? '');
  const headings = isUnitRow ? [...STATUS, 'reserve|spare'] : STATUS;
  // A geocoder leaves a Status of M, T and U.
  const isGeocoders = (column: string): boolean => shareOf(layer, column, (code) => /^[MTU]$/.test(code)) === 1;
  // Cut to ten letters, the ends of `LossProperty` and `UnitDispatched` might be Proposed and Disposition.
  const isUnderstood = (column: string): boolean =>
    /stat/i.test(column) ||
    statuses(column).some(Boolean) ||
    shareOf(layer, column, (cell) => parseStatus(cell, column)) > 0;
  picker.pickEvery('status', {
    headings,
    suits: (column) => !isGeocoders(column) && (isHeaded(layer, column, ...headings) || isUnderstood(column)),
    evidence: (column) => {
      const all = statuses(column);
      // `Reserve Engine`, in a column of remarks.
      if (isUnitRow && isRemarks(column) && codeLabels(layer, column).some((code) => /^(reserve|spare)\b/i.test(code)))
        return 0.7;
      if (OTHER_THINGS.test(column) || all.length > 8 || !all.some(isIdle)) return 0;
      return all.every(Boolean) ? 0.7 : 0.45;
    },
  });
}

export function pickRoadStatus(picker: Picker): void {
  const { layer } = picker;
  const isFlags = (column: string): boolean => shareOf(layer, column, (cell) => parseFlag(cell) !== null) > 0.9;
  const closes = (column: string): boolean =>
    codeLabels(layer, column).some((code) => isRoadStatus(parseRoadKind(code)));
  const status = `status|lifecycle|stage + road street segment centerline construction built build ${OF}`;
  picker.pickEvery('status', {
    headings: [status, OPEN_FLAG, SHUT_FLAG, 'barricade|barrier|closure + type flag'],
    suits: (column) =>
      closes(column) || isFlags(column) || (isHeaded(layer, column, status) && codeLabels(layer, column).length),
    evidence: (column) => {
      const codes = codeLabels(layer, column);
      if (isRemarks(column)) return codes.some(statusInRemark) ? 0.65 : 0;
      return OTHER_THINGS.test(column) || codes.length > 25 || !closes(column) ? 0 : 0.65;
    },
  });
}

/** The days from which a row holds, and holds no longer. */
export function pickDates(picker: Picker): void {
  const fits = (cell: string): boolean => parseDay(cell) !== null;
  picker.pickAll({
    effective: { headings: ['effective|inservice|open|opening + date'], fits, exact: true },
    expires: {
      headings: ['expire|expired|expiration|expiry|retire|retired|outofservice|vacated|abandoned|inactive + date'],
      fits,
      exact: true,
    },
  });
}

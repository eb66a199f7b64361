import type { ServiceStatus } from '../../plan/types';
import { parseFlag } from './cells';
import { spaced } from './codes';

/** The first that fits holds. A leading `Active` or `Open` outranks any remark that follows it. */
const WORDS: [ServiceStatus, RegExp][] = [
  [
    'in-service',
    /^(active|open|existing|in service)\b(?!\W*(reserve|spare))|^(first|second|third|\d\w\w) (out|due|line)\b|^out on (a )?(call|run)|career|paid|volunteer|combination|profit/,
  ],
  [
    'proposed',
    /^p$|^prop\b|propos|planned|future|construction|on order|ordered|pending|recommend|potential|un ?built|not built/,
  ],
  ['reserve', /reserve|\brsv\b|spare|back ?up/],
  [
    'retired',
    /retir|\bsold\b|surplus|decommission|dispos|scrap|antique|parade|closed|abandon|demolish|former|disband|historic|vacant|removed|^old$/,
  ],
  [
    'out-of-service',
    /\bo\W?o\W?s\b|^out$|^nis$|out of (service|svc|order)|\bin ?active|deactivat|inop|unserviceable|unavailable|\b(not|non|no longer) (in )?(service|use|active|availab|operat)|repair|maintenance|\bshop\b|^down$|off ?line/,
  ],
  ['support', /^(support|training)$/],
  [
    'in-service',
    /^(is ?)?(active|service|in ?(service|svc))|front ?line|primary|^availab|^exist|^current|^operational|\bbuilt|^staffed|quarters|^ok$/,
  ],
];

export const statusNamed = (text: string): ServiceStatus | null =>
  WORDS.find(([, words]) => words.test(spaced(text)))?.[0] ?? null;

/** A cell under `Status`, or a tick or a date under a heading like `Active` or `Retired`. Null when it is unclear. */
export function parseStatus(cell: string, heading: string): ServiceStatus | null {
  if (!cell) return 'in-service';
  const ticked = /status/i.test(heading) ? null : statusNamed(heading);
  const mark = parseFlag(cell);
  // Under Retired, as under In Service, a date says when it becomes so.
  const [year] = /\b(18|19|20)\d\d\b/.exec(cell) ?? [];
  if (ticked && Number(year) > new Date().getFullYear()) return ticked === 'in-service' ? 'proposed' : 'in-service';
  if (ticked && (year || /\d\/\d+\/\d/.test(cell))) return ticked;
  if (mark === null || !ticked)
    return statusNamed(cell) ?? (/^[ai]$/i.test(cell) ? (/a/i.test(cell) ? 'in-service' : 'out-of-service') : null);
  return mark ? ticked : ticked === 'in-service' ? 'out-of-service' : 'in-service';
}

/** From `Reserve Engine 9` or `Station 12 (proposed)`. The word must stand apart: Reserve is also the name of a town. */
export function statusInName(name: string): ServiceStatus | null {
  const [, bracketed = ''] = /[([]([^)\]]+)[)\]]/.exec(name) ?? /\s[-–]\s+(\S+)$/.exec(name) ?? [];
  const [leading = ''] =
    /^(proposed|future|planned|former|retired|spare|antique)\b|^reserve(?= (engine|pumper|truck|ladder|tower|quint|rescue \d|tanker|tender|medic|ambulance|brush|station|unit|\w?\d))/i.exec(
      name,
    ) ?? [];
  const [trailing = ''] = /(?<=\d\s+)(reserve|spare|retired|proposed|future|closed|old)$/i.exec(name) ?? [];
  const isPlain =
    /^(proposed|future|planned|former|retired|spare|antique|reserve|closed|old|abandoned|decommissioned|inactive|oos|out of service|under construction)$/i;
  return statusNamed([bracketed, leading, trailing].find((word) => isPlain.test(word.trim())) ?? '');
}

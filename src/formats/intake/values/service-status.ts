import type { ServiceStatus } from '../../../plan/types';
import { parseMark } from './cells';

/** The first that fits holds, so `Not active` is judged before `Active`. */
const WORDS: [ServiceStatus, RegExp][] = [
  ['proposed', /propos|planned|future|construction|on order|ordered|pending/],
  ['reserve', /reserve|\brsv\b|spare|back ?up/],
  [
    'retired',
    /retir|\bsold\b|surplus|decommission|dispos|scrap|antique|parade|closed|abandon|demolish|former|disband|historic|vacant/,
  ],
  [
    'out-of-service',
    /\bo\W?o\W?s\b|\bout\b|inactive|unavailable|\b(not|non|no longer)\b|repair|maintenance|\bshop\b|\bdown\b|off ?line/,
  ],
  [
    'in-service',
    /active|service|front ?line|first ?line|primary|availab|open|exist|current|operat|built|staffed|career|volunteer|quarters|^ok$/,
  ],
];

const spaced = (text: string): string => text.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ').toLowerCase();

const statusNamed = (text: string): ServiceStatus | null =>
  WORDS.find(([, words]) => words.test(spaced(text)))?.[0] ?? null;

/** A cell under `Status`, or a tick or a date under a heading like `Active` or `Retired`. Null when it is unclear. */
export function parseStatus(cell: string, heading: string): ServiceStatus | null {
  if (!cell) return 'in-service';
  if (/^support$/i.test(cell)) return 'support';
  const ticked = /status/i.test(heading) ? null : statusNamed(heading);
  const mark = parseMark(cell) ?? (/^(-?1|t)$/i.test(cell) ? true : /^(0|f)$/i.test(cell) ? false : null);
  // Under Retired, as under In Service, a date says when it became so.
  if (ticked && /\b(19|20)\d\d\b|\d\/\d+\/\d/.test(cell)) return ticked;
  if (mark === null || !ticked)
    return statusNamed(cell) ?? (/^[ai]$/i.test(cell) ? (/a/i.test(cell) ? 'in-service' : 'out-of-service') : null);
  return mark ? ticked : ticked === 'in-service' ? 'out-of-service' : 'in-service';
}

/** From `Reserve Engine 9` or `Station 12 (proposed)`. The word must stand apart: Reserve is also the name of a town. */
export function statusInName(name: string): ServiceStatus | null {
  const [, bracketed = ''] = /[([]([^)\]]+)[)\]]/.exec(name) ?? /\s[-–]\s+(\S+)$/.exec(name) ?? [];
  const [leading = ''] =
    /^(proposed|future|planned|former|retired|spare|antique)\b|^reserve(?= (?!fire|vol|vfd|t(own)?s?h?i?p))/i.exec(
      name,
    ) ?? [];
  const [trailing = ''] = /(?<=\d\s+)(reserve|spare|retired|proposed|future|closed)$/i.exec(name) ?? [];
  const isPlain =
    /^(proposed|future|planned|former|retired|spare|antique|reserve|closed|inactive|oos|out of service|under construction)$/i;
  return statusNamed([bracketed, leading, trailing].find((word) => isPlain.test(word.trim())) ?? '');
}

const SUPPORT =
  /dispatch|communications?\b|\b9-?1-?1\b|\bpsap\b|\beoc\b|training|academy|drill (tower|ground)|supply|logistics|warehouse|maintenance|\bfleet\b|\bshops?\b|\badmin|\boffices?\b|prevention|marshal|museum/i;
const FIRE_HOUSE = /\b(station|sta|stn|engine|fire ?(house|hall)|vfd|vfc|volunteer|company)\b/i;

/** `Station 5 and Training Center` is a fire house all the same. */
export const isSupportSite = (text: string): boolean => SUPPORT.test(text) && !FIRE_HOUSE.test(text);
